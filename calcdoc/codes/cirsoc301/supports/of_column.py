"""`column: P1.columns`: a base takes its column from a model, and usual details for the rest."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from calcdoc.codes.cirsoc301.supports.base_input import BaseForces, BasePlate
from calcdoc.codes.forces.force_references import source_for
from calcdoc.codes.forces.places import ForceSource, ModelledBar
from calcdoc.codes.joining.sheets import length_of
from calcdoc.codes.pieces.bolt_input import Size
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.registry import Surroundings
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys, Scalar, where_of, with_keys
from calcdoc.inputs.fields import Count, Length
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Status
from calcdoc.steel.shapes import RoundBar

_MM = 1e-3
# Two chords lie along the plate, and across the web of the model's bar.
_TURNED = {"M_x": "M_weak", "V_y": "V_weak", "M_y": "M_strong", "V_x": "V_strong", "T": "M_y"}
_BY_HAND = "give the base its 'chords' and its 'forces' instead"
_BREAKOUT = ("Desprendimiento del hormigón", "Tracción con corte en el anclaje")
_OF_BARS = ("Armadura del anclaje", "Tracción con corte en el anclaje")


class _Sides(Model):
    length: Length
    b: Length


class _Rods(Model):
    size: Size
    count: Count
    edge: Length | None = None


def with_column(keys: Keys, around: Surroundings) -> Keys:
    if "column" not in keys:
        return keys
    place, reading = keys["column"], around.reading
    with located(where_of(place)):
        for key in (key for key in ("section", "chords", "forces") if key in keys):
            raise InputError(f"'column' already gives the '{key}'", "remove one of the two keys")
        source = source_for(reading, place, BaseForces) if isinstance(place, Scalar) else None
        if not (isinstance(place, Scalar) and source and source.standing):
            hint = "name a group such as P1.columns, or a support such as P1.A"
            raise InputError("'column' names nothing that stands on a support", hint)
        names = source.places.names if source.places else (place,)
        every = (reading.sheet.published(ForceSource, name) for name in names)
        bars = [each.standing for each in every if each and each.standing]
        shapes = [_column_keys(bar, source, keys) for bar in bars]
        if any(_sizes(each) != _sizes(shapes[0]) for each in shapes):
            hint = "name the supports of each under the frame's 'joints'"
            raise InputError(f"the columns of '{place}' differ in section", hint)
    added: dict[str, Any] = {**shapes[0], "forces": place}
    if source.is_spatial and "chords" in added and "b" not in added["chords"]:
        formulas = {"of": place, "compression": "N_c", "tension": "N_t", **_TURNED}
        pairs = ((Scalar(k, place.where), Scalar(v, place.where)) for k, v in formulas.items())
        added["forces"] = Keys(pairs, place.where)
    if "count" not in keys:
        added["count"] = str(len(names))
    if "steel" not in keys:
        of_project = reading.project_keys.get("steel")
        added |= {"steel": bars[0].steel} if bars[0].steel and not of_project else {}
    reading.key_use.used.update(filter(None, (where_of(key) for key in keys if key == "column")))
    return _with_usual_details(with_keys(keys, **added), around)


def _column_keys(bar: ModelledBar, source: ForceSource, keys: Keys) -> dict[str, Any]:
    if not bar.built:
        return {"section": GivenSection(bar.section)}
    given = dict(bar.built.inputs)
    chords: dict[str, Any]
    if "chord" not in given:  # of `built_up`
        sides = (given["h_x"] or given["h"], given["h"])[:: -1 if bar.built.is_turned else 1]
        chords = {"count": "2", "section": given["section"], "h": given["h"]}
        if given["chords"] and given["chords"].value == 4:
            chords |= {"count": "4", "h": sides[0], "b": sides[1]}
        elif not bar.built.is_turned and not source.is_spatial:
            raise InputError("these two chords bend about their material axis", _BY_HAND)
    elif given["shape"] in ("rectangular", "triangular") and not given["bottom_chord"]:
        count = "4" if given["shape"] == "rectangular" else "3"
        chords = {"count": count, "h": given["h"], "b": given["b"], "section": given["chord"]}
        if isinstance(shape := given["chord"].section.shape, RoundBar):
            chords = {**chords, "diameter": length_of(shape.depth)}
            del chords["section"]
    else:
        raise InputError("a base has no method for this lattice", _BY_HAND)
    return {"chords": with_keys(Keys((), keys.where), **chords)}


def _sizes(keys: object) -> object:
    if isinstance(keys, dict):
        return {key: _sizes(value) for key, value in keys.items()}
    return keys.section.shape if isinstance(keys, GivenSection) else getattr(keys, "value", keys)


def _with_usual_details(keys: Keys, around: Surroundings) -> Keys:
    """Two rows of headed anchors, a pedestal that covers them, and fillets all round."""
    plate, anchors, concrete = (keys.get(key) for key in ("plate", "anchors", "concrete"))
    if not isinstance(plate, Keys):
        return keys
    sides, said, margin = around.read(_Sides, plate), [], 75 * _MM
    if isinstance(anchors, Keys):
        rods = around.read(_Rods, anchors)
        d, per_row = rods.size.diameter, round(rods.count.value) // 2
        edge = rods.edge.value if rods.edge else _rounded(max(50 * _MM, 2 * d), 5)
        usual: dict[str, Any] = {"type": "hooked" if "hook" in anchors else "headed"}
        usual["embedment"] = length_of(_rounded((30 if "hook" in anchors else 24) * d, 50))
        if per_row > 1 or (per_row and "spacing" not in anchors):
            usual["edge"] = length_of(edge)
        if per_row > 1:
            usual["spacing"] = length_of((sides.b.value - 2 * edge) / (per_row - 1))
        steel = keys.get("steel") or around.reading.project_keys.get("steel", (None,))[0]
        usual |= {"steel": steel} if steel and "grade" not in anchors else {}
        usual = {key: value for key, value in usual.items() if key not in anchors}
        keys, margin = (
            with_keys(keys, anchors=with_keys(anchors, **usual)),
            max(margin, 7 * d - edge),
        )
        said += ["los datos de los pernos que no se dieron"] * bool(usual)
    if not concrete and "concrete" in around.reading.project_keys:
        concrete = around.reading.project_keys["concrete"][0]
        around.reading.key_use.inherited.add("concrete")
    if isinstance(concrete, Scalar):
        concrete = Keys([(Scalar("f_c", concrete.where), concrete)], concrete.where)
    if isinstance(concrete, Keys) and not ("length" in concrete or "b" in concrete):
        block = {key: length_of(_rounded(side.value + 2 * margin, 50)) for key, side in sides}
        keys = with_keys(keys, concrete=with_keys(concrete, **block))
        said.append("los lados del fuste")
    if "welds" not in keys:
        column: Any = keys.get("chords", keys)
        shape = column["section"].section.shape if "section" in column else None
        thinnest = getattr(shape, "t_w", shape.max_thickness) if shape else column["diameter"].value
        leg = length_of(min(math.ceil(thinnest / _MM - 1e-6) - 1, 8) * _MM or 2 * _MM)
        electrode = {} if "electrode" in around.reading.project_keys else {"electrode": "E70"}
        keys = with_keys(keys, welds=with_keys(Keys((), keys.where), leg=leg, **electrode))
        said.append("los filetes")
    if said:
        around.sheet.note(f"Se adoptan valores usuales para {_listed(said)}.", "assumption")
    return keys


def with_reinforcement(
    keys: Keys, around: Surroundings, run: Callable[[Sheet, BasePlate], None]
) -> Keys:
    """Where the concrete alone breaks out, bars and ties take the anchors' forces."""
    anchors, concrete = keys.get("anchors"), keys.get("concrete")
    if not ("column" in keys and isinstance(anchors, Keys) and isinstance(concrete, Keys)):
        return keys
    if "reinforcement" in anchors:
        return keys

    def fails(trial: Keys, names: tuple[str, ...]) -> bool:
        run(s := around.sheet.scratch(sees="items"), around.read(BasePlate, trial))
        return any(c.status is Status.FAIL and c.name.startswith(names) for c in s.verdict.checks)

    try:
        if not fails(keys, _BREAKOUT):
            return keys
        for trial in _reinforced(keys, around.read(BasePlate, keys)):
            if not fails(trial, _OF_BARS):
                break
    except InputError:
        return keys  # the check itself reports it
    words = "El hormigón solo no toma la fuerza de los pernos: se adopta la armadura que se indica."
    around.sheet.note(words, "assumption")
    return trial


def _reinforced(keys: Keys, base: BasePlate) -> Iterator[Keys]:
    """From two bars beside each anchor to four, hooked at both ends."""
    anchors, concrete = keys["anchors"], keys["concrete"]
    assert base.anchors
    assert isinstance(anchors, Keys)
    assert isinstance(concrete, Keys)
    count, embedment = round(base.anchors.count.value), base.anchors.embedment.value
    for each, size, tie in ((2, 12, 10), (3, 12, 10), (3, 16, 12), (4, 16, 12)):
        bars = {"bars": f"{each * count} Ø{size}", "ties": f"3 Ø{tie}", "hooked": "true"}
        distance = length_of(min(150 * _MM, embedment / 2))
        given = with_keys(Keys((), anchors.where), **bars, distance=distance)
        hook = 0.24 * 420 * size * _MM / math.sqrt(base.concrete.f_c.value / 1e6)
        depth = length_of(_rounded(embedment + 85 * _MM + max(hook, 150 * _MM), 50))
        block = concrete if "depth" in concrete else with_keys(concrete, depth=depth)
        yield with_keys(keys, anchors=with_keys(anchors, reinforcement=given), concrete=block)


def _rounded(length: float, step: int) -> float:
    """Up to a whole number of steps of so many millimetres."""
    return math.ceil(length / (step * _MM) - 1e-6) * step * _MM


def _listed(words: list[str]) -> str:
    return " y ".join(filter(None, (", ".join(words[:-1]), words[-1])))
