"""Steps, comparisons and phrases as single lines of the formula language."""

import re

from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Node, Number, map_children
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.sheet.advice import told
from calcdoc.sheet.printing import Printed, printed_comparison, printed_step, rounded
from calcdoc.sheet.records import Comparison, Function, Phrase, Step, Working

_SEPARATOR = re.compile(r"""(= "[^"]*"|= '[^']*')|, """)  # the words of a key keep their commas


def step_line(step: Step, mark: DecimalMark = "point") -> str:
    """name = formula = substitution = result"""
    return f"{step.name} = {_chain(printed_step(step), mark)}{_stated_in(step.working)}"


def function_line(function: Function, mark: DecimalMark = "point") -> str:
    """f(x, y) = formula"""
    head, body = (formula_text(part, mark) for part in (function.head, function.formula))
    return f"{head} = {body}{_stated_in(function)}"


def comparison_line(comparison: Comparison, mark: DecimalMark = "point") -> str:
    """Both sides worked out, with the sign that is true of their numbers."""
    left, operator, right = printed_comparison(comparison)
    units = _stated_in(comparison.left, comparison.right)
    return f"{_chain(left, mark)} {operator} {_chain(right, mark)}{units}"


def brief_comparison_line(comparison: Comparison) -> str:
    """Each side as it is written and its result: `e = 20 mm < 1.5*d = 24 mm`."""
    left, operator, right = printed_comparison(comparison)
    sides = (dict.fromkeys(map(to_text, (s.parts[0], s.parts[-1]))) for s in (left, right))
    return f" {operator} ".join(map(" = ".join, sides))


def phrase_line(phrase: Phrase) -> str:
    """For the terminal and the JSON, so with its advice."""
    return "".join(
        told(part) if isinstance(part, str) else f"{rounded(part).typed} {part.unit.text}".rstrip()
        for part in phrase
    )


def formula_text(node: Node, mark: DecimalMark = "point") -> str:
    if mark == "point":
        return to_text(node)
    return _SEPARATOR.sub(lambda found: found[1] or "; ", to_text(_with_commas(node)))


def _chain(line: Printed, mark: DecimalMark) -> str:
    return " = ".join(formula_text(part, mark) for part in line.parts)


def _stated_in(*workings: Working | Function) -> str:
    units = dict(pair for working in workings for pair in working.stated_in)
    stated = ", ".join(f"{name} [{unit.text}]" for name, unit in units.items())
    return f"  ({stated})" if stated else ""


def _with_commas(node: Node) -> Node:
    if isinstance(node, Number):
        return Number(node.amount._replace(typed=node.digits.replace(".", ",")))
    return map_children(node, _with_commas)
