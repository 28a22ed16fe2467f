"""The memoria as one self-contained HTML file. The PDF's pages come from the same templates."""

import traceback
from base64 import b64encode
from functools import cache, lru_cache, partial
from importlib.metadata import version
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template, TemplateSyntaxError
from markupsafe import Markup

from calcdoc.errors import InputError, Location, located
from calcdoc.inputs.encodings import decode
from calcdoc.inputs.images import read_image
from calcdoc.limits import MEGABYTE, bounded
from calcdoc.project.calculation import Calculation
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render import cells
from calcdoc.render.change_bars import ChangeBars
from calcdoc.render.digits import amount_text, ratio_text
from calcdoc.render.figures import figure_svg, takes_half
from calcdoc.render.fonts import font_faces
from calcdoc.render.maths.lines import Formulas
from calcdoc.render.outline.document import outline_of
from calcdoc.render.outline.inventory import writes_forces_as_masses
from calcdoc.render.outline.nodes import Captioned, anchor_of, decisive, has_heading, mark_of
from calcdoc.render.outline.summary import by_places
from calcdoc.render.own_templates import Sandbox, refuse_active_page, refuse_loading_style
from calcdoc.render.phrases import phrase_html, symbol_html
from calcdoc.render.words import TEMPLATES, words_of
from calcdoc.sheet.records import Figure, Step, flatten
from calcdoc.sheet.verdicts import utilisation

if TYPE_CHECKING:
    from calcdoc.render.prose import ProseWriter

Medium: TypeAlias = Literal["screen", "print"]

_FONTS_GO_HERE = b"<style>/* fonts */</style>"


def render_html(calculation: Calculation) -> bytes:
    html = filled_templates(calculation, "screen").encode()
    return html.replace(_FONTS_GO_HERE, f"<style>{font_faces(html)}</style>".encode(), 1)


def filled_templates(calculation: Calculation, medium: Medium) -> str:
    refuse_loading_style(_text(calculation, OWN_STYLE))
    context = _context(calculation, medium)
    if OWN_TEMPLATE not in calculation.sources:
        return _environment().get_template("base.html").render(context)
    source = _text(calculation, OWN_TEMPLATE)
    # The time and room that the document itself needs come on top of the template's.
    entries = len(calculation.blocks) + sum(
        1 for i in calculation.items for _ in flatten(i.entries)
    )
    size = sum(map(len, calculation.sources.values()))
    with (
        located(Location(OWN_TEMPLATE, 1)),
        bounded("the template", "simplify it", entries / 200 + size / MEGABYTE),
    ):
        html = _filled_own(source, context)
        if len(html) > 2 * MEGABYTE + 50_000 * entries + 40 * size:
            raise InputError("the template writes too much", "simplify it")
        refuse_active_page(html, source, _asset("memoria.js"))
    return html


def _filled_own(source: str, context: dict[str, Any]) -> str:
    try:
        return _own_template(source).render(context)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # a template's expressions can raise anything
        raise InputError(f"the template failed: {error}", "", _place_of(error)) from None


@cache
def _environment(kind: type[Environment] = Environment) -> Environment:
    """The sandbox triples the time of a call, and only a project's own template needs it."""
    environment = kind(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,
    )
    # These are used for every line, and a template calls a filter sooner than a function.
    environment.filters.update(kind=_kind_of, anchor=anchor_of, origin=cells.origin)
    return environment


def _kind_of(node: object) -> str:
    return type(node).__name__.lower()


def _own_template(source: str) -> Template:
    environment = _environment(Sandbox)
    code = environment.compile(source, OWN_TEMPLATE, OWN_TEMPLATE)
    return environment.template_class.from_code(environment, code, environment.make_globals(None))


def _place_of(error: Exception) -> Location:
    if isinstance(error, TemplateSyntaxError):
        return Location(OWN_TEMPLATE, error.lineno)
    frames = traceback.extract_tb(error.__traceback__)
    lines = [frame.lineno for frame in frames if frame.filename == OWN_TEMPLATE]
    return Location(OWN_TEMPLATE, (lines and lines[-1]) or 1)


def _context(calculation: Calculation, medium: Medium) -> dict[str, Any]:
    """docs/templates.md lists the names that a project's template can rely on."""
    words, mark = words_of(calculation), calculation.decimal_mark
    outline = outline_of(calculation, words)
    project = calculation.front_matter

    def shown_at(step: Step) -> str:
        return anchor_of(step.key) if step.key in outline.shown_steps else ""

    picture = partial(_picture, mark=mark)

    @cache
    def prose_writer() -> "ProseWriter":
        from calcdoc.render.prose import ProseWriter  # slow to load, and a project may have none

        return ProseWriter(outline.places, mark, shown_at, paged=medium == "print")

    def is_narrow(shown: object) -> bool:
        """Whether it is a figure that leaves room for another beside it."""
        figure = shown.content if isinstance(shown, Captioned) else None
        return isinstance(figure, Figure) and takes_half(picture(figure))

    formulas = Formulas(words, mark, shown_at if medium == "screen" else None)
    return {
        "project": project,
        "revision": project.revisions[-1] if project.revisions else None,
        "logo": _logo(calculation),
        "status": calculation.status.value if outline.summary.elements else "",
        "fingerprint": calculation.fingerprint,
        "version": version("calcdoc"),
        "language": calculation.language,
        "medium": medium,
        "words": words,
        "codes": calculation.codes,
        "outline": outline,
        "marks": calculation.marks,
        "bars": ChangeBars(calculation.marks, words),
        "has_cover": project.has_cover,
        "forces_as_masses": writes_forces_as_masses(calculation),
        "own_style": Markup(_text(calculation, OWN_STYLE).replace("</", r"<\/")),
        "asset": _asset,
        "remembered": lru_cache(maxsize=4096, typed=True),
        "decisive": decisive,
        "has_heading": has_heading,
        "mark_of": mark_of,
        "anchor": anchor_of,
        "phrase": partial(phrase_html, mark=mark),
        "symbol": symbol_html,
        "amount": partial(amount_text, mark=mark),
        "ratio": partial(ratio_text, mark=mark),
        "utilisation": lambda check: f"{min(max(utilisation(check), 0), 1e9):.6g}" if check else 0,
        "formula": formulas.step,
        "assumed_value": formulas.statement,
        "worked_check": formulas.check,
        "by_places": by_places,
        "comparisons": formulas.comparisons,
        "prose": lambda prose: prose_writer().html(prose),
        "picture": picture,
        "is_narrow": is_narrow,
        "set_table": partial(cells.set_table, mark=mark),
        "page_wide": cells.page_wide,
        "value_rows": cells.value_rows,
    }


@lru_cache(maxsize=512)
def _picture(figure: Figure, mark: DecimalMark) -> Markup:
    """Drawn once for all formats, and for every edition of a preview in which its item stays."""
    return Markup(figure_svg(figure.content, mark))


def _asset(name: str) -> Markup:
    """A style sheet or script of calcdoc's own, as it is."""
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


def _text(calculation: Calculation, path: str) -> str:
    return decode(calculation.sources.get(path, b""), path)


def _logo(calculation: Calculation) -> str:
    path = calculation.front_matter.logo_path
    if not path:
        return ""
    image = read_image(calculation.sources[path], path)
    return f"data:{image.media_type};base64,{b64encode(image.data).decode()}"
