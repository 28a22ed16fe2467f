"""Writes hundreds of combinations as a few patterns, such as 1.2·D + [0.5·S] ± E_i."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import NamedTuple

from calcdoc.codes.combining.load_cases import Combination, LoadCase
from calcdoc.structures.wording import quoted

_MOST_RUNS = 6
_ABSENT = frozenset({0.0})


class Pattern(NamedTuple):
    """`factors` holds those that each term may take. It stands for every choice among them."""

    factors: Mapping[str, frozenset[float]]
    citation: str
    names: tuple[str, ...]

    def written(self, mark: str) -> str:
        """A term in brackets acts in some of its combinations, and not in the others."""
        terms = []
        for word, factors in self.factors.items():
            if acting := factors - _ABSENT:
                size = abs(min(acting))
                sign = "±" if len(acting) > 1 else "−" if min(acting) < 0 else "+"
                term = f"{size:.6g}·".replace(".", mark) * (size != 1) + word
                terms.append(f"{sign}\u00a0{f'[{term}]' if 0 in factors else term}")
        return " ".join(terms).removeprefix("+\u00a0")

    @property
    def numbers(self) -> str:
        """Its combinations, less their suffixes: `U4` a `U6` for U4_W1, U4_W2, U5_W1..."""
        stems = (re.sub(r"^([A-Z]+\d+)_.*", r"\1", name) for name in self.names)
        runs: list[list[str]] = []
        for name in sorted(set(stems), key=lambda name: (len(name), name)):
            if runs and name == re.sub(r"\d+$", lambda n: str(int(n[0]) + 1), runs[-1][-1]):
                runs[-1].append(name)
            else:
                runs.append([name])
        parts = [f"`{run[0]}` a `{run[-1]}`" if len(run) > 2 else quoted(run) for run in runs]
        return ", ".join(parts if len(parts) <= _MOST_RUNS else [*parts[:2], "…", parts[-1]])


def words_for(cases: Sequence[LoadCase]) -> dict[str, str]:
    """How each case is written. Those that never act together share a word, such as W_i."""
    counts = Counter(case.exclusive for case in cases if case.exclusive)
    firsts = {case.exclusive: case for case in reversed(cases)}
    shared = (word for word, count in counts.items() if count > 1)
    words = {w: f"{firsts[w].kind or 'Q'}_{index}" for w, index in zip(shared, cycle("ijkmn"))}
    return {case.name: words.get(case.exclusive, f"`{case.name}`") for case in cases}


def patterns_of(combinations: Sequence[Combination], words: Mapping[str, str]) -> list[Pattern]:
    """Joins those that differ only in which rival acts, in one sign, or in lacking one term."""
    found: dict[object, Pattern] = {}
    for each in combinations:
        factors = dict.fromkeys(words.values(), _ABSENT)
        acting = [words[case] for case in each.factors]
        for case, factor in each.factors.items():
            # A project's own combination may add up two rivals.
            factors[words[case] if acting.count(words[case]) == 1 else f"`{case}`"] = frozenset(
                {factor}
            )
        _join(found, Pattern(factors, str(each.citation), (each.name,)), "")
    for word in reversed(dict.fromkeys(words.values())):
        patterns, found = found.values(), {}
        for pattern in patterns:
            _join(found, pattern, word)
    return list(found.values())


def _join(found: dict[object, Pattern], pattern: Pattern, word: str) -> None:
    """Adds it to the pattern that differs from it only in that term, if they can be one."""
    key = pattern.citation, *(item for item in pattern.factors.items() if item[0] != word)
    if other := found.get(key):
        joined = {word: other.factors[word] | pattern.factors[word]} if word else {}
        if len({abs(factor) for factor in joined.get(word, ())} - _ABSENT) > 1:
            found[key, pattern.names] = pattern
            return
        pattern = Pattern({**other.factors, **joined}, other.citation, other.names + pattern.names)
    found[key] = pattern
