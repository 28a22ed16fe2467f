"""Checks members with their forces from a table, and says where those came from."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from calcdoc.analysis.force_tables.combining import Combined
from calcdoc.analysis.force_tables.force_sets import ForceSet, force_sets
from calcdoc.analysis.force_tables.table import Case, TabledMember
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError, Problems, located
from calcdoc.inputs.data import Keys, Scalar, with_keys
from calcdoc.inputs.model import Reading, validate
from calcdoc.progress import counted
from calcdoc.sheet import Sheet, owing
from calcdoc.structures.lightest import sized
from calcdoc.structures.model.workbook import Modelled
from calcdoc.structures.report.tabled_report import (
    Checked,
    deciding_forces,
    report_members,
    report_rows,
)
from calcdoc.structures.rules import tabled_forces as tabled
from calcdoc.structures.wording import quoted

_OWED = (tabled.whole_length, tabled.moment_between_ends, tabled.moment_between_stations)


class TabledCheck(NamedTuple):
    """A code's `member` check, on the members of one table."""

    check: CheckType[Any]
    reading: Reading
    combined: Combined
    justification: str | None

    def run_each(
        self, s: Sheet, keys: Keys, named: Sequence[tuple[Scalar, dict[str, Any]]]
    ) -> None:
        """Checks the members of each name or pattern in parts, with the keys that it overrides."""
        problems, table = Problems(), self.combined.table
        checked: set[str] = set()
        found: dict[str, Checked] = {}
        with s.aside() as parts:
            for name, own in counted("member", named):
                with problems.collecting(), located(name.where):
                    for member in counted("member", table.find(name)):
                        if member.name in checked:
                            label = member.label or member.name
                            raise InputError(f"the member '{label}' is listed twice")
                        checked.add(member.name)
                        merged = Keys({**keys, **own}.items(), name.where)
                        with s.part(member.name, member.label, "element", isolated=True) as part:
                            found[member.name] = self.run(part, merged, member)
        problems.raise_any()
        report_members(s, parts, found)
        with s.at_top():
            total = len(table.members)
            s.note(f"Barras verificadas aquí: {len(checked)} de las {total} de `{table.file}`.")

    def run(self, s: Sheet, keys: Keys, member: TabledMember) -> Checked:
        """Checks one member on `s`, and sizes it first if its keys ask for that."""
        modelled = Modelled(self.combined, member, keys)
        keys = modelled.completed(s, keys)
        cases = cache(lambda length: list(self.combined.cases_of(member, length)))
        chosen = sized(s, keys, lambda trial, tried: self._work(trial, tried, modelled, cases))
        if chosen is not keys:
            s.note("Los esfuerzos de la tabla no cambian con el perfil elegido.", "assumption")
        given, sets = self._work(s, chosen, modelled, cases, is_final=True)
        modelled.account_for(s, given, is_sized=chosen is not keys)
        if lacking := self.combined.lacking(member):
            s.note(f"La tabla no trae filas de esta barra para {quoted(lacking)}.", "assumption")
        return Checked(s.subject, given.length.value, deciding_forces(s.verdict, sets))

    def _work(
        self,
        s: Sheet,
        keys: Keys,
        modelled: Modelled,
        cases_at: Callable[[float], list[Case]],
        *,
        is_final: bool = False,
    ) -> tuple[SharedMember, dict[str, ForceSet]]:
        model, table, member = self.check.inputs, self.combined.table, modelled.member
        given: SharedMember = validate(model, with_keys(keys, forces={"M_x": "0"}), self.reading)
        bar = tabled.bar_of(given, table.knows_top_flange and not modelled.is_upside_down)
        cases = cases_at(bar.length)
        origins = tabled.origins_of(table, member, cases, given)
        origin_of = {origin.combination: origin for origin in origins}
        weighed = self.check.also_weighing(partial(tabled.rivals_of_angle, member))

        def check(sheet: Sheet, chosen: list[Case]) -> dict[str, ForceSet]:
            sets, forces = {}, {}
            for case in chosen:
                for name, found in force_sets(case, member.layout, bar):
                    sets[name] = found
                    forces[name] = tabled.forces_of(sheet, found, origin_of[case.name])
            whole = with_keys(keys, forces=forces)
            written = [key for key in keys if key != "forces"] if sheet is s and is_final else ()
            inputs = validate(model, whole, self.reading)
            weighed.apply_and_audit(sheet, whole, inputs, self.reading, written)
            return sets

        with owing(s, *_OWED):
            tabled.whole_length(s, cases, member, given)
            sets = check(s, cases)
            self.check.refuse_silence(s)
            verdict = s.verdict
            s.heading("Origen de los esfuerzos")
            report_rows(s, verdict, sets, member)
            tabled.state_assumptions(s, cases, given)
            tabled.moment_between_ends(s, cases, origins, bar, self.justification)
            tabled.moment_between_stations(s, cases, verdict, check, self.justification)
        return given, sets
