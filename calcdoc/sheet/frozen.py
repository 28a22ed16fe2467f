"""A quick way to make the frozen records that a building has a million of."""

from collections.abc import Callable
from dataclasses import MISSING, field, fields, make_dataclass
from typing import Any, ParamSpec, TypeVar, cast

Fields = ParamSpec("Fields")
Record = TypeVar("Record")


def maker(frozen: Callable[Fields, Record]) -> Callable[Fields, Record]:
    """A constructor for a `dataclass(frozen=True, slots=True)`, four times as quick as its own.

    A frozen dataclass sets each field by a call that gets round its own guard. Here the instance
    starts as a twin without the guard, and takes the frozen class once its fields are set.
    """
    cls: Any = frozen
    own = [(each.name, each.type, _default_of(each)) for each in fields(cls)]
    setter: Any = make_dataclass(cls.__name__, [*own, ("becomes", type, field(default=cls))])
    # The last assignment of `__init__`, to `becomes`, is one to `__class__`.
    namespace = {"__slots__": cls.__slots__, "becomes": vars(object)["__class__"]}
    twin = type(cls.__name__, (), {**namespace, "__init__": setter.__init__})
    return cast(Callable[Fields, Record], twin)


def _default_of(given: Any) -> Any:
    if given.default_factory is MISSING:
        return field(default=given.default)
    return field(default_factory=given.default_factory)
