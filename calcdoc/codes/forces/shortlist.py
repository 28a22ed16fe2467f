"""What one item takes, so far, of the thousands of sets that a typical joint has."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.forces.places import ForceSource, ForceTable


class Request(NamedTuple):
    """A reference to many places, whose formulas are `written` for the keys of `model`."""

    source: ForceSource
    table: ForceTable
    model: type[Forces]
    written: Mapping[str, object]
    in_service: bool


@dataclass
class Shortlist:
    """It is published on the sheet that the item's keys are read with.

    `names` are those of the sets that references give, in service and not. While it `is_sweeping`
    they give bare values, which are quick to read and have no origin to print.
    """

    requests: dict[Hashable, Request] = field(default_factory=dict)
    names: dict[bool, set[str]] = field(default_factory=lambda: {False: set(), True: set()})
    is_sweeping: bool = False
    already_read: dict[Hashable, Forces] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return sum(map(len, self.names.values()))

    def rows_of(self, table: ForceTable, *, in_service: bool) -> list[int]:
        """The extremes of each force are always among them."""
        names = self.names[in_service]
        names.update(table.names[row] for row in table.extremes)
        return [row for row, name in enumerate(table.names) if name in names]
