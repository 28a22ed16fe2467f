"""Works a formula out: chooses its branches, evaluates it, and settles the unit it is shown in."""

import math
from dataclasses import fields, replace
from operator import attrgetter

from calcdoc.errors import InputError, Location
from calcdoc.formula import tree
from calcdoc.formula.evaluate import Values, compare, evaluate, interpolation
from calcdoc.formula.functions import FUNCTIONS
from calcdoc.formula.isolated_algebra import algebra_limit
from calcdoc.formula.lines import Expression
from calcdoc.formula.text import to_text
from calcdoc.isolation import limited
from calcdoc.quantities.dimensions import NUMBER, Quantity, describe
from calcdoc.quantities.systems import UnitSystem
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet import lists, own_functions, table_reads
from calcdoc.sheet.angles import angle_unit, radian_warnings, refuse_other_scale
from calcdoc.sheet.calculus import closed_form
from calcdoc.sheet.printing import substitution_at
from calcdoc.sheet.records import Comparison, RowsRead, Step, Working
from calcdoc.sheet.scope import Scope

# All but the amount. `replace` takes five times as long, for each input of each combination.
_origin_of = attrgetter(*(field.name for field in fields(Working)[1:]))


class Worker:
    """Works out one expression. What a user wrote has a `where`; a clause's line has none."""

    __slots__ = ("expression", "numerical", "reasons", "rows", "scope", "spent", "system", "where")

    def __init__(
        self,
        scope: Scope,
        system: UnitSystem,
        expression: Expression,
        where: Location | None = None,
    ) -> None:
        self.scope = scope
        self.system = system
        self.expression = expression
        self.where = where
        self.reasons: list[Comparison] = []
        self.numerical: dict[str, Step] = {}
        self.rows: list[RowsRead] = []
        self.spent = 0  # the nodes that its lists and functions have been written out to
        if where:
            expression.formula.refuse_second_readings(scope)
        for name, _ in expression.stated_in:
            if name not in expression.formula.tree.names:
                raise InputError(f"'with' names {name}, which is not in the formula")
        if expression.formula.own_calls:
            own_functions.refuse_unknown(expression.formula, scope)
        if expression.stated_in:
            self.expression = lists.stated_by_value(expression, scope)

    def value(self) -> Working:
        return self.shown(self.expression.formula.tree)

    def shown(self, formula: tree.Node) -> Working:
        """In the unit that the line asks for, or else the function that it is a call of."""
        working = self.work(formula)
        unit = self.expression.unit or own_functions.unit_of(formula, self.scope)
        if unit is None:
            return working
        is_mismatched = working.amount.quantity.dimension != unit.dimension
        is_own = self.where and self.expression.unit and unit.dimension != NUMBER
        return shown_in(
            working, unit, self._as_empirical(working, unit) if is_mismatched and is_own else ""
        )

    def _as_empirical(self, working: Working, unit: Unit) -> str:
        """The line as it is written for a formula whose constants hide units, if it may be one."""
        formula = self.expression.formula.tree
        if any(isinstance(n, tree.Number) and n.amount.unit.terms for n in tree.walk(formula)):
            return ""
        units = {name: step.amount.unit for name, step in working.operands.items()}
        units |= dict(self.expression.stated_in)
        stated = ", ".join(f"{name} in {each.text}" for name, each in units.items() if each.terms)
        return f"({to_text(formula)})*(1 {unit.text})" + f" with {stated}" * bool(stated)

    def condition(self) -> tuple[bool, tuple[Comparison, ...]]:
        return self._decide(self.expression.formula.tree), tuple(self.reasons)

    def work(self, formula: tree.Node) -> Working:
        worked, reasons, rows = (
            (formula, (), ()) if formula.is_arithmetic else self._resolved(formula)
        )
        operands = self.operands(worked)
        stated_in = self.expression.stated_in
        if stated_in:
            stated_in = tuple(pair for pair in stated_in if pair[0] in operands)
        values = self.values(operands)
        try:
            quantity = evaluate(worked, values)
        except InputError as error:
            substituted = to_text(substitution_at(worked, operands, stated_in))
            (problem,) = error.problems
            error.problems = [replace(problem, cause=f"{problem.cause}: {substituted}")]
            raise
        amount = self._amount(worked, quantity, operands)
        if not math.isfinite(quantity.value / amount.unit.factor):
            raise InputError(f"the result is too large: {to_text(worked)}")
        where = self.where
        warnings = tuple(radian_warnings(worked, operands, values, where)) if where else ()
        return Working(amount, formula, worked, operands, reasons, stated_in, where, warnings, rows)

    def _resolved(
        self, formula: tree.Node
    ) -> tuple[tree.Node, tuple[Comparison, ...], tuple[RowsRead, ...]]:
        first_reason, first_row, spent = len(self.reasons), len(self.rows), self.spent
        worked = self.resolve(formula)
        reasons = tuple(self.reasons[first_reason:])
        rows = table_reads.merged(self.rows[first_row:])
        del self.reasons[first_reason:], self.rows[first_row:]
        if self.spent > spent:
            self.spend(worked)
        return worked, reasons, rows

    def spend(self, node: tree.Node) -> tree.Node:
        """Counts a tree that was written out against the limit of the line."""
        self.spent += own_functions.size_of(node, self.spent)
        return node

    def resolve(self, node: tree.Node) -> tree.Node:
        """The tree of plain arithmetic that `node` comes to for the present values."""
        if node.is_arithmetic:
            return node
        match node:
            case tree.Conditional(then, condition, otherwise):
                return self.resolve(then if self._decide(condition) else otherwise)
            case tree.Call(function) if function in tree.ALGEBRA:
                with limited(algebra_limit(function)):
                    return closed_form(node, self)
            case tree.Call("interp"):
                return self._interpolated(node)
            case tree.Call() if node.is_aggregate:
                return self.resolve(lists.aggregated(node, self))
            case tree.Call(function) if function not in FUNCTIONS:
                return self._applied(node)
            case tree.Index():
                return self.resolve(lists.picked(node, self))
            case tree.Row():
                hint = "name it on a line of its own, or take its sum, min, max or count"
                raise InputError(f"{to_text(node)} is a list, where one value is needed", hint)
        return tree.map_children(node, self.resolve)

    def _interpolated(self, call: tree.Call) -> tree.Node:
        if found := table_reads.interpolated(call, self):
            return self.spend(found)
        at, *rows = lists.with_rows(call, self).arguments
        resolved = (self.resolve(at), *(tree.map_children(row, self.resolve) for row in rows))
        if self.where and not self.expression.stated_in:  # `with` takes the unit off a name
            points = (resolved[0], *tree.children(resolved[1]))
            refuse_other_scale(at, *(self.work(point).amount for point in points))
        call = tree.Call("interp", resolved)
        line = interpolation(call, self.values(self.operands(call)))
        return self.spend(line) if self.spent else line

    def _applied(self, call: tree.Call) -> tree.Node:
        function = own_functions.called(call, self.scope)
        for name, _ in self.expression.stated_in:
            if name in own_functions.names_read_by(call, self.scope):
                cause = f"'with' names {name}, which {call.function} also reads"
                raise InputError(cause, "give the call a line of its own")
        worked = self.resolve(self.spend(own_functions.body_of(call, self.scope)))
        for name, unit in function.stated_in:
            given = own_functions.bound(tree.Name(name), call, self.scope)
            own_functions.require(self.work(given).amount, unit, f"in {call.function}, {name}")
        if function.unit:
            own_functions.require(self.work(worked).amount, function.unit, to_text(call))
        return worked

    def operands(self, node: tree.Node) -> dict[str, Step]:
        if self.numerical:
            return {name: self.step(name) for name in node.names}
        return self.scope.steps_named(node.names)

    def step(self, name: str) -> Step:
        return self.numerical.get(name) or self.scope.step(name)

    def values(self, operands: dict[str, Step]) -> Values:
        values = {name: step.working.amount.quantity for name, step in operands.items()}
        for name, unit in self.expression.stated_in:
            if name in values:
                if values[name].dimension != unit.dimension:
                    kind = describe(values[name].dimension)
                    raise InputError(f"{name} is {kind}, and cannot be given in {unit.text}")
                values[name] = Quantity(values[name].value / unit.factor)
        return values

    def compare(self, operator: str, left: tree.Node, right: tree.Node) -> Comparison:
        written = tree.Operation(operator, left, right)
        return comparison_of(written, self.work(left), self.work(right), self.expression)

    def _decide(self, condition: tree.Node) -> bool:
        assert isinstance(condition, tree.Operation)
        if condition.operator == "and":
            return self._decide(condition.left) and self._decide(condition.right)
        if condition.operator == "or":
            return self._decide(condition.left) or self._decide(condition.right)
        comparison = self.compare(condition.operator, condition.left, condition.right)
        self.reasons.append(comparison)
        return comparison.holds

    def _amount(self, worked: tree.Node, quantity: Quantity, operands: dict[str, Step]) -> Amount:
        if isinstance(worked, tree.Number):
            return worked.amount
        if isinstance(worked, tree.Name) and not self.expression.stated_in:
            return operands[worked.name].amount
        if isinstance(worked, tree.Negation) and isinstance(worked.operand, tree.Number):
            _, unit, typed = worked.operand.amount
            if typed:
                return Amount(quantity, unit, "-" * (quantity.value < 0) + typed.lstrip("-"))
        return Amount(quantity, self.unit_for(worked, quantity, operands))

    def unit_for(self, worked: tree.Node, quantity: Quantity, operands: dict[str, Step]) -> Unit:
        if quantity.dimension == NUMBER:
            return angle_unit(worked, operands) or self.system.unit_for(NUMBER)
        if self.where is None:
            return self.system.unit_for(quantity.dimension)
        units = [step.amount.unit for step in operands.values()]
        return self.system.unit_like(quantity, [*units, *worked.units])


def comparison_of(
    written: tree.Operation, first: Working, second: Working, expression: Expression
) -> Comparison:
    """Compares the two sides of `written`, which is in `expression`, and shows them in one unit."""
    try:
        holds = compare(written.operator, first.amount.quantity, second.amount.quantity)
    except InputError as error:
        (problem,) = error.problems
        sides = f"'{to_text(written.left)}' and '{to_text(written.right)}'"
        raise InputError(f"{problem.cause}: {sides}", problem.hint) from None
    unit = first.amount.unit if first.amount.unit.terms else second.amount.unit
    if isinstance(written.left, (tree.Operation, tree.Call)) and second.amount.unit.terms:
        unit = second.amount.unit
    if expression.unit and expression.formula.tree == written:
        unit = expression.unit
    return Comparison(written.operator, shown_in(first, unit), shown_in(second, unit), holds)


def shown_in(working: Working, unit: Unit, empirical: str = "") -> Working:
    amount = working.amount
    if amount.unit is unit or amount.unit == unit:
        return working
    if amount.quantity.dimension != unit.dimension and amount.quantity != (0, NUMBER):
        raise InputError(
            f"the result is {describe(amount.quantity.dimension)}, "
            f"and {unit.text} is {describe(unit.dimension)}",
            f"check the units of the formula; if it is empirical, write it as {empirical}"
            if empirical
            else "check the units of the formula, or change the '-> unit'",
        )
    if not math.isfinite(amount.quantity.value / unit.factor):
        raise InputError(f"the result is too large to be given in {unit.text}")
    return Working(amount.to(unit), *_origin_of(working))
