"""What the templates see. docs/templates.md lists the names that a project's own can rely on."""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from importlib.metadata import version
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from markupsafe import Markup

from calcdoc.inputs.encodings import decode
from calcdoc.inputs.images import read_image
from calcdoc.project.calculation import Calculation
from calcdoc.project.front_matter import OWN_STYLE
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render import cells, fitting
from calcdoc.render.built_in import built_in
from calcdoc.render.change_bars import ChangeBars
from calcdoc.render.digits import ratio_text
from calcdoc.render.figures import data_url, figure_svg, picture_svg
from calcdoc.render.figures.canvas import Svg
from calcdoc.render.handover import Handover, bar_length
from calcdoc.render.listing import listing
from calcdoc.render.maths.boxes import Box
from calcdoc.render.maths.lines import Formula, Formulas
from calcdoc.render.outline.document import outline_of
from calcdoc.render.outline.names import anchor_of, formula_id, has_heading, mark_of
from calcdoc.render.outline.nodes import decisive
from calcdoc.render.outline.summary import by_places
from calcdoc.render.phrases import phrase_html, symbol_html
from calcdoc.render.reserved import Reserved, Sketch
from calcdoc.render.running_text import stretches
from calcdoc.render.turning import turning_data
from calcdoc.render.words import words_of
from calcdoc.sheet.figures import Image
from calcdoc.sheet.records import Check, Figure, Step, Table
from calcdoc.sheet.verdicts import utilisation

if TYPE_CHECKING:
    from calcdoc.render.prose import ProseWriter

Medium: TypeAlias = Literal["screen", "print"]

# Layout time grows faster than a table does, so on paper a very long one is several.
_MOST_ROWS = {"print": 200, "screen": 10**9}


def context_of(calculation: Calculation, reserved: Reserved | None) -> dict[str, Any]:
    """With `reserved`, it is for paper: what WeasyPrint does not set is handed over to it."""
    medium: Medium = "print" if reserved else "screen"
    url_of = reserved.url_of if reserved else data_url
    words, mark = words_of(calculation), calculation.decimal_mark
    outline = outline_of(calculation, words, folds=medium == "screen")
    project = calculation.front_matter

    def shown_at(step: Step) -> str:
        return anchor_of(step.key) if step.key in outline.shown_steps else ""

    @cache
    def prose_writer() -> "ProseWriter":
        from calcdoc.render.prose import ProseWriter  # slow to load, and a project may have none

        return ProseWriter(outline.places, mark, shown_at, reserved)

    set_table = cache(partial(cells.set_table, mark=mark))

    def width_of(content: Table | Figure) -> float:
        if isinstance(content, Table):
            return fitting.table_width(set_table(content))
        return fitting.figure_width(content, _drawn(content, mark))

    shares: dict[str, float] = {}
    for section in (section for chapter in outline.chapters for section in chapter.sections):
        shares |= fitting.side_by_side(section.body, width_of)

    def typeset(lay: Callable[..., Formula | Box]) -> Callable[..., Markup]:
        if reserved:
            return lambda *given, **named: reserved.hold(lay(*given, **named))
        return lambda *given, **named: Markup(lay(*given, **named).markup)

    if reserved:
        reserved.other_ids.update(place.anchor for place in outline.places.values())
    bars = ChangeBars(calculation.marks, words)
    links = shown_at if medium == "screen" else None
    formulas = Formulas(words, mark, links, bars.before, outline.places)
    return {
        "project": project,
        "revision": project.revisions[-1] if project.revisions else None,
        "logo": _logo(calculation, url_of),
        "status": calculation.status.value if outline.summary.elements else "",
        "fingerprint": calculation.fingerprint,
        "version": version("calcdoc"),
        "language": calculation.language,
        "decimal_mark": mark,
        "medium": medium,
        "words": words,
        "codes": calculation.codes,
        "outline": outline,
        "marks": calculation.marks,
        "bars": bars,
        "own_style": Markup(source_text(calculation, OWN_STYLE).replace("</", r"<\/")),
        "asset": asset,
        "remembered": lru_cache(maxsize=4096, typed=True),
        "decisive": decisive,
        "has_heading": has_heading,
        "mark_of": mark_of,
        "formula_id": formula_id,
        "anchor": anchor_of,
        "phrase": partial(phrase_html, mark=mark),
        "symbol": symbol_html,
        "ratio": partial(ratio_text, mark=mark),
        "filter_ratio": _filter_ratio,
        "formula": typeset(formulas.step),
        "worked_check": typeset(formulas.check),
        "by_places": by_places,
        "function": typeset(formulas.function),
        "comparisons": typeset(formulas.comparisons),
        "prose": lambda prose: prose_writer().html(prose),
        "picture": partial(_picture, mark=mark, is_brief=outline.is_brief, reserved=reserved),
        "turning_data": partial(turning_data, outline=outline, mark=mark),
        "has_model": medium == "screen" and any(item.model for item in calculation.items),
        "shares": shares,
        "is_sideways": fitting.is_sideways,
        "set_table": set_table,
        "in_halves": cells.in_halves,
        "page_wide": cells.page_wide,
        "most_rows": _MOST_ROWS[medium],
        "value_rows": partial(cells.value_rows, mark=mark),
        "listing": partial(listing, words=words, mark=mark),
        "stretches": partial(stretches, assumed=words["assumed"], mark=mark, before=bars.before),
        "bar_length": bar_length,
        "reserves_rows": reserved is not None and reserved.takes_rows,
        **(Handover(reserved, words, mark).functions() if reserved else {}),
    }


def _picture(
    figure: Figure, mark: DecimalMark, is_brief: bool, reserved: Reserved | None
) -> Markup:
    if isinstance(figure.content, Image):
        url_of = reserved.url_of if reserved else data_url
        svg: str = picture_svg(figure.content, url_of(figure.content))
    else:
        svg = _drawn(figure, mark)
    if fitting.is_sideways(figure):
        svg = fitting.turned(figure, svg)
    elif is_brief:
        svg = fitting.reduced(figure, svg)
    if reserved and reserved.takes_rows and not isinstance(figure.content, Image):
        return reserved.hold(Sketch(str(svg)))
    return Markup(svg)


@lru_cache(maxsize=512)
def _drawn(figure: Figure, mark: DecimalMark) -> Svg:
    """Drawn once for all formats, and for every edition of a preview in which its item stays."""
    return figure_svg(figure.content, mark)


def asset(name: str) -> Markup:
    """A style sheet or script of calcdoc's own, as it is."""
    return Markup(built_in(name))


def source_text(calculation: Calculation, path: str) -> str:
    return decode(calculation.sources.get(path, b""), path)


def _filter_ratio(check: Check | None) -> str:
    """A finite number, for the script's filter."""
    return f"{min(max(utilisation(check), 0), 1e9):.6g}" if check else "0"


def _logo(calculation: Calculation, url_of: Callable[[Image], str]) -> str:
    path = calculation.front_matter.logo_path
    return url_of(read_image(calculation.sources[path], path)) if path else ""
