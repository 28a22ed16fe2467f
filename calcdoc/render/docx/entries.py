"""The body of an item. Steps are rows of a table, with the words left of the equation."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from calcdoc.project.calculation import Item
from calcdoc.render.cells import origin, value_rows
from calcdoc.render.change_bars import ChangeBars
from calcdoc.render.digits import NO_BREAK
from calcdoc.render.docx.captioned import CaptionedWriter
from calcdoc.render.docx.equation_lines import formula_paragraphs, formula_width, is_cramped
from calcdoc.render.docx.grids import CELL_MARGIN, Cell, Row, cell, grid, held_together
from calcdoc.render.docx.markup import PLAIN, STRONG, TAB, Block, Look, Paragraph, run
from calcdoc.render.docx.pages import WIDTH, Flow
from calcdoc.render.docx.writing import Writing
from calcdoc.render.maths.lines import Formula, Formulas
from calcdoc.render.outline.names import title_of
from calcdoc.render.outline.nodes import Captioned, Digest, Division, Shown, Values, decisive
from calcdoc.render.running_text import stretches
from calcdoc.render.trade_names import in_trade_names
from calcdoc.sheet.records import Check, Decision, Function, Heading, Note, Step
from calcdoc.sheet.verdicts import Verdict

Worked = Step | Function | Decision

# In millimetres.
_WORDS, _FORMULA = 48.0, WIDTH - 48.0
_VALUE = 42.0  # of a given value that shares its line
_OUTCOME = 42.0
_FIGURE = 64.0
_ROWS_BESIDE = 11
_LONGEST_UNSPLIT = 12  # lines
_LOOKS = {"strong": STRONG, "cited": Look("Citation"), "assumed": Look("Label")}


class EntryWriter:
    def __init__(self, writing: Writing, captioned: CaptionedWriter, item: Item) -> None:
        self._writing = writing
        self._captioned = captioned
        self._item = item
        self._bars = ChangeBars(writing.calculation.marks, writing.words)
        before = self._bars.before
        self._formulas = Formulas(writing.words, writing.mark, None, before, writing.outline.places)

    def flow(self, body: Iterable[Shown]) -> Iterator[Flow]:
        for _, group in groupby(body, lambda s: Step if isinstance(s, Worked) else type(s)):
            alike = list(group)
            if worked := [each for each in alike if isinstance(each, Worked)]:
                yield grid("Steps", (_WORDS, _FORMULA), list(map(self._worked, worked)))
            yield from self._captioned.flow([each for each in alike if isinstance(each, Captioned)])
            yield from self._notes(each for each in alike if isinstance(each, Note))
            for each in alike:
                if isinstance(each, Check):
                    yield self._check(each)
                elif isinstance(each, Values):
                    yield from self._values(each)
                elif isinstance(each, Digest):
                    yield self._digest(each)
                elif isinstance(each, Heading):
                    yield Paragraph("Heading5", self._writing.phrase(each.text))
                elif isinstance(each, Division):
                    yield from self._division(each)

    def subject(self, words: str, verdict: Verdict) -> list[Paragraph]:
        """The line under a heading."""
        content = run(in_trade_names(words))
        if verdict.checks:
            content += TAB + self._writing.outcome(decisive(verdict), verdict.status)
        return [Paragraph("Subject", content, right_tab=WIDTH)] if content else []

    def _division(self, division: Division) -> Iterator[Flow]:
        part, writing = division.part, self._writing
        if part.role == "element":
            is_named = part.group and part.group not in (part.subject.split(", ")[0], part.title)
            title = run(f"{in_trade_names(part.group)} · " * bool(is_named)) + writing.phrase(
                title_of(part)
            )
            title = writing.bookmarks.around(division.anchor, title)
            yield Paragraph(f"Heading{writing.item_level + 1}", title)
            yield from self.subject(part.subject, division.verdict)
        elif part.title or part.role == "combination":
            yield Paragraph("Heading4", writing.phrase(part.title or part.name))
        yield from self.flow(division.body)

    def _worked(self, entry: Worked) -> Row:
        if isinstance(entry, Step):
            formula, source = self._formulas.step(entry), origin(entry, self._writing.mark)
        elif isinstance(entry, Function):
            formula, source = self._formulas.function(entry), str(entry.citation)
        else:
            formula, source = self._formulas.comparisons(entry.reasons), str(entry.citation)
        cells = _beside_or_below(self._about(entry, source), formula, (_WORDS, _FORMULA))
        return Row(cells, may_split=len(cells[-1].blocks) > _LONGEST_UNSPLIT)

    def _about(self, entry: Worked, source: str) -> list[Block]:
        writing = self._writing
        if isinstance(entry, Decision):
            style, words = "Decision", writing.phrase(entry.conclusion)
        else:
            style, words = "Step", writing.phrase(entry.description)
        if isinstance(entry, Step) and entry.assumed:
            label = f"{NO_BREAK}{writing.words['assumed']}{NO_BREAK}"
            words += run(" ") + run(label, Look("Assumed"))
        return writing.marked([Paragraph(style, words + writing.cited(source))], entry, self._item)

    def _digest(self, digest: Digest) -> Block:
        writing = self._writing
        parts = stretches(digest, writing.words["assumed"], writing.mark, self._bars.before)
        words = "".join(writing.phrase(text, _LOOKS.get(style, PLAIN)) for style, text, _ in parts)
        return Paragraph("Remark", words, is_changed=bool(self._bars.open(digest, self._item)))

    def _values(self, values: Values) -> Iterator[Block]:
        steps = values.steps
        if values.figure:
            beside, steps = steps[:_ROWS_BESIDE], steps[_ROWS_BESIDE:]
            room = WIDTH - _FIGURE
            table = self._value_table(beside, (_WORDS, room - _WORDS))
            figure = self._captioned.figure(values.figure, _FIGURE - 2)
            yield grid("Layout", (room, _FIGURE), [Row([Cell([table]), Cell(figure)])])
        if steps:
            yield self._value_table(steps, (WIDTH / 2 - _VALUE, _VALUE) * 2)

    def _value_table(self, steps: Sequence[Step], widths: Sequence[float]) -> Block:
        """With four columns, two short values share a line."""
        count = len(widths)
        rows: list[list[Cell]] = []
        is_half_full = False
        for step, source, heading, follows_group in value_rows(steps, self._writing.mark):
            if heading:
                rows.append([cell("Source", self._writing.phrase(heading), count)])
            formula = self._formulas.step(step)
            is_short = count > 2 and formula_width(formula) <= _VALUE - 2 * CELL_MARGIN
            cells = _beside_or_below(self._about(step, source), formula, widths)
            if is_short and is_half_full and not (heading or follows_group):
                rows[-1] = [Cell(each.blocks) for each in (*rows[-1], *cells)]
                is_half_full = False
            else:
                rows.append(cells)
                is_half_full = is_short
        return grid("Steps", widths, list(map(Row, rows)))

    def _check(self, check: Check) -> Block:
        writing = self._writing
        name = writing.phrase(check.name, STRONG)
        name += run(f" ({check.combination})" * bool(check.combination))
        title = writing.marked(
            [Paragraph("Check", name + writing.cited(check.citation))], check, self._item
        )
        outcome = Paragraph("Check", writing.outcome(check, check.status), alignment="right")
        rows = [Row([Cell(title, 2), Cell([outcome])])]
        widths = (_WORDS, _FORMULA - _OUTCOME, _OUTCOME)
        if check.comparison:
            rows.append(Row(_beside_or_below([], self._formulas.check(check), widths)))
        if check.reason:
            rows.append(Row([cell("Step", writing.phrase(check.reason), 3)]))
        return grid(f"{check.status.title()}Box", widths, held_together(rows))

    def _notes(self, notes: Iterable[Note]) -> Iterator[Block]:
        """Only the first of several of one kind names it."""
        writing = self._writing
        for kind, alike in groupby(notes, lambda note: note.kind):
            label = "" if kind == "remark" else run(f"{writing.words['note'][kind]}. ", STRONG)
            style = "Warning" if kind in ("warning", "departure") else "Note" if label else "Remark"
            for note in alike:
                words = label + writing.phrase(note.text) + writing.cited(note.citation)
                yield from writing.marked([Paragraph(style, words)], note, self._item)
                label = ""


def _beside_or_below(about: list[Block], formula: Formula, widths: Sequence[float]) -> list[Cell]:
    """A wide equation goes under its words, across all the columns."""
    room = sum(widths) - 2 * CELL_MARGIN
    if is_cramped(formula, room - widths[0]):
        return [Cell([*about, *formula_paragraphs(formula, room)], len(widths))]
    return [Cell(about), Cell(formula_paragraphs(formula, room - widths[0]), len(widths) - 1)]
