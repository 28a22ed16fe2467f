"""Which lines of a calculation read which, and which of them the other entries go with."""

from collections.abc import Callable, Container, Iterable, Iterator, Sequence

from calcdoc.render.outline.influence import weighty
from calcdoc.sheet import records
from calcdoc.sheet.records import Check, Entry, Heading, Part, Step


def read_by(entry: object) -> Iterator[Step]:
    comparisons: Iterable[records.Comparison] = ()
    match entry:
        case Step(working=working):
            yield from read_by(working)
        case records.Working(operands=operands, reasons=comparisons):
            yield from operands.values()
        case records.Decision(reasons=comparisons):
            pass
        case Check(comparison=comparison) if comparison:
            comparisons = (comparison,)
    for one in comparisons:
        yield from (*read_by(one.left), *read_by(one.right))


class Chain:
    """Entries of one item, with every step of it that they read, however indirectly.

    It `ends_at` the steps that are printed without their working. If it `keeps_to_weight`, it also
    ends at the values that hardly move the line which reads them.
    """

    def __init__(
        self,
        item_id: str,
        entries: Iterable[Entry] = (),
        ends_at: Callable[[Step], bool] = lambda _: False,
        keeps_to_weight: bool = False,
    ) -> None:
        self._ends_at, self._keeps_to_weight = ends_at, keeps_to_weight
        self._prefix = f"{item_id}."
        self._held: dict[int, Entry] = {}  # by identity: two notes may be equal
        self._mentioned: set[int] = set()
        self.add(entries)

    def __contains__(self, entry: object) -> bool:
        return id(entry) in self._held

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._held.values())

    def add(self, entries: Iterable[Entry]) -> None:
        pending = list(entries)
        while pending:
            if self.works_out(entry := pending.pop()):
                continue
            self._held[id(entry)] = entry
            self._mentioned.discard(id(entry))
            if isinstance(entry, Step) and self._ends_at(entry):
                continue
            own = [s for s in read_by(entry) if s.key.startswith(self._prefix) or not s.key]
            followed = weighty(entry) if self._keeps_to_weight else own
            pending += (step for step in own if step in followed)
            self.mention(step for step in own if step not in followed)

    def mention(self, steps: Iterable[Step]) -> None:
        """Holds their values alone, unless another line needs their working. A default has it."""
        for step in steps:
            if step.assumed or not step.working.operands:
                self.add([step])
            elif step not in self:
                self._held[id(step)] = step
                self._mentioned.add(id(step))

    def works_out(self, entry: object) -> bool:
        return id(entry) in self._held and id(entry) not in self._mentioned


def companions(
    entries: Sequence[Entry], lines: Container[Entry]
) -> Iterator[tuple[Entry, list[Entry]]]:
    """Each entry that is not among the `lines`, with those that it explains.

    They are the ones after it, up to the next check or heading. Failing those they are the ones
    before it under its heading, and it may have none.
    """
    waiting: list[tuple[Entry, list[Entry]]] = []
    before: list[Entry] = []
    for entry in (*entries, Heading("")):
        if entry in lines:
            before.append(entry)
            for _, owners in waiting:
                owners.append(entry)
        elif not isinstance(entry, Heading | Part):
            waiting.append((entry, []))
        if isinstance(entry, Heading | Part | Check):
            yield from ((each, owners or list(before)) for each, owners in waiting)
            waiting = []
            before = before if isinstance(entry, Check) else []
