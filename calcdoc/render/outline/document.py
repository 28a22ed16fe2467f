"""Numbers the chapters, items, tables and figures, and adds the generated annexes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from string import ascii_uppercase

from calcdoc.project.calculation import Block, Calculation, Chapter, Item, Prose
from calcdoc.render.digits import NO_BREAK
from calcdoc.render.outline import inventory, nodes
from calcdoc.render.outline.alike import Worked, is_condensed
from calcdoc.render.outline.detail import printed_entries
from calcdoc.render.outline.digests import Explained
from calcdoc.render.outline.listings import Listings
from calcdoc.render.outline.names import anchor_of, has_heading, part_anchor, with_brief_reason
from calcdoc.render.outline.repeats import Said
from calcdoc.render.outline.scopes import is_structure
from calcdoc.render.outline.summary import Summary, summary_of
from calcdoc.render.outline.survey import survey_of
from calcdoc.render.outline.tightening import tightened
from calcdoc.render.words import Words
from calcdoc.sheet.advice import with_advice
from calcdoc.sheet.figures import Drawing
from calcdoc.sheet.records import Check, Entry, Figure, Note, Part, Piece, Routine, Step, Table, Use
from calcdoc.sheet.verdicts import verdict_of

_FEWEST_ROWS = 2  # of a table of values
_ONE_LOT = 2  # rows of a take-off, with its total
_MOST_SYMBOLS = 80  # about half a page


@dataclass(frozen=True)
class Outline:
    """`annexes` are the generated ones, by name. `places` are what `[@id]` refers to."""

    chapters: tuple[nodes.NumberedChapter, ...]
    annexes: dict[str, nodes.NumberedChapter]
    summary: Summary
    symbols: list[inventory.Meaning]
    places: dict[str, nodes.Place]
    shown_steps: frozenset[str]
    combinations: list[str]
    cited: dict[str, list[str]]
    code_notes: list[str]
    references: list[str]
    forces_as_masses: bool
    is_brief: bool
    is_condensed: bool
    follows_computer_rule: bool  # whether a code says what the annex on the computer must hold


def outline_of(
    calculation: Calculation, words: Words, *, numbers_items: bool = True, folds: bool = False
) -> Outline:
    """An item with neither a number nor a mark goes by its title. Only a screen has `folds`."""
    is_brief = calculation.detail == "brief"
    has_chapters = any(isinstance(block, Chapter) for block in calculation.blocks)
    condenses = is_condensed(calculation.items, is_brief)
    printed = printed_entries(calculation.items, words, condenses)
    books = tuple(book for code in calculation.codes for book in code.books)
    numbering = _Numbering(
        words, Said(words, books, condenses), printed, has_chapters, numbers_items, folds, condenses
    )
    chapters = tuple(numbering.chapter(*group) for group in _by_chapter(calculation.blocks))
    body = [shown for chapter in chapters for each in chapter.sections for shown in each.body]
    steps = [shown for shown in nodes.all_shown(body) if isinstance(shown, Step)]
    on_paper = [shown for shown in nodes.all_shown(body, in_folds=False) if isinstance(shown, Step)]
    materials = [step for item in calculation.items for step in inventory.of_materials(item)]
    most = None if calculation.detail == "full" else _MOST_SYMBOLS
    symbols = inventory.meanings(on_paper, most, materials)
    tables = inventory.generated_tables(calculation.items, words["inventory"], is_brief, condenses)
    follows_a_code = not is_brief and any(item.code for item in calculation.items)
    codes = calculation.codes
    references = list(dict.fromkeys(text for code in codes for text in code.references))
    rules = (rule for code in codes if code.contents for rule in code.contents.rules)
    computer_rule = any(rule.id.endswith(".computer_annex") for rule in rules) and any(
        item.code for item in calculation.items
    )
    wanted = {
        "inventory": tables and not (is_brief and len(tables[0].rows) <= _ONE_LOT),
        "symbols": follows_a_code and not condenses and symbols,
        "computer": follows_a_code or computer_rule,
        "references": not is_brief and references,
    }
    annexes = {
        name: numbering.annex(
            name,
            words[name]["brief_title" if is_brief and name == "inventory" else "title"],
            tables if name == "inventory" else [],
        )
        for name, is_wanted in wanted.items()
        if is_wanted
    }
    return Outline(
        chapters=chapters,
        annexes=annexes,
        summary=summary_of(chapters, words, condenses),
        symbols=symbols,
        places=numbering.places,
        shown_steps=frozenset(step.key for step in steps),
        combinations=inventory.combination_names(calculation.items),
        cited=inventory.cited_sections(calculation.items),
        code_notes=list(dict.fromkeys("".join(with_advice(n)) for c in codes for n in c.notes)),
        references=references,
        forces_as_masses=inventory.writes_forces_as_masses(calculation),
        is_brief=is_brief,
        is_condensed=condenses,
        follows_computer_rule=computer_rule,
    )


def _by_chapter(blocks: Iterable[Block]) -> Iterator[tuple[Chapter | None, list[Block]]]:
    chapter: Chapter | None = None
    held: list[Block] = []
    for block in blocks:
        if isinstance(block, Chapter):
            yield from [(chapter, held)] if chapter or held else []
            chapter, held = block, []
        else:
            held.append(block)
    yield from [(chapter, held)] if chapter or held else []


class _Numbering:
    def __init__(
        self,
        words: Words,
        said: Said,
        printed: dict[str, list[Entry]],
        has_chapters: bool,
        numbers_items: bool,
        folds: bool,
        is_condensed: bool,
    ) -> None:
        self.places: dict[str, nodes.Place] = {}
        self._words = words
        self._printed = printed
        self._said = said
        self._is_condensed = is_condensed
        self._worked, self._explained = Worked(words), Explained()
        self._folds, self._listings = folds, Listings(words)
        self._depth = 0  # of the folds that are open
        self._has_chapters = has_chapters
        self._numbers_items = numbers_items
        self._counts: Counter[tuple[str, str]] = Counter()
        self._chapter = ""

    def chapter(self, chapter: Chapter | None, blocks: Sequence[Block]) -> nodes.NumberedChapter:
        if chapter is None:
            return nodes.NumberedChapter("", "", "_start", False, self._blocks(blocks))
        number = self._open(chapter.is_annex)
        anchor = self._refer(chapter.id, "annex" if chapter.is_annex else "chapter", number)
        return nodes.NumberedChapter(
            chapter.title, number, anchor, chapter.is_annex, self._blocks(blocks)
        )

    def annex(self, name: str, title: str, tables: Sequence[Table]) -> nodes.NumberedChapter:
        return nodes.NumberedChapter(
            title, self._open(True), f"_{name}", True, self._blocks(tables)
        )

    def _open(self, is_annex: bool) -> str:
        key = ("", "annex" if is_annex else "chapter")
        self._counts[key] += 1
        rounds, letter = divmod(self._counts[key] - 1, len(ascii_uppercase))
        self._chapter = (
            ascii_uppercase[letter] * (rounds + 1) if is_annex else str(self._counts[key])
        )
        return self._chapter

    def _next(self, kind: str) -> str:
        self._counts[self._chapter, kind] += 1
        return f"{self._chapter}.{self._counts[self._chapter, kind]}".lstrip(".")

    def _refer(self, block_id: str, kind: str, number: str) -> str:
        if not block_id:
            return f"_{kind}-{number}"
        label = f"{self._words['reference'][kind]}{NO_BREAK}{number}" if number else block_id
        self.places[block_id] = nodes.Place(label, anchor_of(block_id))
        return anchor_of(block_id)

    def _blocks(
        self, blocks: Sequence[Block]
    ) -> tuple[Prose | nodes.Section | nodes.Captioned, ...]:
        numbered: list[Prose | nodes.Section | nodes.Captioned] = []
        for block in blocks:
            if isinstance(block, Item):
                numbered.append(self._section(block))
            elif isinstance(block, Table | Figure):
                numbered.append(self._captioned(block))
            elif isinstance(block, Prose):
                numbered.append(block)
        return tuple(numbered)

    def _section(self, item: Item) -> nodes.Section:
        is_in_preamble = self._has_chapters and not self._chapter
        is_numbered = self._numbers_items and has_heading(item) and not is_in_preamble
        number = self._next("item") if is_numbered else ""
        parts = {part.key: part for part in survey_of(item).parts}
        section = nodes.Section(item, number, self._refer(item.id, "item", number), ())
        entries = self._printed[item.id]
        condenses = self._is_condensed and item.detail != "full" and item.kind != "calc"
        if condenses:
            entries = self._worked.once(item, entries, section.place.label)
        if item.detail != "full":
            entries = self._said.unrepeated(entries, section.place.label, item.id)
        if condenses:  # after the repeats, since what it turns into remarks must all be printed
            entries = list(tightened(entries, self._words["detail"], is_structure(item)))
        body = self._body(entries, parts)
        body = self._explained.condensed(body, is_structure(item)) if condenses else body
        if self._folds and item.detail in ("governing", "brief"):
            body += self._listings.of(item, body)
        return replace(section, body=body)

    def _fold(self, aside: nodes.Aside, whole: dict[str, Part]) -> list[nodes.Shown]:
        if not self._folds:
            return []
        self._depth += 1
        body = self._body(aside.entries(), whole)
        self._depth -= 1
        return [nodes.Fold(aside.text, body)] if body else []

    def _unnumbered(self) -> str:
        """An anchor for what stands in a fold."""
        self._counts["", "folded"] += 1
        return f"_folded-{self._counts['', 'folded']}"

    def _captioned(self, content: Table | Figure) -> nodes.Captioned:
        if self._depth:
            return nodes.Captioned(content, "", self._unnumbered())
        if isinstance(content.caption, nodes.Implied):
            return nodes.Captioned(content, "", f"_states-{self._next('states')}")
        kind = "table" if isinstance(content, Table) else "figure"
        number = self._next(kind)
        return nodes.Captioned(content, number, self._refer(content.id, kind, number))

    def _body(self, entries: Iterable[Entry], whole: dict[str, Part]) -> tuple[nodes.Shown, ...]:
        """`whole` holds the parts as they were before any was shortened."""
        body: list[nodes.Shown] = []
        for entry in entries:
            if isinstance(entry, Part):
                part = whole[entry.key] if entry.role == "element" else entry
                inner = self._body(entry.entries, whole)
                if inner or part.role == "element":
                    is_named = part.role == "element" or not self._depth
                    anchor = part_anchor(part) if is_named else self._unnumbered()
                    body.append(nodes.Division(part, anchor, verdict_of(part.entries), inner))
            elif isinstance(entry, nodes.Aside):
                body += self._fold(entry, whole)
            elif isinstance(entry, Table | Figure):
                body.append(self._captioned(entry))
            elif isinstance(entry, Check):
                body.append(with_brief_reason(entry))
            elif not isinstance(entry, Use | Piece | Routine):
                body.append(entry)
        return _with_values_together(_with_notes_after_values(body))


def _is_value(shown: nodes.Shown) -> bool:
    return isinstance(shown, Step) and nodes.is_plain_value(shown)


def _with_notes_after_values(body: list[nodes.Shown]) -> list[nodes.Shown]:
    """An assumption among given values follows them, so that they stand together."""
    runs = groupby(body, lambda s: _is_value(s) or (isinstance(s, Note) and s.kind == "assumption"))
    return [shown for _, run in runs for shown in sorted(run, key=lambda s: not _is_value(s))]


def _with_values_together(body: list[nodes.Shown]) -> tuple[nodes.Shown, ...]:
    grouped: list[nodes.Shown] = []
    for are_values, run in groupby(body, _is_value):
        held = list(run)
        steps = tuple(step for step in held if isinstance(step, Step))
        before = grouped[-1] if grouped else None
        if are_values and isinstance(before, nodes.Captioned) and _is_small_drawing(before):
            grouped[-1] = nodes.Values(steps, before)
        elif are_values and len(steps) >= _FEWEST_ROWS:
            grouped.append(nodes.Values(steps))
        else:
            grouped += held
    return tuple(grouped)


def _is_small_drawing(captioned: nodes.Captioned) -> bool:
    figure = captioned.content
    drawing = figure.content if isinstance(figure, Figure) else None
    return isinstance(drawing, Drawing) and drawing.size == "small"
