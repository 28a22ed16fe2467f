"""solve, diff and integrate. Each closed form is held against the numbers before it is used."""

import math
from contextlib import suppress
from itertools import pairwise
from typing import TypeAlias

import mpmath
import sympy

from calcdoc.errors import InputError
from calcdoc.formula.evaluate import Undefined, Values, compare, evaluate
from calcdoc.formula.functions import TRIGONOMETRIC, common_dimension
from calcdoc.formula.roots import bisect
from calcdoc.formula.symbolic import Bridge, Expr, NoClosedForm
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Call, Node, Operation, names, walk
from calcdoc.quantities.dimensions import Quantity

Interval: TypeAlias = tuple[Quantity, Quantity]

_SAMPLES = 2000
_PANELS = 16
_AGREEMENT = 1e-7
_CIRCULAR = [getattr(sympy, name) for name in TRIGONOMETRIC]
_SYMPY_GIVES_UP = (NoClosedForm, NotImplementedError, ValueError, TypeError, sympy.PolynomialError)


def differentiate(function: Node, variable: str, values: Values) -> Node:
    _require_variable(function, variable)
    bridge = Bridge(values, variable)
    try:
        derivative = sympy.diff(bridge.to_sympy(function), bridge.variable)
        derivative = derivative.replace(sympy.sign, lambda x: x / sympy.Abs(x))
        return bridge.to_tree(sympy.factor_terms(derivative))
    except _SYMPY_GIVES_UP:
        raise InputError(f"cannot differentiate '{to_text(function)}'") from None


def integrate(
    function: Node, variable: str, low: Node, high: Node, values: Values
) -> Node | Quantity:
    """The closed form or, where there is none, the value by quadrature."""
    ends = (evaluate(low, values), evaluate(high, values))
    area, scale = _quadrature(function, variable, ends, values)
    bridge = Bridge(values, variable)
    with suppress(InputError, *_SYMPY_GIVES_UP):
        integrand = bridge.to_sympy(function)
        primitive = sympy.integrate(integrand, bridge.variable, conds="none")
        at_low, at_high = (primitive.subs(bridge.variable, bridge.to_sympy(n)) for n in (low, high))
        tree = bridge.to_tree(sympy.logcombine(sympy.factor_terms(at_high - at_low), force=True))
        closed = evaluate(tree, values)
        if closed.dimension == area.dimension and abs(closed.value - area.value) <= 1e-6 * scale:
            return tree
    return area


def solve(
    equation: Operation, variable: str, interval: Interval | None, values: Values
) -> Node | Quantity:
    """The one admissible root: its closed form or, where there is none, its value by bisection."""
    _require_variable(equation, variable)
    closed, complete = _closed_roots(equation, variable, values)
    roots: dict[Quantity, Node | Quantity] = {evaluate(tree, values): tree for tree in closed}
    if interval:
        low, high = sorted(interval)
        roots = {r: t for r, t in roots.items() if compare(">=", r, low) and compare("<=", r, high)}
        tolerance = _AGREEMENT * (high.value - low.value)
        for root in _bisected_roots(equation, variable, (low, high), values):
            if all(abs(root.value - known.value) > tolerance for known in roots):
                roots[root] = root
    hint = f"give the interval of the root: solve(..., {variable}, from, to)"
    if not interval and not complete:
        raise InputError(f"the equation may have several roots for {variable}", hint)
    if not roots:
        raise InputError(f"the equation has no real root{' in that interval' * bool(interval)}")
    if len(roots) > 1:
        found = ", ".join(f"{root.value:.4g}" for root in sorted(roots)[:6])
        units = " in N and m" if any(root.dimension for root in roots) else ""
        raise InputError(f"the equation has several roots for {variable} ({found}{units})", hint)
    return next(iter(roots.values()))


def _require_variable(node: Node, variable: str) -> None:
    if variable not in names(node):
        raise InputError(f"'{to_text(node)}' does not depend on {variable}")


def _closed_roots(equation: Operation, variable: str, values: Values) -> tuple[list[Node], bool]:
    """The real roots that have a closed form, and whether there can be no others."""
    bridge = Bridge(values, variable)
    calls = (n for n in walk(equation) if isinstance(n, Call) and variable in names(n))
    complete = not any(call.function in TRIGONOMETRIC for call in calls)
    try:
        candidates = _candidates(bridge.to_sympy(equation), bridge.variable)
    except _SYMPY_GIVES_UP:
        return [], False
    trees: list[Node] = []
    seen: list[float] = []
    for candidate in candidates:
        try:
            value = bridge.numeric(candidate)
            is_real = abs(value.imag) <= 1e-12 * abs(value)
            if is_real and not any(math.isclose(value.real, other) for other in seen):
                tree = bridge.to_tree(candidate)
                root = evaluate(tree, values)
                if _satisfies(equation, {**values, variable: root}, variable):
                    trees.append(tree)
                    seen.append(value.real)
        except (NoClosedForm, Undefined):
            complete = False
    return trees, complete


def _candidates(expression: Expr, variable: Expr) -> list[Expr]:
    numerator = sympy.together(expression).as_numer_denom()[0]
    if numerator.is_polynomial(variable):
        polynomial = sympy.Poly(numerator, variable)
        if polynomial.degree() > 2 and len(polynomial.terms()) > 2:
            raise NoClosedForm  # Cardano's formula is of no use to a reviewer
    circular = [f for f in expression.atoms(*_CIRCULAR) if f.has(variable)]
    if circular and expression.xreplace({f: sympy.Dummy() for f in circular}).has(variable):
        raise NoClosedForm  # tan(u) = u has none, and SymPy takes seconds to find that out
    return list(sympy.solve(expression, variable, check=False))


def _satisfies(equation: Operation, values: Values, variable: str) -> bool:
    def gap(factor: float) -> float:
        root = values[variable]
        moved = {**values, variable: root._replace(value=root.value * factor)}
        left, right = evaluate(equation.left, moved), evaluate(equation.right, moved)
        common_dimension((left, right), "equate")
        return left.value - right.value

    try:
        size = abs(evaluate(equation.left, values).value)
        return abs(gap(1)) <= _AGREEMENT * size or gap(1 - _AGREEMENT) * gap(1 + _AGREEMENT) <= 0
    except Undefined:
        return False


def _bisected_roots(
    equation: Operation, variable: str, interval: Interval, values: Values
) -> list[Quantity]:
    dimension = common_dimension(interval, "span")
    difference = Operation("-", equation.left, equation.right)

    def residual(x: float) -> float:
        try:
            return evaluate(difference, {**values, variable: Quantity(x, dimension)}).value
        except Undefined:
            return math.nan

    low, high = (end.value for end in interval)
    points = [low + (high - low) * index / _SAMPLES for index in range(_SAMPLES + 1)]
    samples = [(x, residual(x)) for x in points]
    roots = [x for x, y in samples if y == 0]
    for (a, y_a), (b, y_b) in pairwise(samples):
        if y_a * y_b < 0:
            root = bisect(residual, a, b)
            # A pole or a jump changes sign too.
            if abs(residual(root)) <= 1e-6 * max(abs(y_a), abs(y_b)):
                roots.append(root)
    return [Quantity(root, dimension) for root in roots]


def _quadrature(
    function: Node, variable: str, ends: Interval, values: Values
) -> tuple[Quantity, float]:
    """The integral, and the size against which its error is judged."""
    dimension = common_dimension(ends, "integrate between")
    low, high = (end.value for end in ends)
    seen: list[Quantity] = []

    def height(x: float) -> float:
        try:
            seen.append(evaluate(function, {**values, variable: Quantity(float(x), dimension)}))
        except Undefined:
            if min(abs(x - low), abs(x - high)) > 1e-12 * abs(high - low):
                raise
            return 0.0
        return seen[-1].value

    def over(a: float, b: float, tolerance: float, depth: int) -> float:
        middle = (a + b) / 2
        whole, halves = (mpmath.quad(height, p, maxdegree=3) for p in ([a, b], [a, middle, b]))
        if abs(whole - halves) <= tolerance:
            return float(halves)
        if depth == 0 or len(seen) > 200_000:
            raise InputError("the integral does not converge", "is the integrand finite?")
        return over(a, middle, tolerance, depth - 1) + over(middle, b, tolerance, depth - 1)

    edges = [low + (high - low) * index / _PANELS for index in range(_PANELS + 1)]
    step = (high - low) / _SAMPLES
    samples = [height(low + (index + 0.5) * step) * step for index in range(_SAMPLES)]
    scale = sum(map(abs, samples))
    area = math.fsum(over(a, b, 1e-9 * scale, 40) for a, b in pairwise(edges)) if scale else 0.0
    if abs(area - math.fsum(samples)) > 0.02 * scale:
        raise InputError("the integrand changes too sharply", "integrate it piece by piece")
    if abs(area) < 1e-9 * scale:
        area = 0.0
    return Quantity(area, common_dimension(seen, "integrate") + dimension), scale
