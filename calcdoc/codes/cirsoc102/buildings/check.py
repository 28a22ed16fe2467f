"""`check: wind`: from the site and the building to its load cases."""

from calcdoc.codes.actions.action import Action, ActionCase, OnFaces
from calcdoc.codes.actions.drawings import plan_drawing, section_drawing
from calcdoc.codes.actions.surfaces import resultant
from calcdoc.codes.actions.totals import print_totals
from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc102 import enclosure, gust, pressure
from calcdoc.codes.cirsoc102.buildings import cases, free_roof, roofs, walls
from calcdoc.codes.cirsoc102.buildings.closed import pressures_by_axis
from calcdoc.codes.cirsoc102.buildings.inputs import WindOnBuilding
from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Sheet

_CLADDING = 65, "CIRSOC 102-2025, 5.2.3"


def _run(s: Sheet, keys: WindOnBuilding) -> None:
    keys = enclosure.as_the_earlier_item(s, keys)
    building = enclosure.enter_shape(s, keys)
    wind = pressure.enter_wind(s, keys, 0.85, "h")
    pressure.velocity_pressure(s, wind, "h", "h", "a la altura h")
    if is_free := enclosure.is_free_roof(s, keys, building):
        rigid = gust.is_rigid(s, keys)
        found = free_roof.free_roof_cases(s, keys, building, wind, rigid)
        s.heading("Casos de carga")
    else:
        keys.refuse(("centre_of_pressure",), "is for a free monoslope roof")
        rigid = gust.is_rigid_building(s, keys, keys.system)
        pressures = pressures_by_axis(s, keys, building, wind, rigid)
        s.heading("Casos de carga")
        found = cases.design_cases(s, keys, building, pressures, rigid)
        found += cases.minimum_cases(s, keys, building)
    s.note(
        "El eje x va de la pared izquierda a la derecha; z, del frente al fondo; y, hacia arriba."
    )
    print_totals(s, [(case.title, resultant(_on_faces(case))) for case in found])
    _draw(s, found, is_free)
    area = 0 if is_free else size_of(keys.loaded_area)
    s.publish(Action("W", s.code, tuple(found), area, is_numbered=True, cladding_up_to=_CLADDING))


def _on_faces(case: ActionCase) -> OnFaces:
    assert isinstance(case.load, OnFaces)
    return case.load


def _draw(s: Sheet, found: list[ActionCase], is_free: bool) -> None:
    def first(direction: str) -> tuple[str, OnFaces]:
        n, case = next(each for each in enumerate(found, 1) if direction in each[1].title)
        return f"caso {n}: presiones netas en kN/m², cotas en m", _on_faces(case)

    words, load = first("+x")
    s.figure(f"Corte transversal, {words}", section_drawing(load, walls=not is_free))
    words, load = first("+z")
    s.figure(f"Planta con el frente a la izquierda, {words}", plan_drawing(load))


WIND = CheckType(
    title="Viento sobre el edificio",
    summary="The wind on the main system of a building or a free roof, as load cases that a beam "
    "or a frame takes by reference.",
    inputs=WindOnBuilding,
    run=_run,
    example="site: {city: Córdoba, exposure: C, category: II}\n"
    "building: {span: 15 m, length: 30 m, eaves: 6.5 m, roof: gable, slope: 10°}\n"
    "enclosure: enclosed\n",
    clauses=(
        *pressure.CLAUSES,
        *gust.CLAUSES,
        gust.is_rigid_building,
        *enclosure.CLAUSES,
        *walls.CLAUSES,
        *roofs.CLAUSES,
        *free_roof.CLAUSES,
        *cases.CLAUSES,
    ),
    not_covered=(
        "Domes, sawtooth and multiple roofs, arched free roofs and attached canopies.",
        "Across-wind response, vortex shedding, galloping and channelling.",
    ),
    verifies=False,
)
