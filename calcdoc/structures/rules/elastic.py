"""A structure with its sections, ready to be solved under any sum of its load cases."""

from collections.abc import Collection, Iterable
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from calcdoc.analysis.frames.mechanisms import Mechanism, UnstableError
from calcdoc.analysis.frames.model import Structure
from calcdoc.analysis.frames.results import Solution
from calcdoc.analysis.frames.runs import Span, uniform_pieces
from calcdoc.analysis.frames.second_order import CONVERGED
from calcdoc.analysis.frames.solver import Solver, Stiffness
from calcdoc.analysis.frames.superposition import Superposition
from calcdoc.analysis.frames.sway import Swaying
from calcdoc.codes.analysis_rules import AnalysisRules, FrameTraits, Method
from calcdoc.codes.combining.load_cases import Factors
from calcdoc.errors import InputError
from calcdoc.inputs.data import where_of
from calcdoc.quantities.dimensions import FORCE
from calcdoc.sheet import Sheet
from calcdoc.structures.model.layout import Layout, Sections
from calcdoc.structures.model.roof_slope import DownSlope
from calcdoc.structures.rules.combining import Combinations
from calcdoc.structures.rules.critical_factor import CriticalFactor
from calcdoc.structures.rules.holds import Holds, holds_in_a_plane
from calcdoc.structures.rules.notional import horizontal_axes, notional_cases
from calcdoc.structures.rules.roles import is_pin_ended
from calcdoc.structures.rules.seismic_forces import Weighed, weigh, with_earthquake
from calcdoc.structures.rules.seismic_plan import Plan

RIGID = 1e4
# A frame in space is large past this many bars. Its axial forces then settle to this share.
_MANY_BARS, _SETTLED = 60, 1e-4
_FEW_SUMS = 24


@dataclass(frozen=True)
class Problem:
    """All that an analysis needs but the sections. `item` is the structure's id."""

    layout: Layout
    combinations: Combinations
    spans: dict[str, Span]
    traits: FrameTraits
    modulus: float
    rules: AnalysisRules
    method: Method
    code: str
    item: str
    earthquake: Plan | None = None

    @property
    def is_large(self) -> bool:
        return self.layout.is_spatial and len(self.layout.members) > _MANY_BARS

    @property
    def is_direct(self) -> bool:
        """Whether imperfections stand for every way in which it sways, so that k = 1."""
        return self.method.direct and not self.traits.is_arched


class ElasticModel:
    def __init__(self, problem: Problem, sections: Sections) -> None:
        self.problem, self.sections = problem, sections
        self.structure = problem.layout.structure(sections, problem.modulus)
        self.weighed: list[Weighed] = []
        tolerance = _SETTLED if problem.is_large else CONVERGED
        try:
            if plan := problem.earthquake:
                self.weighed = weigh(plan, self.structure)
                self.structure = with_earthquake(plan, self.structure, self.weighed)
            self.solver = Solver(self._with_every_case(self.structure), tolerance=tolerance)
        except UnstableError as error:
            raise _refusal(error.mechanism, problem.layout) from None
        self._first_order: dict[object, Solution] = {}
        self._critical: dict[object, CriticalFactor] = {}

    def under(self, combinations: Combinations) -> Self:
        """The same model, with what it has solved, under other combinations of the same cases."""
        twin = copy(self)
        twin.problem = replace(self.problem, combinations=combinations)
        twin.forget(but=("superposed", "swaying", "pieces", "pin_ended"))
        return twin

    def forget(self, but: Collection[str] = ()) -> None:
        """Drops what it has worked out. Much of that refers back to it, and would linger."""
        for name in [name for name in vars(self) if name not in but]:
            if isinstance(getattr(type(self), name, None), cached_property):
                delattr(self, name)

    def _with_every_case(self, structure: Structure) -> Structure:
        """Adds the patterned and the notional cases to its loads."""
        problem = self.problem
        loads = dict(structure.loads)
        for case in problem.combinations.cases:
            own = structure.loads[case.name]
            arranged = {case.name: own}
            relieved = problem.layout.relieved(case)
            for pattern in problem.layout.patterns if relieved < 1 else ():
                arranged[f"{case.name} {pattern.loaded}"] = pattern.kept(own, relieved)
            loads |= arranged
            if problem.method.notional and case.kind not in ("W", "E"):
                for name, acting in arranged.items():
                    loads |= notional_cases(structure, horizontal_axes(structure), name, acting)
        return replace(structure, loads=loads)

    @cached_property
    def down_slope(self) -> DownSlope | None:
        slope = self.problem.layout.slope
        if not slope:
            return None
        EI_y = self.problem.modulus * self.sections["T1"].section.properties["I_y"]
        level = replace(self.problem.layout, slope=None)
        whole = self._with_every_case(level.structure(self.sections, self.problem.modulus))
        return DownSlope(slope, whole, EI_y, self.problem.spans)

    @cached_property
    def pieces(self) -> dict[str, Span]:
        return uniform_pieces(self.structure, self.problem.spans)

    @cached_property
    def swaying(self) -> Swaying:
        return Swaying(self.solver, self.pieces.values(), is_large=self.problem.is_large)

    @cached_property
    def superposed(self) -> Superposition:
        return Superposition(self.solver)

    @cached_property
    def pin_ended(self) -> tuple[str, ...]:
        """The bars of the spans whose ends nothing restrains."""
        spans = self.problem.spans
        return tuple(bar for bar in spans if is_pin_ended(self.structure, spans[bar]))

    @cached_property
    def holds(self) -> Holds:
        return holds_in_a_plane(self.problem.layout, self.problem.spans)

    def first_order(self, factors: Factors) -> Solution:
        key = tuple(sorted(factors.items()))
        if key not in self._first_order:
            self._first_order[key] = self.solver.solve(factors)
        return self._first_order[key]

    def superpose(self, sums: Iterable[Factors]) -> None:
        """Has them ready for `first_order`, if a large structure finds them sooner together."""
        wanted = {tuple(sorted(factors.items())): factors for factors in sums}
        new = {key: factors for key, factors in wanted.items() if key not in self._first_order}
        if self.problem.is_large and len(new) > _FEW_SUMS:
            found = zip(new, self.superposed.solutions(list(new.values())), strict=True)
            self._first_order |= {key: solution for key, solution in found if solution}

    def compression(self, bar: str, factors: Factors) -> float:
        """The greatest, in first order, along the member that it is checked as."""
        solution, whole = self.first_order(factors), self.problem.layout.wholes[bar]
        return -min(float(solution.axial(name).min()) for name in whole.bars)

    def critical_factor(self, factors: Factors, rigid: tuple[str, ...] = ()) -> float:
        """Gives alpha_cr with nominal stiffness. The `rigid` bars cannot buckle on their own."""
        return self.buckling(factors, rigid).value

    def buckling(self, factors: Factors, rigid: tuple[str, ...] = ()) -> CriticalFactor:
        key = (tuple(sorted(factors.items())), rigid)
        if key not in self._critical:
            stiffness = Stiffness(1, dict.fromkeys(rigid, RIGID))
            self._critical[key] = CriticalFactor(self.solver, self.first_order(factors), stiffness)
        return self._critical[key]

    def squash_load(self, name: str) -> float:
        section = self.sections[name]
        stress = self.problem.layout.members[name].yield_stress(section)
        return stress * section.section.properties["A"]

    def soften(self, s: Sheet, name: str, compression: float) -> float:
        """The code's factor on the bending stiffness of a member under that compression."""
        assert self.problem.method.softening
        s.given("P_u", compression, FORCE, "Compresión requerida", source="Análisis del pórtico")
        s.given("P_y", self.squash_load(name), FORCE, "Carga de fluencia", source="F_y·A_g")
        return self.problem.method.softening(s).value


def _refusal(mechanism: Mechanism | None, layout: Layout) -> InputError:
    assert mechanism is not None
    node = next(name for name in layout.nodes if name == mechanism.node)
    motion = f"rotate about {mechanism.axis}" if mechanism.turns else f"move in {mechanism.axis}"
    return InputError(
        f"the structure is a mechanism: node '{node}' is free to {motion}",
        "add a support or a member, or remove a hinge",
        where_of(node) or layout.where,
    )
