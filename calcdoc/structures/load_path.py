"""Holds each kind of joint of a frame against the items that checked it, or the engineer's word."""

from collections.abc import Mapping, Sequence

from calcdoc.codes.forces.places import Covered
from calcdoc.codes.justification import Reasons, justified
from calcdoc.errors import InputError, Location, Problem, suggest
from calcdoc.inputs.data import folded_key
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.sheet import Cell, Check, Column, Sheet, Status
from calcdoc.sheet.verdicts import severity
from calcdoc.structures.joint_kinds import JointsOfFrame, Kind, Nature

_OF_ENDS = {
    *("bolted_joint", "welded_joint", "gusset", "end_plate", "fin_plate", "web_cleats", "splice"),
    *("pin", "screwed_joint", "thin_bolted_joint", "thin_welded_joint", "ends"),
}
_CHECKED_BY: dict[Nature, set[str]] = {
    "seat": set(),
    "pinned": _OF_ENDS,
    "rigid": _OF_ENDS,
    "base": {"base_plate", "bearing_plate"},
    "footing": {"footing"},
}
_HOW: dict[Nature, str] = {
    "seat": "",
    "pinned": "`ends` en su grupo, o con una unión que tome `forces: {}`",
    "rigid": "`check: end_plate` y `beam: {0}`, o con otra unión que tome `forces: {0}`",
    "base": "`check: base_plate`, con `column: {}`",
    "footing": "`check: footing`, con `under: {}` o con su base",
}
_MOST_NAMED = 6


def check_load_path(
    s: Sheet,
    frame: str,
    joints: JointsOfFrame,
    items: Mapping[str, Covered],
    reasons: Reasons | None,
    where: Location | None,
) -> None:
    """`items` are all those of the project that have a verdict, by their ids."""
    kinds = joints.kinds()
    if reasons:  # one reason may name several kinds, between commas
        pairs = (
            (name, words) for names, words in reasons.named.items() for name in names.split(",")
        )
        reasons = reasons._replace(named={name.strip("_"): words for name, words in pairs})
    _refuse_stray_reasons(kinds, reasons, where)
    known = [*((frame, each) for each in joints.ends), *items.items()]
    with s.aside() as answers:
        rows = [_row(s, frame, kind, known, reasons, where) for kind in kinds]
    units = (s.unit(FORCE),) * 3 + (s.unit(MOMENT),)
    forces = map(Column, ("N_c", "N_t", "V", "M"), units)
    last = (Column("Cálculo"), Column("Resultado"))
    s.note(
        f"Las uniones salen del modelo `{frame}`. De cada tipo se da el número de lugares, y los "
        "máximos mayorados de compresión, tracción, corte y momento, que no son simultáneos."
    )
    s.table(
        "Uniones en el camino de las cargas",
        (Column("Unión"), Column("N.º"), *forces, *last),
        rows,
    )
    s.place(*answers)
    s.subject = f"{len(kinds)} tipos de unión"
    if not s.verdict.checks:
        s.given("n_u", len(kinds), 0, "Tipos de unión", source="Modelo")
        s.given("n_r", len(rows), 0, "Los que están verificados o justificados", source="Tabla")
        s.check("n_u <= n_r", "Camino de las cargas completo", kind="detailing")


def _row(
    s: Sheet,
    frame: str,
    kind: Kind,
    known: Sequence[tuple[str, Covered]],
    reasons: Reasons | None,
    where: Location | None,
) -> list[Cell]:
    own, missing = _checked(kind, known)
    names = ", ".join(dict.fromkeys(f"`{item}`" for item, _ in own))
    worst: Check | None = max(
        (each.verdict.deciding for _, each in own if each.verdict.checks),
        key=severity,
        default=None,
    )
    words = reasons.words_for(kind.name, needs_name=True) if reasons else ""
    head: list[Cell] = [kind.title, str(len(kind.places) or "–"), *kind.forces]
    if worst and worst.status is not Status.PASS:
        outcome = "no verifica" if worst.status is Status.FAIL else "queda sin verificar"
        s.unverified(kind.title, f"Su cálculo, en {names}, {outcome}.")
    if own and not missing:
        if words:
            cause = f"'{kind.name}' is checked, so its reason changes nothing"
            s.warn(
                f"{kind.title}: se verifica, y su justificación sobra.", Problem(cause, "", where)
            )
        return [*head, names, worst]
    gap = _gap(frame, kind, missing, names, is_excused=bool(words))
    answer = justified(s, kind.title, gap, reasons, state=kind.name, is_force=True).entry
    if isinstance(answer, Check):
        return [*head, f"{names}, en parte" if own else "Falta", answer]
    is_sound = not worst or worst.status is Status.PASS
    return [*head, f"{names}, en parte" if own else None, "Justificada" if is_sound else worst]


def _checked(
    kind: Kind, known: Sequence[tuple[str, Covered]]
) -> tuple[list[tuple[str, Covered]], list[str]]:
    """The items that check some place of that kind, and the places that none does."""
    if kind.beams:
        return [pair for pair in known if pair[0] in kind.beams], []
    every = {name for names in kind.places for name in names}
    own = [(i, c) for i, c in known if c.check in _CHECKED_BY[kind.nature] and c.places & every]
    done = {place for _, each in own for place in each.places}
    return own, [names[0] for names in kind.places if done.isdisjoint(names)]


def _gap(frame: str, kind: Kind, missing: list[str], names: str, *, is_excused: bool) -> str:
    text = "" if is_excused else "Ningún cálculo la verifica."
    if names:
        more = len(missing) - _MOST_NAMED
        listed = ", ".join(f"`{place}`" for place in missing[:_MOST_NAMED])
        text = f"Lo calculado en {names} no abarca {listed}{f' y {more} más' * (more > 0)}."
    if not is_excused and (how := _HOW[kind.nature]):
        text += f"[[ Se verifica con {how.format(f'{frame}.{kind.name}')}.]]"
    return text


def _refuse_stray_reasons(
    kinds: list[Kind], reasons: Reasons | None, where: Location | None
) -> None:
    names = [kind.name for kind in kinds]
    if reasons and reasons.general:
        hint = f"give each its own, as in {{{names[0]}: ...}}; the kinds are {', '.join(names)}"
        raise InputError("one sentence answers for no kind of joint", hint, where)
    for name in reasons.named if reasons else ():
        if name not in map(folded_key, names):
            near = suggest(name, names)
            hint = near if near.startswith("did") else f"its kinds are {', '.join(names)}"
            raise InputError(f"the frame has no kind of joint named '{name}'", hint, where)
