"""A stretch of a calculation as plain text, one entry to a line."""

from collections.abc import Iterable

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.cells import origin
from calcdoc.render.plain_lines import comparison_line, phrase_line, step_line
from calcdoc.render.words import Words
from calcdoc.sheet import records


def listing(entries: Iterable[records.Entry], words: Words, mark: DecimalMark) -> str:
    """Tables and figures are left out, since the other folds have them."""
    lines = (_line(entry, words, mark) for entry in records.flatten(entries))
    return "\n".join(filter(None, lines)).replace("`", "")


def _line(entry: records.Entry, words: Words, mark: DecimalMark) -> str:
    def reasons(comparisons: Iterable[records.Comparison]) -> list[str]:
        return [comparison_line(each, mark) for each in comparisons]

    match entry:
        case records.Step():
            worked = [step_line(entry, mark), *reasons(entry.working.reasons)]
            return _told(entry.description, worked, origin(entry, mark))
        case records.Decision():
            return _told(entry.conclusion, reasons(entry.reasons), str(entry.citation))
        case records.Check():
            worked = reasons([entry.comparison] if entry.comparison else [])
            worked += [phrase_line(entry.reason), words["status"][entry.status]]
            return _told(entry.name, worked, str(entry.citation))
        case records.Note():
            return _told("", [phrase_line(entry.text)], str(entry.citation))
        case records.Heading(text=title) | records.Part(title=title) if title:
            return f"— {title}"
    return ""


def _told(about: str, worked: list[str], source: str) -> str:
    line = ": ".join(filter(None, (about, "; ".join(filter(None, worked)))))
    return f"{line}  [{source}]" if source else line
