"""Holds the loads of an item that has its own `site` against those of the project's."""

from contextlib import suppress
from typing import Any

from calcdoc.codes.registry import CheckType, Surroundings
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.data import Keys, with_keys
from calcdoc.quantities.dimensions import FORCE, STRESS
from calcdoc.sheet import Sheet

_ROUNDING = 1.02
# Besides pressures and forces: the wind's speed, the seismic zone and the seismic coefficient.
_OTHER_MEASURES = ("V", "zone", "C")


def warn_of_milder_site(check: CheckType[Any], data: Keys, around: Surroundings) -> None:
    own, shared = data.get("site"), around.reading.project_keys.get("site", (None,))[0]
    if not (isinstance(own, Keys) and isinstance(shared, Keys)) or own == shared:
        return
    # Where the project's site is not enough for this item, the item's own completes it.
    for site in (shared, Keys({**own, **shared}.items(), shared.where)):
        with suppress(InputError):
            other = around.sheet.scratch(sees="items")
            check.run(other, around.read(check.inputs, with_keys(data, site=site)))
            if _is_milder(around.sheet, other):
                around.sheet.warn(
                    "Este ítem tiene un emplazamiento propio, que da acciones menores que el del "
                    "proyecto.",
                    Problem(
                        "this item's 'site' gives smaller loads than the project's",
                        "remove it, unless the item stands somewhere else",
                        own.where,
                    ),
                )
            return


def _is_milder(own: Sheet, other: Sheet) -> bool:
    return any(
        abs(other.own_steps[name].value) > _ROUNDING * abs(step.value)
        for name, step in own.own_steps.items()
        if name in other.own_steps
        and (name in _OTHER_MEASURES or step.working.amount.quantity.dimension in (STRESS, FORCE))
    )
