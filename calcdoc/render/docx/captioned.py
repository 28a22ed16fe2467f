"""Tables and figures, with captions that Word numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

from calcdoc.render import cells, fitting
from calcdoc.render.cells import NO_VALUE, SetColumn, SetNumber, SetTable
from calcdoc.render.digits import NO_BREAK, ratio_text
from calcdoc.render.docx import grids
from calcdoc.render.docx.grids import Cell, Need, Row, cell, grid, text_width
from calcdoc.render.docx.markup import Block, Paragraph, field, run
from calcdoc.render.docx.pages import WIDTH, Flow, Sideways, sideways_width
from calcdoc.render.docx.pictures import size_of
from calcdoc.render.docx.writing import Writing
from calcdoc.render.figures import figure_svg, picture_svg
from calcdoc.render.outline.nodes import Captioned, Unbroken
from calcdoc.sheet.figures import Image
from calcdoc.sheet.records import Check, Figure, Table

_NARROW = 0.55  # of the page, for a table of few columns
_AFTER_NUMBERS = 2.5  # mm before a column of text


class CaptionedWriter:
    def __init__(self, writing: Writing) -> None:
        self._writing = writing
        self._svg = cache(self._drawn)

    def flow(self, neighbours: Sequence[Captioned]) -> Iterator[Flow]:
        """Figures that fit on one line share it."""
        shares = fitting.side_by_side(neighbours, self._least_width)
        line: list[Captioned] = []
        for each in neighbours:
            if each.anchor not in shares:
                yield from self._alone(each)
                continue
            line.append(each)
            widths = [shares[one.anchor] for one in line]
            if sum(widths) > WIDTH - 2:
                row = Row([Cell(self.figure(one, shares[one.anchor] - 3)) for one in line])
                yield grid("Layout", widths, [row])
                line = []

    def figure(self, captioned: Captioned, room: float) -> list[Block]:
        figure, writing = captioned.content, self._writing
        assert isinstance(figure, Figure)
        svg = self._svg(figure)
        if fitting.is_sideways(figure):
            width, height = size_of(fitting.turned(figure, svg))
        else:
            width, height = size_of(
                fitting.reduced(figure, svg) if writing.outline.is_brief else svg
            )
        scale = min(1, room / max(width, 0.1))
        content = figure.content if isinstance(figure.content, Image) else svg
        picture = writing.pictures.inline(content, width * scale, height * scale, figure.caption)
        caption = Paragraph("Caption", self._caption(captioned, "figure"), alignment="center")
        return writing.marked([Paragraph("Figure", picture), caption], captioned)

    def _drawn(self, figure: Figure) -> str:
        if isinstance(figure.content, Image):
            return picture_svg(figure.content, "")
        return figure_svg(figure.content, self._writing.mark)

    def _least_width(self, content: Table | Figure) -> float:
        """A table stands alone, so that it can run over pages."""
        if isinstance(content, Table):
            return WIDTH
        return fitting.figure_width(content, self._svg(content))

    def _alone(self, captioned: Captioned) -> Sequence[Flow]:
        is_sideways = fitting.is_sideways(captioned.content)
        room = sideways_width(self._writing.calculation) if is_sideways else WIDTH
        write = self._table if isinstance(captioned.content, Table) else self.figure
        blocks = write(captioned, room)
        return [Sideways(blocks)] if is_sideways else blocks

    def _caption(self, captioned: Captioned, kind: str) -> str:
        """The first of a chapter restarts the count in a way that LibreOffice also follows."""
        writing = self._writing
        word = writing.words["reference"][kind]
        chapter, _, number = captioned.number.rpartition(".")
        label = run(word + NO_BREAK)
        restart = ""
        if chapter:
            label += field(r"STYLEREF 1 \s", chapter) + run(".")
            restart = r" \r 1" if number == "1" else r" \s 1"
        label += field(rf"SEQ {word} \* ARABIC{restart}", number)
        label = writing.bookmarks.around(captioned.anchor, label)
        return label + run(". ") + writing.phrase(captioned.content.caption)

    def _table(self, captioned: Captioned, room: float) -> list[Block]:
        table, writing = captioned.content, self._writing
        assert isinstance(table, Table)
        words = self._caption(captioned, "table") + writing.cited(table.citation)
        caption = writing.marked([Paragraph("Caption", words, keeps_with_next=True)], captioned)
        parts = cells.page_wide(cells.set_table(table, writing.mark), table.sideways)
        return [*(caption if captioned.number else ()), *(self._grid(part, room) for part in parts)]

    def _grid(self, table: SetTable, room: float) -> Block:
        kinds = pairwise(["text", *(column.kind for column in table.columns)])
        margins = [_AFTER_NUMBERS * (before != kind == "text") for before, kind in kinds]
        columns = [
            self._column(column, [row[position] for row in table.rows], margins[position])
            for position, column in enumerate(table.columns)
        ]
        heading, *body = zip(*(column for _, column in columns), strict=True)
        narrowest = _NARROW if len(columns) < 4 else 1
        widths = grids.shared_out([need for need, _ in columns], room, narrowest)
        return grid("Table", widths, grids.held_together([Row(heading, True), *map(Row, body)]))

    def _column(
        self, column: SetColumn, values: Sequence[SetNumber | str | Check | None], left: float
    ) -> tuple[Need, list[Cell]]:
        """An indent lines up the decimal marks: a decimal tab would go by the reader's locale."""
        writing, (title, unit) = self._writing, column.column
        label = f" [{unit.label}]" * bool(unit.terms)
        is_text = column.kind == "text"
        heading = Paragraph("TableHeading", writing.phrase(title) + run(label), left=left)
        written = [Cell([heading if is_text else replace(heading, alignment="right")])]
        style = "TableText" if is_text else "TableNumber"
        units = (value.unit for value in values if isinstance(value, SetNumber))
        widest_unit = max(units, key=text_width, default="")
        texts = []
        for value in values:
            if isinstance(value, SetNumber):
                indent = text_width(value.padding + widest_unit) - text_width(value.unit)
                number = Paragraph(style, run(value.text + value.unit), right=indent)
                written.append(Cell([number]))
                texts.append(value.text + value.padding + widest_unit)
            elif isinstance(value, Check):
                written.append(cell(style, writing.outcome(value, value.status)))
                limit = writing.words["limit"] * (value.kind == "detailing")
                status = writing.words["status"][value.status]
                reading = f"{ratio_text(value, writing.mark)} {limit}   {status} "
                texts.append(reading.replace(" ", NO_BREAK))
            else:
                text = NO_VALUE if value is None else value
                text = text.replace(" ", NO_BREAK) if isinstance(text, Unbroken) else text
                written.append(Cell([Paragraph(style, writing.phrase(text), left=left)]))
                texts.append(text)
        least, most = grids.need_of(title + label, texts)
        return Need(least + left, most + left), written
