"""What every part of the document is written with, and the runs of words that they all use."""

from collections.abc import Iterable
from dataclasses import replace

from calcdoc.project.calculation import Calculation, Chapter, Item
from calcdoc.render.change_bars import Barred, bar_key
from calcdoc.render.digits import NO_BREAK, ratio_text
from calcdoc.render.docx.bookmarks import Bookmarks
from calcdoc.render.docx.equations import unslanted
from calcdoc.render.docx.markup import PLAIN, Block, Look, Paragraph, run
from calcdoc.render.docx.numbering import Lists
from calcdoc.render.docx.package import Package
from calcdoc.render.docx.pictures import Pictures
from calcdoc.render.outline.document import outline_of
from calcdoc.render.phrases import Run, Typed, phrase_runs
from calcdoc.render.words import words_of
from calcdoc.sheet.records import Check, Citation, Phrase, Status, Step


class Writing:
    """`item_level` is that of an item's heading: the first, in a memoria without chapters."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.words = words_of(calculation)
        self.mark = calculation.decimal_mark
        self.outline = outline_of(calculation, self.words)
        self.item_level = 1 + any(isinstance(block, Chapter) for block in calculation.blocks)
        self.package = Package()
        self.pictures = Pictures(self.package)
        self.lists = Lists(self.words["reference"]["annex"], self.item_level)
        self.bookmarks = Bookmarks(self.outline, calculation.fingerprint)
        self._bars = calculation.marks.bars if calculation.marks else {}

    def phrase(self, phrase: Phrase | str, look: Look = PLAIN) -> str:
        """In the words, F_y is a symbol, and what stands in backticks is project text."""
        return "".join(_run(each, look) for each in phrase_runs(phrase, self.mark))

    def cited(self, source: Citation | str) -> str:
        return self.phrase(f" {source}", Look("Citation")) if str(source) else ""

    def verdict(self, status: Status) -> str:
        words = self.words["status"][status].replace(" ", NO_BREAK)
        return run(f"{NO_BREAK}{words}{NO_BREAK}", Look(status.title()))

    def outcome(self, check: Check, status: Status) -> str:
        reading = ratio_text(check, self.mark)
        limit = f"{NO_BREAK}{self.words['limit']}" * (check.kind == "detailing")
        return (reading and run(reading) + run(limit + 2 * NO_BREAK, Look("Label"))) + self.verdict(
            status
        )

    def marked(
        self, blocks: Iterable[Block], shown: Barred, item: Item | None = None
    ) -> list[Block]:
        """With a change bar if it has changed, and its old value unless its formula holds that."""
        key = bar_key(shown, item) if self._bars else ""
        if not key or key not in self._bars:
            return list(blocks)
        barred = [replace(b, is_changed=True) if isinstance(b, Paragraph) else b for b in blocks]
        is_worked = isinstance(shown, Step) or (isinstance(shown, Check) and shown.comparison)
        if self._bars[key] and not is_worked:
            old = run(f"{self.words['changes']['before']}: {self._bars[key]}")
            barred.append(Paragraph("OldValue", old, is_changed=True))
        return barred


def _run(piece: Run, look: Look) -> str:
    if isinstance(piece, str):
        return run(piece, look)
    if isinstance(piece, Typed):
        return run(piece.text, look._replace(style="Typed"))
    symbol = look._replace(style="Symbol", bold=look.bold or look.style == "Strong")
    letters = "".join(map(unslanted, piece.letters))
    return (
        run(piece.owner, look._replace(style="Label"))
        + run(letters, symbol._replace(italic=letters != piece.letters))
        + run(piece.subscript, symbol._replace(lowered=True))
    )
