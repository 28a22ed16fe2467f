"""The body of an item as Markdown, one step to a line."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.cells import NO_VALUE, SetNumber, origin, set_table
from calcdoc.render.digits import ratio_text
from calcdoc.render.markdown.text import code, escaped, phrase_text, table_lines
from calcdoc.render.outline.names import title_of
from calcdoc.render.outline.nodes import (
    Captioned,
    Digest,
    Division,
    Shown,
    Values,
    all_shown,
    decisive,
)
from calcdoc.render.plain_lines import comparison_line, function_line, step_line
from calcdoc.render.rows_read import rows_text
from calcdoc.render.words import Words
from calcdoc.sheet import records
from calcdoc.sheet.verdicts import Verdict

Listed = records.Step | records.Function | records.Decision | records.Check | records.Note


class EntryWriter:
    def __init__(self, words: Words, mark: DecimalMark) -> None:
        self._words = words
        self._mark = mark

    def paragraphs(self, body: Iterable[Shown]) -> Iterator[str]:
        shown = (entry for entry in all_shown(body) if not isinstance(entry, Values | Digest))
        for is_listed, run in groupby(shown, lambda entry: isinstance(entry, Listed)):
            if is_listed:
                yield "\n".join(f"- {self.line(e)}" for e in run if isinstance(e, Listed))
                continue
            for entry in run:
                if isinstance(entry, records.Heading):
                    yield f"##### {self.phrase(entry.text)}"
                elif isinstance(entry, Captioned):
                    yield from self.captioned(entry)
                elif isinstance(entry, Division):
                    yield from self._division(entry)

    def line(self, entry: Listed) -> str:
        if isinstance(entry, records.Check):
            return self._check(entry)
        if isinstance(entry, records.Note):
            label = f"**{self._words['note'][entry.kind]}.** " if entry.kind != "remark" else ""
            return f"{label}{self.phrase(entry.text)}{self._cited(str(entry.citation))}"
        if isinstance(entry, records.Decision):
            about = joined(self.phrase(entry.conclusion), self._reasons(entry.reasons), by=": ")
            return about + self._cited(str(entry.citation))
        if isinstance(entry, records.Function):
            stated = code(function_line(entry, self._mark))
            about = joined(self.phrase(entry.description), stated, by=": ")
            return about + self._cited(str(entry.citation))
        about = self.phrase(entry.description) + f" *({self._words['assumed']})*" * entry.assumed
        worked = joined(code(step_line(entry, self._mark)), self._grounds(entry.working))
        return joined(about.strip(), worked, by=": ") + self._cited(origin(entry, self._mark))

    def captioned(self, captioned: Captioned) -> Iterator[str]:
        """A figure leaves its caption alone."""
        content = captioned.content
        kind = self._words["reference"]["table" if isinstance(content, records.Table) else "figure"]
        caption = f"**{kind}.** {self.phrase(content.caption)}".rstrip()
        if not isinstance(content, records.Table):
            yield caption
            return
        yield caption + self._cited(str(content.citation))
        header = [
            self.phrase(column.title) + f" \\[{column.unit.label}\\]" * bool(column.unit.terms)
            for column in content.columns
        ]
        rows = ([self._cell(cell) for cell in row] for row in set_table(content, self._mark).rows)
        yield "\n".join(table_lines(header, rows))

    def outcome(self, verdict: Verdict) -> str:
        return self.judged(decisive(verdict), verdict.status) if verdict.checks else ""

    def judged(self, check: records.Check, status: records.Status) -> str:
        return joined(ratio_text(check, self._mark), f"**{self._words['status'][status]}**", by=" ")

    def named(self, check: records.Check) -> str:
        combination = f" ({escaped(check.combination)})" if check.combination else ""
        return self.phrase(check.name) + combination

    def phrase(self, phrase: records.Phrase | str) -> str:
        return phrase_text(phrase, self._mark)

    def _cited(self, source: str) -> str:
        return f" \\[{self.phrase(source)}\\]" if source else ""

    def _check(self, check: records.Check) -> str:
        worked = ""
        if comparison := check.comparison:
            reasons = self._grounds(comparison.left, comparison.right)
            worked = joined(code(comparison_line(comparison, self._mark)), reasons)
        head = joined(self.named(check), worked, by=": ")
        verdict = joined(self.judged(check, check.status), self.phrase(check.reason), by=". ")
        return f"{head} → {verdict}{self._cited(str(check.citation))}"

    def _grounds(self, *workings: records.Working) -> str:
        read = dict.fromkeys(rows for working in workings for rows in working.rows_read)
        reasons = self._reasons(reason for working in workings for reason in working.reasons)
        return joined(reasons, *(escaped(rows_text(r, self._words, self._mark)) for r in read))

    def _reasons(self, reasons: Iterable[records.Comparison]) -> str:
        return joined(*(code(comparison_line(reason, self._mark)) for reason in reasons))

    def _division(self, division: Division) -> Iterator[str]:
        part = division.part
        if part.role == "element":
            yield f"#### {self.phrase(title_of(part))}"
            yield joined(
                phrase_text(part.subject, self._mark), self.outcome(division.verdict), by=" · "
            )
        elif part.title or part.role == "combination":
            yield f"#### {self.phrase(part.title or part.name)}"

    def _cell(self, cell: SetNumber | str | records.Check | None) -> str:
        if isinstance(cell, SetNumber):
            return cell.text + cell.unit
        if isinstance(cell, records.Check):
            return self.judged(cell, cell.status)
        return NO_VALUE if cell is None else self.phrase(cell)


def joined(*texts: str, by: str = "; ") -> str:
    return by.join(filter(None, texts))
