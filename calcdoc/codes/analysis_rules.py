"""What a code says about analysis."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.codes.combining.load_cases import Actions, Factors, Rule
from calcdoc.sheet import Clause, Sheet, Step

RuleClause: TypeAlias = Clause[[Actions], list[Rule]]
Lasting: TypeAlias = Callable[[Sheet, Actions], Factors]  # each case's quasi-permanent share
Measure: TypeAlias = Literal["total", "variable", "active", "quasi_permanent"]  # of a deflection


class FrameTraits(NamedTuple):
    """What decides a code's method for a frame."""

    sways: bool
    has_columns: bool
    is_arched: bool = False  # it sways in a way that no lean of its columns stands for
    height: float = 0  # from the foot of its lowest column to the head of the highest


class DeflectionRow(NamedTuple):
    """What a row of a code's table limits, and whether camber is taken off the total."""

    total: bool
    variable: bool
    camber: bool
    active: bool = False
    quasi_permanent: bool = False


@dataclass(frozen=True)
class Method:
    """How a second-order analysis is run.

    `notional` is the horizontal load per unit of gravity load. It goes in combinations without
    lateral load, and in the others too where sway is amplified by more than `notional_above`.
    A `direct` method takes k = 1, and its forces are never less than those of first order.
    `softening(sheet)` reads P_u and P_y, and gives the factor on bending stiffness.
    A combination whose columns sway with a critical factor under `sensitive_below` is also
    analysed with `yielded_stiffness`.
    """

    stiffness: float = 1
    notional: float = 0
    notional_above: float = float("inf")
    direct: bool = False
    softening: Callable[[Sheet], Step] | None = None
    bow: float = 0  # the slope of the imperfection in a mode that is no lean, if the code has one
    sensitive_below: float = 0
    yielded_stiffness: float = 1


class BraceRule(NamedTuple):
    """What a braced point needs, for a compression P and a flange's force F = C_d·M/h_o.

    Its force is `axial`·P + `flange`·F, and its stiffness the like sum over `phi`·L_b. C_d is
    `reversal` next to a point of inflection. With `is_uniform`, the member's greatest forces
    count at every brace. `words` say in Spanish where a rule that is not the code's comes from.
    """

    section: str = ""
    words: str = (
        "La fuerza es el 2 % de la compresión que se estabiliza, y la rigidez es la del Apéndice 6 "
        "del CIRSOC 301-2018."
    )
    axial: float = 0.02
    flange: float = 0.02
    axial_stiffness: float = 8
    flange_stiffness: float = 10
    phi: float = 0.75
    reversal: float = 1
    is_uniform: bool = False


class Limit(NamedTuple):
    """The Spanish that follows "Límite", and the divisor of the span or the height."""

    words: str
    divisor: int


class ActionRules(NamedTuple):
    """What a code of actions gives to a steel code that has no combinations of its own.

    The last two give the limits for a `use`.
    """

    ultimate: RuleClause
    service: RuleClause
    lasting: Lasting
    deflection_limits: Callable[[str], Mapping[Measure, Limit]]
    drift_limit: Callable[[str], Limit]


@dataclass(frozen=True)
class AnalysisRules:
    """`elasticity` defines E. `method` states on the sheet how second order is treated, and
    `first_order_method` the notional loads that a first-order analysis takes too.

    `is_monotonic` says that, under axial force and bending, its member check never improves as
    the axial force, a flange's peak moment or its C_b-weighted moment grows.
    """

    elasticity: Callable[[Sheet], None]
    ultimate: RuleClause
    service: RuleClause
    deflection_row: Callable[[str], DeflectionRow]
    method: Callable[[Sheet, FrameTraits], Method] = lambda sheet, traits: Method()
    method_clauses: tuple[Clause[..., object], ...] = ()
    round_bars_only: bool = False  # the reference then shows a truss of them, and no beam
    amplifies: bool = True  # False if its member check needs only first-order forces and k
    least_lateral_load: float = 0  # per unit of weight, to amplify a first-order sway
    is_monotonic: bool = True
    diagram_intervals: int = 24  # of the moment diagrams that its member check is given
    _: KW_ONLY
    first_order_method: Callable[[Sheet, FrameTraits], Method] = lambda sheet, traits: Method()
    most_sway: float = float("inf")  # the greatest B_2 that a first-order analysis may take
    shear_deformation: bool = False  # whether its second-order analysis must include it
    first_order_from: float = float("inf")  # the critical factor from which sway is not amplified
    lasting: Lasting = lambda sheet, actions: {}
    # Whether, in service, drift may be limited under wind alone and deflection under gravity alone.
    sets_wind_apart: bool = True
    weighs_by_C_b: bool = True  # False if lateral buckling reads a diagram in some other way
    example: Callable[[str], str] = str  # fits the reference's example of a structure to the code
    bracing: BraceRule = field(default_factory=BraceRule)
    # The other checks that a frame's member may name, each a `Composite` as "module:NAME".
    composites: Mapping[str, str] = field(default_factory=dict, hash=False)
    bar_ends: str = ""  # checks the `ends` of a frame's members, as "module:NAME"
