"""Frozen records that are quick to make."""

from dataclasses import MISSING, dataclass, field, fields, make_dataclass
from typing import Any, TypeVar, dataclass_transform

Record = TypeVar("Record")


@dataclass_transform(eq_default=False, frozen_default=True, field_specifiers=(field,))
def record(cls: type[Record]) -> type[Record]:
    """`dataclass(frozen=True, slots=True, eq=False)`, made in a third of the time.

    A frozen dataclass sets each field by a call that gets round its own guard. Here the instance
    starts as a draft without the guard, and takes the frozen class once its fields are set.
    """
    frozen: Any = dataclass(frozen=True, slots=True, eq=False)(cls)

    def freeze(self: object) -> None:
        self.__class__ = frozen

    plain = make_dataclass(
        cls.__name__,
        [(each.name, each.type, _default_of(each)) for each in fields(frozen)],
        namespace={"__post_init__": freeze},
        repr=False,
        eq=False,
    )
    unguarded = {
        "__slots__": (),
        "__setattr__": object.__setattr__,
        "__delattr__": object.__delattr__,
        "__init__": vars(plain)["__init__"],
        "__post_init__": freeze,
    }
    draft = type(cls.__name__, (frozen,), unguarded)
    frozen.__new__ = lambda *_, **__: object.__new__(draft)
    made: type[Record] = frozen
    return made


def _default_of(given: Any) -> Any:
    if given.default_factory is MISSING:
        return field(default=given.default)
    return field(default_factory=given.default_factory)
