"""The `justification` key: the engineer's written reason where the rules end."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, NamedTuple

from calcdoc.errors import InputError, Location, Problem
from calcdoc.inputs.data import folded_key, where_of
from calcdoc.inputs.fields import reader
from calcdoc.inputs.model import Reading
from calcdoc.sheet import Sheet, Unchecked
from calcdoc.sheet.advice import with_advice
from calcdoc.sheet.records import Excuse, Note

SCOPE = "Campo de validez"


class Reasons(NamedTuple):
    """The engineer's words for each state that is `named`, or one `general` sentence."""

    named: Mapping[str, str]
    general: str = ""
    where: Location | None = None

    def words_for(self, state: str, *, needs_name: bool = False) -> str:
        return self.named.get(folded_key(state), "" if needs_name else self.general)


def _read(data: object, reading: Reading, key: str) -> Reasons:
    if isinstance(data, Reasons):
        return data
    if isinstance(data, str):
        return Reasons({}, str(data), where_of(data))
    hint = "write {state: why it holds}, with the name that the unverified state gives"
    if not isinstance(data, dict) or not data:
        raise InputError(f"'{key}' is a sentence, or one for each state that it excuses", hint)
    named: dict[str, str] = {}
    for state, words in data.items():
        if isinstance(words, str) and words.strip():
            named[folded_key(state)] = str(words)
        elif named and words == "":  # between braces, YAML cuts a sentence at its commas
            named[next(reversed(named))] += f", {state}"
        else:
            raise InputError(f"'{state}' has no reason", hint, where_of(state))
    return Reasons(named)


Justification = Annotated[Reasons, reader(_read, str | dict[str, str])]


def out_of_scope(
    s: Sheet, reason: str, reasons: Reasons | None, name: str = SCOPE, *, state: str
) -> Unchecked | None:
    """Leaves `name` unverified, unless a justification of `state` lets the rule apply here."""
    if _record(s, f"{reason} Se admite.", reasons, state, name, needs_name=False):
        return None
    return s.unverified(name, reason + _how(state))


def justified(
    s: Sheet,
    name: str,
    gap: str,
    reasons: Reasons | None,
    key: str = "",
    *,
    state: str,
    is_force: bool = False,
) -> Unchecked:
    """Answers for a state that is not calculated. `key` is the input that would settle it.

    A force that goes unchecked is excused only by a justification that names it.
    """
    text = f"{name}: no se calcula aquí. {gap}"
    if note := _record(s, text, reasons, state, name, needs_name=is_force):
        return Unchecked(note)
    missing = f"[[ Falta `{key}`.| Faltan sus datos.]]" if key else ""
    return s.unverified(name, f"{gap}{missing}{_how(state)}")


def disputed(s: Sheet, name: str, doubt: str, reasons: Reasons | None, *, state: str) -> Unchecked:
    """Answers for data that disagree, which only a justification that names `state` settles."""
    if note := _record(s, f"{doubt} Se mantiene lo dado.", reasons, state, name, needs_name=True):
        return Unchecked(note)
    return s.unverified(name, doubt + _how(state))


def blanket_warnings(notes: Iterable[Note]) -> Iterator[Note]:
    """Gives a warning for each general sentence that excused more than one state."""
    excused: dict[Location, dict[str, str]] = {}
    for excuse in (note.excuse for note in notes):
        if excuse and excuse.general:
            excused.setdefault(excuse.general, {})[excuse.state] = excuse.name
    for where, states in excused.items():
        if len(states) > 1:
            listed = "; ".join(f"{name}[[ (`{state}`)]]" for state, name in states.items())
            cause = f"one sentence excuses {len(states)} states: {', '.join(states)}"
            hint = f"give each its own reason, as in {{{': ..., '.join(states)}: ...}}"
            text = f"Una misma justificación cubre varios estados: {listed}."
            yield Note("warning", with_advice(text), problem=Problem(cause, hint, where))


def _how(state: str) -> str:
    return f"[[ Puede admitirse con `justification: {{{state}: ...}}`.]]"


def _record(
    s: Sheet, text: str, reasons: Reasons | None, state: str, name: str, *, needs_name: bool
) -> Note | None:
    if not (reasons and (words := reasons.words_for(state, needs_name=needs_name))):
        return None
    # The engineer's words are no template: their braces are not worked out.
    phrase = (*s.phrase(f"{text} Justificación del proyectista: "), " ".join(words.split()))
    note = Note("departure", phrase, s.citation, excuse=Excuse(state, name, reasons.where))
    s.place(note)
    return note
