"""Change bars in the margin, and each old value beside the new one."""

from typing import TypeAlias

from markupsafe import Markup

from calcdoc.project.calculation import Item, Prose
from calcdoc.project.revision_marks import RevisionMarks
from calcdoc.render.outline.nodes import Captioned, Digest, NumberedChapter, Section, Shown
from calcdoc.render.plain_lines import phrase_line
from calcdoc.render.words import Words
from calcdoc.sheet.records import Check, Decision, Function, Note, Step

Barred: TypeAlias = Shown | Prose | Section | NumberedChapter


def bar_key(shown: Barred, item: Item | None = None) -> str:
    """Empty for what only holds other things. A section's bar is on its heading."""
    within = item.id if item else ""
    match shown:
        case Step(key=key) | Function(key=key) | Check(key=key):
            return key
        case Decision(conclusion=conclusion):
            return f"{within}: {conclusion}"
        case Note(text=text):
            return f"{within}: {phrase_line(text)}"
        case Prose(where=where):
            return f"{where}:{where.column}"
        case Captioned(anchor=anchor) | Section(anchor=anchor) | NumberedChapter(anchor=anchor):
            return f"#{anchor}"
    return ""


class ChangeBars:
    """A template puts `open` before a thing and `close` after it. Most print nothing."""

    def __init__(self, marks: RevisionMarks | None, words: Words) -> None:
        self._bars = marks.bars if marks else {}
        self._word = words["changes"]["before"]

    def open(self, shown: Barred, item: Item | None = None) -> Markup:
        return Markup("" if self._old_value(shown, item) is None else '<div class="changed">')

    def close(self, shown: Barred, item: Item | None = None) -> Markup:
        """What has no formula to hold its old value gets a line for it."""
        old = self._old_value(shown, item)
        if not old or isinstance(shown, Step) or (isinstance(shown, Check) and shown.comparison):
            return Markup("" if old is None else "</div>")
        return Markup('<p class="before">{}: {}</p></div>').format(self._word, old)

    def before(self, shown: Step | Check) -> str:
        """The words that end its formula."""
        old = self._bars.get(shown.key)
        return f"{self._word}: {old}" if old else ""

    def _old_value(self, shown: Barred, item: Item | None) -> str | None:
        if isinstance(shown, Digest):  # its old values stand beside the new
            return "" if any(bar_key(each, item) in self._bars for each in shown.flow) else None
        key = bar_key(shown, item) if self._bars else ""
        return self._bars.get(key) if key else None
