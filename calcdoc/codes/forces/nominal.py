"""Typed forces that read load cases or service values, or whose sets are named for them."""

import re
from math import isclose
from typing import Any

from calcdoc.codes.forces.origin import Forces
from calcdoc.errors import Location, Problem
from calcdoc.sheet import Sheet, Working

# Wind and earthquake may take a factor of 1, and these never do where they govern.
_OF_CASE = re.compile(r"[^.]+\.((?:D|L|Lr|S|R)(?:\d+|_\w+)?|ELS\d\w*)\.[^.]+\..+")
_DEAD = r"s?dl?|dead|gk?|c[mp]|concarga|pp|peso ?propio|(carga ?)?(muerta|permanente)"
_VARIABLE = (
    r"l|ll|live|lr|s|r|[we][xy]?|qk?|su|sc|cv|n|v|uso|sobrecarga( de \w+)?|(carga ?)?viva|nieve|"
    r"viento|sismo"
)
_SERVICE = (
    r"(els|sls|servicio|service)[ -]?(c|f|qp|cp|rara|(car|char|fre|cuasi|casi|quasi)[\w -]*)?"
)


def warn_of_nominal_forces(s: Sheet, inputs: Any) -> None:
    """Warns once for each load case that stands unfactored among the factored forces."""
    bars = getattr(inputs, "bars", None)  # those of a gusset name their sets alike
    pieces = bars.values() if isinstance(bars, dict) else [inputs]
    loaded = [one for one in pieces if isinstance(getattr(one, "forces", None), dict)]
    found: dict[str, tuple[str, Location | None]] = {}
    for forces in (forces for one in loaded for forces in one.forces.values()):
        if not isinstance(forces, Forces) or forces.origin.route != "typed":
            return
        for key, given in forces:
            for value in given if isinstance(given, tuple) else (given,):
                if isinstance(value, Working) and (case := _case_of(value)):
                    found.setdefault(case, (key, value.where))
    for case, (key, where) in found.items():
        problem = Problem(
            f"'{key}' is the unfactored value of {case}",
            "forces are factored: read a combination, or write its factors",
            where,
        )
        s.warn(f"El esfuerzo `{key}` es el de `{case}`, sin mayorar.", problem)
    if loaded and _are_unfactored(sets := list(loaded[0].forces)):
        problem = Problem(
            f"the sets of 'forces' are named as unfactored loads: {', '.join(sets)}",
            "each set is checked alone, as one factored combination",
            loaded[0].where("forces"),
        )
        names = ", ".join(f"`{name}`" for name in sets)
        s.warn(
            f"Los esfuerzos llevan nombres de cargas sin mayorar ({names}). Cada juego se verifica "
            "por separado, como una combinación ya mayorada.",
            problem,
        )


def _are_unfactored(names: list[str]) -> bool:
    """Whether all are service states, or all are load cases with a dead one among them."""
    terms = (term for name in names for term in name.split("+"))  # as in D+L
    plain = [term.strip().casefold().replace("_", " ") for term in terms]
    dead, variable, service = (
        sum(bool(re.fullmatch(rf"({pattern}) ?\d*", name)) for name in plain)
        for pattern in (_DEAD, _VARIABLE, _SERVICE)
    )
    if dead and variable:
        return dead + variable == len(plain)
    return 0 < service == len(plain)


def _case_of(working: Working) -> str:
    """Names the load cases whose values add up to this one, each with a factor of 1."""
    steps = working.operands.values()
    paths = [_OF_CASE.fullmatch(step.key) for step in steps]
    total = abs(sum(step.value for step in steps))
    if total and all(paths) and isclose(abs(working.value), total):
        return " + ".join(path[1] for path in paths if path)
    return ""
