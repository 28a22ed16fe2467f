"""A ratio with its bar and its verdict, which is a dozen boxes in CSS and one piece in Typst."""

import re

from calcdoc.render.pdf.typst_maths import literal

_BAR = (
    r'<span class="bar (?P<status>\w+)" style="border-left-width:(?P<share>\d\.\d+)em"></span>'
    r'|<span class="no-bar">(?P<limit>[^<&]*)</span>'
)
SAID = (
    rf'\s*(?:<span class="reading">(?P<ratio>[^<&]*)</span>(?:{_BAR})\s*)?'
    r'<b class="verdict (?P<verdict>\w+)">(?P<words>[^<&]*)</b>'
)
# At the head of a paragraph, or alone in a cell.
OUTCOME = re.compile(
    r'(?:(?P<paragraph><p class="(?:subject|name)")>\s*<span class="outcome">|<td class="ratio">)'
    rf"{SAID}(?:</span>|(?=</td>))"
)


def outcome_source(found: re.Match[str]) -> str:
    middle = literal(found["limit"] or "")
    if found["share"]:
        middle = f"bar({found['share']}em,{literal(found['status'])})"
    verdict = f"{literal(found['verdict'])},{literal(found['words'])}"
    return f"outcome({literal(found['ratio'] or '')},{middle},{verdict})"
