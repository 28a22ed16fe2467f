"""The memoria as Markdown for a git host: one fact to a line, and no running numbers to shift."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from calcdoc.project.calculation import Calculation, Chapter, Item, Prose
from calcdoc.render.markdown.entries import EntryWriter, joined
from calcdoc.render.markdown.text import escaped, table_lines
from calcdoc.render.outline.document import outline_of
from calcdoc.render.outline.names import formula_id, has_heading, title_of
from calcdoc.render.outline.nodes import Captioned, NumberedChapter, Section, decisive
from calcdoc.render.outline.summary import Finding
from calcdoc.render.words import words_of
from calcdoc.sheet.records import Check

if TYPE_CHECKING:
    from calcdoc.render.markdown.prose import ProseText


def render_markdown(calculation: Calculation) -> bytes:
    return ("\n\n".join(filter(None, _Document(calculation).paragraphs())) + "\n").encode()


class _Document:
    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation
        self._words = words_of(calculation)
        self._outline = outline_of(calculation, self._words, numbers_items=False)
        self._writer = EntryWriter(self._words, calculation.decimal_mark)
        self._labels = {
            block.id: (block.title if isinstance(block, Chapter | Item) else block.caption)
            or block.id
            for block in calculation.blocks
            if not isinstance(block, Prose)
        }

    @cached_property
    def _prose(self) -> "ProseText":
        from calcdoc.render.markdown.prose import ProseText  # slow to load, and may not be needed

        return ProseText(self._labels, self._calculation.decimal_mark)

    def paragraphs(self) -> Iterator[str]:
        yield from self._cover()
        yield from self._summary()
        yield from self._codes()
        for chapter in self._outline.chapters:
            yield from self._chapter(chapter)
        if inventory := self._outline.annexes.get("inventory"):
            yield from self._chapter(inventory)
        if references := self._outline.references:
            yield f"## {self._words['references']['title']}"
            yield "\n".join(f"- {escaped(text)}" for text in references)

    def _cover(self) -> Iterator[str]:
        project, words = self._calculation.front_matter, self._words
        yield f"# {escaped(project.title) or words['memoria']}"
        facts = {key: getattr(project, key) for key in ("client", "site", "number", "date")}
        for role in ("author", "checker"):
            if signer := getattr(project, role):
                facts[role] = joined(signer.name, signer.profession, signer.registration, by=", ")
        lines = [f"{words['cover'][key]}: {escaped(fact)}" for key, fact in facts.items() if fact]
        lines += [escaped(project.office)] if project.office else []
        lines.append(f"{words['fingerprint']}: {self._calculation.fingerprint}")
        yield "\n".join(f"- {line}" for line in lines)
        status = self._calculation.status
        if status in words["mark"]:
            yield f"> **{words['mark'][status]}.** {words['cover'][status]}"
        if project.revisions:
            keys = ("id", "date", "description", "author", "checker")
            rows = ([escaped(getattr(issue, key)) for key in keys] for issue in project.revisions)
            yield f"## {words['revisions']['title']}"
            yield "\n".join(table_lines([words["revisions"][key] for key in keys], rows))

    def _summary(self) -> Iterator[str]:
        summary, text, writer = self._outline.summary, self._words["summary"], self._writer
        if summary.elements or summary.findings:
            yield f"## {text['title']}"
        rows = [
            (
                "↳ " * element.is_inner
                + writer.phrase(joined(element.place.label, element.title, by=" · ")),
                escaped(element.subject),
                writer.named(decisive(element.verdict))
                + f" *{text['justified']}*" * element.is_justified,
                writer.outcome(element.verdict),
            )
            for element in summary.elements
        ]
        if rows:
            header = [text[key] for key in ("element", "section", "governing", "ratio")]
            yield "\n".join(table_lines(header, rows))
        for kind, findings in summary.findings.items():
            yield f"### {text['findings'][kind]}"
            yield "\n".join(f"- {self._finding(finding)}" for finding in findings)

    def _finding(self, finding: Finding) -> str:
        entry, writer = finding.entry, self._writer
        places = escaped(", ".join(place.label for place in finding.places))
        if not isinstance(entry, Check):
            return f"{places}: {writer.line(entry)}"
        combinations = escaped(", ".join(finding.combinations))
        name = writer.phrase(entry.name) + f" ({combinations})" * bool(combinations)
        verdict = joined(writer.judged(entry, entry.status), writer.phrase(entry.reason), by=". ")
        return f"{places}: {name} → {verdict}"

    def _codes(self) -> Iterator[str]:
        codes, text = self._calculation.codes, self._words["codes"]
        lines = [f"**{escaped(c.name)}.**" + f" {escaped(c.title)}." * bool(c.title) for c in codes]
        lines += map(self._writer.phrase, self._outline.code_notes)
        lines += [text["forces_as_masses"]] if self._outline.forces_as_masses else []
        yield from [f"## {text['title']}", *lines] if lines else []

    def _chapter(self, chapter: NumberedChapter) -> Iterator[str]:
        if chapter.title:
            annex = f"{self._words['reference']['annex']}. " * chapter.is_annex
            yield f"## {annex}{escaped(chapter.title)}"
        elif chapter.sections:
            yield f"## {self._words['calculation']}"
        for block in chapter.blocks:
            if isinstance(block, Prose):
                yield self._prose.markdown(block)
            elif isinstance(block, Captioned):
                yield from self._writer.captioned(block)
            else:
                yield from self._section(block)

    def _section(self, section: Section) -> Iterator[str]:
        item, writer = section.item, self._writer
        if has_heading(item):
            title = writer.phrase(title_of(item)) or self._words["calculation"]
            yield f"### {title}" + f" \\[{escaped(item.id)}\\]" * bool(formula_id(item))
        code = "".join(code.name for code in self._calculation.codes if code.id == item.code)
        yield joined(writer.phrase(item.subject), code, writer.outcome(item.verdict), by=" · ")
        yield from writer.paragraphs(section.body)
