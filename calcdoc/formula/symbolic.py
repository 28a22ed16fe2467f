"""Carries trees to SymPy and back. SymPy never reads text, which it would run, and never prints."""

from collections.abc import Callable
from functools import reduce
from typing import Any, TypeAlias

import sympy

from calcdoc.formula.evaluate import Values
from calcdoc.formula.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from calcdoc.formula.tree import Call, Name, Negation, Node, Number, Operation, Pi, number

Expr: TypeAlias = Any

_MAX_EXACT_POWER = 64
_CLASSES = {
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "ln": sympy.log,
    **{
        name: getattr(sympy, name)
        for name in ("exp", "sinh", "cosh", "tanh", *TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)
    },
}
_NAMES = {cls: name for name, cls in _CLASSES.items()}
SYMPY_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    **_CLASSES,
    "sqrt": sympy.sqrt,
    "cbrt": lambda x: sympy.real_root(x, 3),
    "sum": sympy.Add,
    "log10": lambda x: sympy.log(x, 10),
}
SYMPY_OPERATORS: dict[str, Callable[[Expr, Expr], Expr]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "=": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
}


class NoClosedForm(Exception):
    """One side of the bridge cannot say what the other says."""


class Bridge:
    """Names and typed constants cross as symbols, so that they come back as they were written."""

    def __init__(self, values: Values, variable: str) -> None:
        self._values = values
        self._symbols: dict[Node, Expr] = {}
        self._nodes: dict[Expr, Node] = {}
        self.variable = self._symbol(Name(variable), None)

    def numeric(self, expression: Expr) -> complex:
        numbers = {symbol: self._value(node) for symbol, node in self._nodes.items()}
        numbers.pop(self.variable)
        try:
            return complex(expression.evalf(30, subs=numbers))
        except (TypeError, ZeroDivisionError, OverflowError):
            raise NoClosedForm from None

    def to_sympy(self, node: Node, *, in_exponent: bool = False) -> Expr:
        match node:
            case Number(amount) if amount.quantity.value == 0:
                return sympy.Integer(0)
            case Number(amount) if not amount.unit.terms and (in_exponent or node.digits.isdigit()):
                return sympy.Rational(node.digits)
            case Number() | Name():
                return self._symbol(node, self._value(node))
            case Pi():
                return sympy.pi
            case Negation(operand):
                return -self.to_sympy(operand, in_exponent=in_exponent)
            case Operation(operator, left, right) if operator in SYMPY_OPERATORS:
                a = self.to_sympy(left, in_exponent=in_exponent)
                b = self.to_sympy(right, in_exponent=in_exponent or operator == "^")
                if operator == "^" and b.is_number and abs(b) > _MAX_EXACT_POWER:
                    raise NoClosedForm
                return SYMPY_OPERATORS[operator](a, b)
            case Call(function, arguments) if function in SYMPY_FUNCTIONS:
                return SYMPY_FUNCTIONS[function](*map(self.to_sympy, arguments))
        raise NoClosedForm

    def to_tree(self, expression: Expr) -> Node:
        if expression in self._nodes:
            return self._nodes[expression]
        if expression.is_Add:
            return self._sum(expression)
        if expression.could_extract_minus_sign():
            return Negation(self.to_tree(-expression))
        if expression.is_Integer:
            return number(str(expression))
        if expression is sympy.pi:
            return Pi()
        if expression is sympy.E:
            return Call("exp", (number("1"),))
        if expression.is_Mul or expression.is_Pow or expression.is_Rational:
            return self._product(expression)
        if expression.func in _NAMES:
            return Call(_NAMES[expression.func], tuple(map(self.to_tree, expression.args)))
        raise NoClosedForm

    def _sum(self, expression: Expr) -> Node:
        first, *rest = sorted(self._in_order(expression.args), key=_is_negative)
        node = self.to_tree(first)
        for term in rest:
            operator, size = ("-", -term) if _is_negative(term) else ("+", term)
            node = Operation(operator, node, self.to_tree(size))
        return node

    def _product(self, expression: Expr) -> Node:
        coefficient, factors = expression.as_coeff_mul()
        if not coefficient.is_Rational:
            raise NoClosedForm
        # One root over the whole product: apart, the roots of a force and a stress have no meaning.
        by_root: dict[int, list[tuple[Expr, Expr]]] = {1: []}
        for factor in self._in_order(factors):
            base, power = factor.as_base_exp() if factor.is_Pow else (factor, sympy.Integer(1))
            root = power.q if power.is_Rational else 1
            by_root.setdefault(root, []).append((base, power * root))
        above: list[Node] = [number(str(coefficient.p))] * (coefficient.p != 1)
        below: list[Node] = [number(str(coefficient.q))] * (coefficient.q != 1)
        self._distribute(by_root.pop(1), above, below)
        for root, powers in by_root.items():
            inverted = all(_is_negative(power) for _, power in powers)
            sides: tuple[list[Node], list[Node]] = ([], [])
            self._distribute([(b, -p if inverted else p) for b, p in powers], *sides)
            (below if inverted else above).append(_root(_fraction(*sides), root))
        return _fraction(above, below)

    def _distribute(
        self, powers: list[tuple[Expr, Expr]], above: list[Node], below: list[Node]
    ) -> None:
        for base, power in powers:
            side, size = (below, -power) if _is_negative(power) else (above, power)
            node = self.to_tree(base)
            side.append(node if size == 1 else Operation("^", node, self.to_tree(size)))

    def _in_order(self, expressions: tuple[Expr, ...]) -> list[Expr]:
        """Constants first, then in the order in which the user first wrote each symbol."""
        return sorted(
            expressions,
            key=lambda e: (sorted(s.name for s in e.free_symbols), sympy.default_sort_key(e)),
        )

    def _value(self, node: Node) -> float | None:
        if isinstance(node, Number):
            return node.amount.quantity.value
        assert isinstance(node, Name)
        return self._values[node.name].value if node.name in self._values else None

    def _symbol(self, node: Node, value: float | None) -> Expr:
        if node not in self._symbols:
            sign = "real" if not value else "positive" if value > 0 else "negative"
            rank = "a" if isinstance(node, Number) else "b" if self._symbols else "c"
            symbol = sympy.Symbol(f"{rank}{len(self._symbols):04}", **{sign: True})
            self._symbols[node], self._nodes[symbol] = symbol, node
        return self._symbols[node]


def _is_negative(expression: Expr) -> bool:
    return bool(expression.could_extract_minus_sign())


def _fraction(above: list[Node], below: list[Node]) -> Node:
    def product(factors: list[Node]) -> Node:
        return reduce(lambda a, b: Operation("*", a, b), factors) if factors else number("1")

    return Operation("/", product(above), product(below)) if below else product(above)


def _root(node: Node, degree: int) -> Node:
    if degree == 2:
        return Call("sqrt", (node,))
    return Operation("^", node, Operation("/", number("1"), number(str(degree))))
