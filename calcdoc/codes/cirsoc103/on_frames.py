"""The clauses that a frame applies to its own weights, displacements and members."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.codes.actions.inertia import (
    Along,
    BaseShear,
    Inertial,
    JointForces,
    Masses,
    Resister,
    Response,
    Storey,
)
from calcdoc.codes.cirsoc103 import detailing, drift, joints, static
from calcdoc.codes.cirsoc103.code import part_i
from calcdoc.codes.cirsoc103.inputs import Earthquake
from calcdoc.codes.cirsoc103.systems import System, compare_with_model
from calcdoc.codes.combining.load_cases import KINDS, Kind
from calcdoc.codes.justification import disputed, justified
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import FORCE, LENGTH
from calcdoc.sheet import Cell, Check, Column, Sheet, Step, clause

_MODEL = "Modelo"
_SHARES: dict[Kind, str] = {"L": "f_1*", "S": "f_2*"}
_SAME_HEIGHT = 0.05
_MOST_TWIST = {"low": 1.2, "medium": 1.4}
_TORSION = "Irregularidad torsional"


@dataclass(frozen=True)
class OnFrames(Inertial):
    """`steps` are the item's own that the frame's formulas read, for each direction."""

    given: Earthquake
    declared: Mapping[Along, System]
    steps: Mapping[Along, Sequence[Step]]

    @property
    def is_also_diagonal(self) -> bool:
        return self.given.diagonal

    def applies(self, s: Sheet, heights: tuple[float, float], levels: int, is_plane: bool) -> bool:
        given, (least, most) = self.given, heights
        s.given("H", most, "m", "Altura total sobre los apoyos", source=_MODEL)
        typed = given.levels[-1].height if given.levels else given.height
        if typed and not (1 - _SAME_HEIGHT) * least <= typed.value <= (1 + _SAME_HEIGHT) * most:
            doubt = f"La acción se definió para {{{typed.value:.2f} m}}, y el modelo mide {{H}}."
            disputed(s, "Altura de la construcción", doubt, given.justification, state="height")
        if given.levels:
            s.note("Las fuerzas salen de los pesos del modelo, y no de los niveles de la acción.")
        if not self.zone:
            return not static.is_exempt(s, levels)
        if is_plane:
            _state_plane(s, given)
        return True

    def base_shear(self, s: Sheet, along: Along, masses: Masses) -> BaseShear:
        s.adopt(*self.steps[along])
        s.given("H", masses.height, "m", "Altura de la última masa", source=_MODEL)
        _weigh(s, masses)
        if not self.zone:
            static.least_coefficient(s)
            return BaseShear(static.base_shear(s).value, by_height=False)
        uncapped = static.period(s, self.given, self.zone, self.declared[along], masses.period)
        static.check_scope(s, self.given, self.zone, masses.levels, uncapped, refuses=False)
        static.coefficient(s, self.zone)
        force = static.base_shear(s).value
        return BaseShear(force, static.TOP_SHARE * static.has_top_force(s, uncapped))

    def check_response(self, s: Sheet, along: Along, response: Response) -> None:
        _compare_sum(s, response.applied)
        if self.zone:
            compare_with_model(s, self.declared[along], response, self.given.justification)
            if response.twist:
                _compare_twist(s, self.given, response.twist)
            _check_storeys(s, self.given, response)

    def check_detailing(self, s: Sheet) -> None:
        owed = (
            "las placas de continuidad, los empalmes soldados de columnas y toda unión que no "
            "tome sus esfuerzos de este modelo"
        )
        detailing.owe_detailing(s, self.declared.values(), self.given.justification, owed)

    def needs_overstrength(self, s: Sheet, axial_ratio: float) -> bool:
        return detailing.is_heavily_loaded(s, axial_ratio)

    def check_member(self, s: Sheet, member: Resister) -> JointForces:
        return detailing.check_member(s, member, self.given.justification)

    def check_joint(self, s: Sheet, joint: Model, *, is_rigid: bool) -> None:
        joints.check_joint(s, joint, is_rigid=is_rigid)


@clause(part_i("weight", "3.6"))
def _weigh(s: Sheet, masses: Masses) -> Step:
    terms = []
    for kind, weight in masses.weights.items():
        s.given(f"W_{kind}", weight, FORCE, KINDS[kind], source=_MODEL)
        terms.append(f"{_SHARES.get(kind, '')}W_{kind}")
    if masses.added:
        words = "Peso que se mueve con la estructura sin apoyar en ella"
        terms.append(s.given("W_a", masses.added, FORCE, words, source="Dato del proyecto").name)
    return s.let(f"W = {' + '.join(terms)}", "Peso sísmico", "[3.15]")


@clause(part_i("base_shear", "6.2.1"))
def _compare_sum(s: Sheet, applied: float) -> None:
    words = "Suma de las reacciones horizontales"
    s.given("V_m", applied, FORCE, words, source="Análisis del modelo")
    name, reason = "Corte basal", "Las fuerzas sobre el modelo no suman el corte basal."
    if s.holds("abs(V_m - V_0) > 0.001*V_0"):
        s.fail(name, reason)


@clause(part_i("torsion", "6.2.4.2"))
def _state_plane(s: Sheet, given: Earthquake) -> None:
    s.note("El sismo normal al plano del pórtico no se verifica en este modelo.", "excluded")
    if given.torsion in (None, "low"):
        s.note(
            "El pórtico toma la fuerza de su propio peso, sin torsión: la planta es "
            "torsionalmente regular o su cubierta es flexible.",
            "assumption",
        )
    else:
        doubt = "Un modelo plano no toma la torsión accidental de la irregularidad declarada."
        disputed(s, _TORSION, doubt, given.justification, state="torsion")


@clause(part_i("torsion", "2.6.1"))
def _compare_twist(s: Sheet, given: Earthquake, twist: float) -> None:
    words = "Mayor desplazamiento relativo de un borde, sobre el promedio de los dos"
    s.given("r_t", twist, 0, words, source="Modelo, con una excentricidad del 5 %")
    if limit := _MOST_TWIST.get(given.torsion or "medium"):
        yes, no = "La excentricidad adoptada alcanza", "La irregularidad es mayor que la adoptada"
        if not s.decide(f"r_t <= {limit}", yes=yes, no=no):
            doubt = (
                "El modelo gira en planta más que lo que admite la irregularidad adoptada: hay "
                "que rigidizar el piso o el borde más flexible, o declarar otra[[ en `torsion`]]."
            )
            disputed(s, _TORSION, doubt, given.justification, state="torsion")


def _check_storeys(s: Sheet, given: Earthquake, response: Response) -> None:
    """Works in full the storeys that govern, and tabulates them all."""

    def run(sheet: Sheet, storey: Storey) -> list[Check]:
        sheet.given("h_s", storey.top - storey.bottom, "m", "Altura del piso", source=_MODEL)
        source = f"Primer orden, con la rigidez nominal; {storey.column}"
        sheet.given("Delta_e", storey.drift, LENGTH, "Desplazamiento relativo", source=source)
        sheet.given("P", storey.weight, FORCE, "Peso sísmico sobre el piso", source=_MODEL)
        sheet.given("V", storey.shear, FORCE, "Corte del piso", source=_MODEL)
        return drift.check_storey(sheet, given)

    storeys = response.storeys
    trials = [(s.scratch(), storey) for storey in storeys]
    ratios = [[check.ratio or 0 for check in run(*trial)] for trial in trials]
    if len(storeys) > 1:
        columns = [Column("Desde", s.unit("m")), Column("Hasta", s.unit("m")), Column("Columna")]
        columns += [Column("Delta_e", s.unit(LENGTH)), Column("P", s.unit(FORCE))]
        columns += [Column("V", s.unit(FORCE)), Column("CE/CE_max"), Column("theta_s/theta_max")]
        rows: list[list[Cell]] = [[*one, *own] for one, own in zip(storeys, ratios, strict=True)]
        s.table("Deformación de cada piso", columns[: len(rows[0])], rows)
    for index in sorted({own.index(max(own)) for own in zip(*ratios, strict=True)}):
        with s.part(f"storey{index + 1}", f"Piso {index + 1}") as part:
            run(part, storeys[index])
    if response.has_added and any(trial["psi"] > 1 for trial, _ in trials):
        gap = (
            "Los esfuerzos deben incluirlo, y el análisis no lleva los pesos [[de "
            "`weights`|sísmicos]]."
        )
        justified(s, "Efecto P-Δ", gap, given.justification, state="p_delta", is_force=True)
