"""The nodes of a formula."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from calcdoc.quantities.units import Amount


@dataclass(frozen=True, slots=True)
class Number:
    """A number with its unit. In a substitution, `stands_for` is the name that it replaced."""

    amount: Amount
    stands_for: str = field(default="", compare=False)

    @property
    def digits(self) -> str:
        return self.amount.typed or repr(self.amount.magnitude)


@dataclass(frozen=True, slots=True)
class Name:
    """A value of this calculation (M_u) or of another item (cargas.M_u)."""

    name: str


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Negation:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Operation:
    """Arithmetic (+ - * / ^), a comparison (< <= > >= == !=), an equation (=), `and` or `or`."""

    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Row:
    """A row of a table, in square brackets."""

    cells: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Conditional:
    then: "Node"
    condition: "Node"
    otherwise: "Node"


Node: TypeAlias = Number | Name | Pi | Negation | Operation | Call | Row | Conditional

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
ALGEBRA = ("solve", "diff", "integrate")


def number(digits: str) -> Number:
    return Number(Amount.written(digits))


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Negation(operand):
            return (operand,)
        case Operation(_, left, right):
            return (left, right)
        case Call(_, nodes) | Row(nodes):
            return nodes
        case Conditional(then, condition, otherwise):
            return (then, condition, otherwise)
    return ()


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    match node:
        case Negation(operand):
            return Negation(change(operand))
        case Operation(operator, left, right):
            return Operation(operator, change(left), change(right))
        case Call(_, arguments):
            return replace(node, arguments=tuple(map(change, arguments)))
        case Row(cells):
            return Row(tuple(map(change, cells)))
        case Conditional():
            return Conditional(*map(change, children(node)))
    return node


def walk(node: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(children(current)))


def names(node: Node) -> tuple[str, ...]:
    """Each name once, in reading order."""
    return tuple(dict.fromkeys(n.name for n in walk(node) if isinstance(n, Name)))


def replace_names(node: Node, change: Callable[[Name], Node]) -> Node:
    if isinstance(node, Name):
        return change(node)
    return map_children(node, lambda child: replace_names(child, change))


def substitute(node: Node, name: str, value: Node) -> Node:
    return replace_names(node, lambda found: value if found.name == name else found)
