"""Angles are plain numbers to the evaluator; these rules show them in degrees and spot slips."""

import math
from collections.abc import Iterator, Mapping

from calcdoc.errors import Location, Problem
from calcdoc.formula.evaluate import Values, evaluate
from calcdoc.formula.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Call, Name, Negation, Node, Number, Operation, Pi, walk
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet.records import Note, Step


def angle_unit(node: Node, operands: Mapping[str, Step]) -> Unit | None:
    """The unit to show the result in, if it is an angle."""
    match node:
        case Number() | Name():
            unit = _amount(node, operands).unit
            return unit if unit.is_angle else None
        case Call(function) if function in INVERSE_TRIGONOMETRIC:
            return read_unit("deg")
        case Negation(first) | Call(
            "abs" | "min" | "max" | "round" | "ceil" | "floor", (first, *_)
        ):
            return angle_unit(first, operands)
        case Operation("/", left, right):
            return None if angle_unit(right, operands) else angle_unit(left, operands)
        case Operation("+" | "-" | "*", left, right):
            return angle_unit(left, operands) or angle_unit(right, operands)
    return None


def radian_warnings(
    tree: Node, operands: Mapping[str, Step], values: Values, where: Location | None
) -> Iterator[Note]:
    for node in walk(tree):
        if isinstance(node, Call) and node.function in TRIGONOMETRIC:
            (argument,) = node.arguments
            angle = evaluate(argument, values).value
            if angle and _may_be_degrees(argument, angle, operands):
                problem = Problem(
                    f"in {to_text(node)}, {angle:.4g} is read as radians",
                    f"write {angle:.4g}° for degrees, or {angle:.4g} rad",
                    where,
                )
                text = ("El ángulo ", Amount.of(angle), " no tiene unidad: se toma en radianes.")
                yield Note("warning", text, problem=problem)


def _may_be_degrees(argument: Node, angle: float, operands: Mapping[str, Step]) -> bool:
    leaves = [_amount(n, operands) for n in walk(argument) if isinstance(n, Number | Name)]
    if angle_unit(argument, operands) or Pi() in walk(argument):
        return False
    return abs(angle) > 2 * math.pi or all(leaf.typed and not leaf.unit.terms for leaf in leaves)


def _amount(node: Number | Name, operands: Mapping[str, Step]) -> Amount:
    return node.amount if isinstance(node, Number) else operands[node.name].amount
