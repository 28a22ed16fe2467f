"""The values of the 2005 edition that only one source gives, and that a project may replace."""

from collections.abc import Callable

from calcdoc.codes.actions.minimums import dispute_if_less
from calcdoc.codes.cirsoc102.code import is_2025
from calcdoc.codes.cirsoc102.inputs import Exposed, Gusted
from calcdoc.sheet import Sheet, Step

_KEYS = ("w_min", "C_f", "GC_p", "centre_of_pressure")


def refuse_under_2025(s: Sheet, keys: Exposed) -> None:
    if is_2025(s):
        own = (key for key in _KEYS if key in keys.model_fields_set)
        keys.refuse(own, "replaces a value of the 2005 edition, and this item follows that of 2025")


def note_one_source(s: Sheet, subject: str) -> None:
    s.note(
        f"Para {subject} [[de la edición 2005 se contó con una sola fuente|se sigue la edición "
        "2005]]."
    )


def replaceable(s: Sheet, keys: Gusted, key: str, name: str, found: Callable[[str], Step]) -> Step:
    """Defines `name` by `found`, or as the key gives it. A smaller value needs a justification."""
    if not (typed := getattr(keys, key)):
        return found(name)
    own = found(f"{name}_0")
    step = s.input(name, typed, f"{own.description}, según el proyecto")
    sign = "-" * (own.value < 0)
    dispute_if_less(s, sign + name, sign + own.name, keys.justification, key)
    return step


def least_pressure(s: Sheet, keys: Gusted) -> Step:
    """Defines w_min, which acts on the area that faces the wind."""

    def own(name: str) -> Step:
        return s.let(f"{name} = 0.5 kN/m2 -> kN/m2", "Carga mínima de viento")

    note_one_source(s, "la carga mínima")
    return replaceable(s, keys, "w_min", "w_min", own)
