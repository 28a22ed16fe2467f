"""The one precedence table that decides brackets, for text and for typeset formulas alike."""

from enum import IntEnum

from calcdoc.formula.tree import COMPARISONS, Conditional, Negation, Node, Number, Operation


class Binding(IntEnum):
    CONDITIONAL = 0
    OR = 1
    AND = 2
    COMPARISON = 3
    SUM = 4
    NEGATIVE = 5
    PRODUCT = 6
    QUANTITY = 7  # a number that goes on: 6 m, 1.5 × 10⁻⁵
    POWER = 8
    ATOM = 9


# operator: its own binding, and the loosest left and right operands that go without brackets
_OPERATORS = {
    "or": (Binding.OR, Binding.OR, Binding.AND),
    "and": (Binding.AND, Binding.AND, Binding.COMPARISON),
    **dict.fromkeys((*COMPARISONS, "="), (Binding.COMPARISON, Binding.SUM, Binding.SUM)),
    "+": (Binding.SUM, Binding.SUM, Binding.PRODUCT),
    "-": (Binding.SUM, Binding.SUM, Binding.PRODUCT),
    "*": (Binding.PRODUCT, Binding.PRODUCT, Binding.QUANTITY),
    "/": (Binding.PRODUCT, Binding.PRODUCT, Binding.POWER),
    "^": (Binding.POWER, Binding.ATOM, Binding.ATOM),
}


def binding(node: Node) -> Binding:
    match node:
        case Operation(operator):
            return _OPERATORS[operator][0]
        case Conditional():
            return Binding.CONDITIONAL
        case Negation():
            return Binding.NEGATIVE
        case Number() if node.digits.startswith("-"):
            return Binding.NEGATIVE
        case Number(amount) if amount.unit.terms or "e" in node.digits:
            return Binding.QUANTITY
    return Binding.ATOM


def left_needs_brackets(node: Operation) -> bool:
    return binding(node.left) < _OPERATORS[node.operator][1]


def right_needs_brackets(node: Operation) -> bool:
    return binding(node.right) < _OPERATORS[node.operator][2]


def operand_needs_brackets(node: Negation) -> bool:
    return binding(node.operand) < Binding.PRODUCT
