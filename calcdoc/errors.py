"""Bad input, and where it was written."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from itertools import groupby, islice
from pathlib import PurePath
from typing import Final, Literal, TypeAlias

# Only the problems that some code must recognise have a kind.
ProblemKind: TypeAlias = Literal[
    "",
    "ambiguous-number",
    "cell-without-value",
    "hinged-rotation",
    "long-seat",
    "mixed-scales",
    "no-code",
    "unknown-id",
    "unknown-name",
]

MOST_PROBLEMS = 100
_AROUND_CARET = 80
_LONGEST_TEXT = 1000
_MOST_COMPARED = 2000  # comparing words is slow


# A force table has one for each value, and a frozen dataclass takes four times as long to make.
@dataclass(slots=True, unsafe_hash=True)
class Location:
    """A place in a project. `file` is relative to the main file's folder; lines count from 1."""

    file: Final[str]
    line: Final[int]
    column: Final[int] = 0
    source: Final[str] = field(default="", compare=False)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


@dataclass(frozen=True, slots=True)
class Problem:
    """One error or warning, in English. After one that `is_final`, no more are looked for.

    The program tells one problem from another by its `kind`, and never by its words.
    """

    cause: str
    hint: str = ""
    where: Location | None = None
    is_final: bool = False
    kind: ProblemKind = field(default="", compare=False)

    def __str__(self) -> str:
        head = f"{self.where}: {self.cause}" if self.where else self.cause
        return f"{head}\n  hint: {self.hint}" if self.hint else head

    def lines(
        self, folder: PurePath, label: str = "", say: Callable[[str], str] = str
    ) -> list[str]:
        """With the source line, and the file by its path from where `folder` is seen.

        `say` gives each English text in the reader's language.
        """
        where = self.where
        place = f"{folder / where.file}:{where.line}" if where else "calcdoc"
        lines = [f"{place}: {label and say(label)}{_shortened(say(self.cause))}"]
        if where and where.source.strip():
            lines += _pointed_at(where.source, min(where.column, len(where.source)))
        if self.hint:
            lines.append(f"  {say('hint: ')}{_shortened(say(self.hint))}")
        return lines


def _pointed_at(source: str, column: int) -> list[str]:
    start = max(column - _AROUND_CARET, 0)
    shown = f"{'...' * bool(start)}{source[start : column + 2 * _AROUND_CARET]}"
    return [f"    {shown}", f"    {' ' * (column - start + 3 * bool(start))}^"]


def _shortened(text: str) -> str:
    half = _LONGEST_TEXT // 2
    return text if len(text) <= _LONGEST_TEXT else f"{text[:half]}...{text[-half:]}"


class InputError(ValueError):
    """The project cannot be calculated as it is written. `problems` lists every cause found."""

    def __init__(
        self,
        cause: str,
        hint: str = "",
        where: Location | None = None,
        *,
        offset: int = 0,
        kind: ProblemKind = "",
    ) -> None:
        super().__init__(cause)
        self.problems = [Problem(cause, hint, where, kind=kind)]
        # Columns into the text being read, for whoever knows where that text starts.
        self.offset = offset

    @classmethod
    def of(cls, problems: Sequence[Problem]) -> "InputError":
        """With no problems, it stands for one that has been reported elsewhere."""
        error = cls(problems[0].cause if problems else "")
        error.problems = list(dict.fromkeys(problems))
        return error

    @property
    def is_final(self) -> bool:
        return len(self.problems) >= MOST_PROBLEMS or any(p.is_final for p in self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def locate(self, where: Location | None) -> None:
        if where is not None:
            where = replace(where, column=where.column + self.offset)
            self.problems = [replace(p, where=p.where or where) for p in self.problems]


class located:
    """Places at `where` the errors that do not know their own place.

    It surrounds every value that is read, and a class is much quicker than `contextmanager`.
    """

    def __init__(self, where: Location | None) -> None:
        self._where = where

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, InputError):
            error.locate(self._where)


def suggest(word: str, known: Iterable[str]) -> str:
    """A hint with the nearest known word, or with all of them when they are few."""
    options = list(islice(known, _MOST_COMPARED))
    if found := nearest(word, options):
        return f"did you mean '{found}'?"
    return f"known: {', '.join(options)}" if 0 < len(options) <= 16 else ""


def nearest(word: str, known: Iterable[str]) -> str:
    """The known word that is most like this one, or an empty text if none is near."""
    word, options = word[:80], list(islice(known, _MOST_COMPARED))
    folded = {option.casefold(): option for option in reversed(options)}
    found = get_close_matches(word, options, n=1, cutoff=0.9) or [
        folded[match] for match in get_close_matches(word.casefold(), folded, n=1, cutoff=0.5)
    ]
    return found[0] if found else ""


def mistyped(word: str, known: Iterable[str]) -> str:
    """The known word that this is with a letter doubled or two neighbours swapped, if any.

    Among units and functions, a word that is merely near is usually another thing.
    """
    word = word[:80].casefold()
    slips = {word[:i] + word[i + 1] + word[i] + word[i + 2 :] for i in range(len(word) - 1)}
    slips.add("".join(letter for letter, _ in groupby(word)))
    found = [option for option in known if option.casefold() in slips]
    return found[0] if len(found) == 1 else ""


class FormatUnavailable(InputError):
    """This machine lacks a library that the format needs. The project is not at fault."""


class Problems:
    """Gathers the errors of several attempts, to report them all in one run."""

    def __init__(self) -> None:
        self._found: list[Problem] = []
        self._failed = False

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._found += error.problems
            self._failed = True
            if error.is_final or len(self._found) >= MOST_PROBLEMS:
                raise InputError.of(self._found) from None

    def raise_any(self) -> None:
        if self._failed:
            raise InputError.of(self._found)
