"""What the memoria says of a section that the program chose."""

from collections.abc import Mapping

from calcdoc.sheet import Column, Sheet, Status
from calcdoc.sheet.verdicts import utilisation
from calcdoc.structures.report.brevity import routine_if
from calcdoc.structures.rules.sizing import Choice
from calcdoc.structures.wording import in_terms_of


def explain_choice(s: Sheet, choice: Choice, groups: Mapping[str, str] | None = None) -> None:
    """Prints the section taken, and why the next lighter one was not. `groups` are by bar."""
    candidates, index, attempt, unavoidable, subject = choice
    first, is_run, _ = subject.partition(" a ")
    subject = groups.get(first, subject) if groups and is_run else subject
    rows = []
    for position in range(max(index - 1, 0), index + 1):
        section = candidates.sections[position]
        trial = attempt(position)
        rated = (check for check in trial.checks if check.kind != "detailing")
        check = trial.objection(unavoidable) or max(rated, key=utilisation, default=None)
        reason = check.name if check else "No admite los datos de la barra"
        reason += f" ({check.combination})" if check and check.combination else ""
        rows.append((section.section.name, section.section.mass, reason, check))
    name = candidates.sections[index].section.name
    if not trial.serves(unavoidable):
        words = f"Ningún perfil de {candidates.name} verifica. Se desarrolla {name}."
    elif index == 0 and candidates.left_out:
        words = f"Se adopta {name}, el más liviano de {candidates.name} que alcanza. "
        words += candidates.left_out
    elif index == 0:
        words = f"Se adopta {name}: no hay un perfil más liviano en {candidates.name}."
    else:
        lighter, _, reason, check = rows[0]
        fails = check and check.status is Status.FAIL
        outcome = "no verifica" if fails else "no se puede verificar"
        words = (
            f"Se adopta {name}, el más liviano de {candidates.name} que alcanza. "
            f"El anterior, {lighter}, {outcome}: {reason}."
        )
    if trial.unverified:
        pending = "; ".join(sorted(trial.unverified))
        words += f" Lo que queda sin verificar puede pedir un perfil mayor: {pending}."
    is_one_of_many = bool(subject) and trial.serves(unavoidable) and not trial.unverified
    with routine_if(s, is_one_of_many, "brief"):
        s.note(f"{subject}: {words}" if subject else words)
    titles = (
        "Perfil",
        "Masa (kg/m)",
        in_terms_of(s.code, "Verificación determinante"),
        "Relación y resultado",
    )
    whose = f" de {subject}" if subject else ""
    with s.routine():
        s.table(f"Elección del perfil{whose}", [*map(Column, titles)], rows)
