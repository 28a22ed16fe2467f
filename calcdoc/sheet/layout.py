"""The entries of a sheet, and the ways to print them in another order than they were made."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Literal

from calcdoc.sheet.figures import Drawing, Panels, Plot
from calcdoc.sheet.records import Entry, Figure, Leaf, Piece, Routine, Use, entries_of, new_heading
from calcdoc.sheet.verdicts import Verdict, verdict_of


class Layout:
    """The half of a `Sheet` that holds what is printed."""

    _entries: list[Entry]

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self._entries)

    @property
    def printed(self) -> tuple[Entry, ...]:
        """The entries so far, in order. Each closed part is one entry."""
        return tuple(self._entries)

    def recorded(self, kind: type[Leaf]) -> list[Leaf]:
        """The entries of one kind so far, with those of the closed parts."""
        return entries_of(kind, self._entries)

    def heading(self, text: str) -> None:
        self._entries.append(new_heading(text))

    def figure(
        self, caption: str, content: Drawing | Panels | Plot, *, sideways: bool = False
    ) -> None:
        self._entries.append(Figure(caption, content, sideways=sideways))

    def count(self, used: Use | Piece) -> None:
        """Records a section, a material or a piece of steel for the project's own tables."""
        self._entries.append(used)

    def place(self, *entries: Entry) -> None:
        """Prints entries that are already made, such as those that were held `aside`."""
        self._entries += entries

    @contextmanager
    def aside(self) -> Iterator[list[Entry]]:
        """Moves what the block records to the list that it gives, for a later `place`."""
        held: list[Entry] = []
        start = len(self._entries)
        yield held
        held += self._entries[start:]
        del self._entries[start:]

    @contextmanager
    def at_top(self) -> Iterator[None]:
        """Prints what the block records ahead of everything else."""
        with self.aside() as held:
            yield
        self._entries[:0] = held

    @contextmanager
    def routine(self, under: Literal["governing", "brief"] = "governing") -> Iterator[None]:
        """From that detail down, paper leaves out what the block records, and a screen folds it.

        Checks, data, assumptions, departures and warnings are shown as they always are.
        """
        with self.aside() as held:
            yield
        self.place(*held, Routine(tuple(held), under == "brief"))

    def routine_so_far(self) -> None:
        """As `routine`, for all that this sheet holds."""
        self.place(Routine(self.printed))

    def drop(self, is_unwanted: Callable[[Entry], bool]) -> None:
        """Takes entries off the page. It does not look inside closed parts."""
        self.rewrite(lambda entry: () if is_unwanted(entry) else (entry,))

    def rewrite(self, change: Callable[[Entry], Iterable[Entry]]) -> None:
        """Replaces each entry with those that `change` gives for it."""
        self._entries[:] = [new for entry in self._entries for new in change(entry)]
