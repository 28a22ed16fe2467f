"""`use:` runs a calculation kept in its own file, once or for each row of a table."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field

from calcdoc.errors import MOST_PROBLEMS, InputError, Location, Problem, located
from calcdoc.inputs.data import Entries, Keys, Scalar, where_of
from calcdoc.inputs.fields import Text, reader
from calcdoc.inputs.model import Reading, validate
from calcdoc.project.calculation import Item
from calcdoc.project.files import beside
from calcdoc.project.items.own_calculation import OwnCalculation
from calcdoc.project.loading import read_file
from calcdoc.project.run import ItemHeader, Run
from calcdoc.project.table_files import NamedRow, TableFile, named_rows
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet import Cell, Column, Sheet, Working
from calcdoc.sheet.records import Part
from calcdoc.sheet.verdicts import severity, verdict_of

_NAME_COLUMNS = ("id", "name", "nombre")


def _read_values(data: object, reading: Reading, key: str) -> Keys:
    if not isinstance(data, Keys):
        raise InputError("inputs with their values are expected here", "such as L: 6 m")
    return data


def _read_rows(data: object, reading: Reading, key: str) -> TableFile | list[NamedRow]:
    if not isinstance(data, Entries):
        return validate(TableFile, data, reading)
    if not data:
        raise InputError(f"'{key}' is empty")
    rows = []
    for entry in data:
        with located(entry.where):
            keys = _read_values(entry, reading, key)
        name = Scalar(str(keys.get("id", "")), keys.where)
        rows.append(NamedRow(name, keys.without("id"), reading.dialect))
    return rows


class UseItem(ItemHeader):
    use: Text
    """A file with `inputs:` and `calc:`, by its path from this one."""
    values: Annotated[Keys, reader(_read_values, dict[str, Any])] | None = Field(None, alias="with")
    """Values for its inputs, the same for every row."""
    rows: (
        Annotated[
            TableFile | list[NamedRow], reader(_read_rows, str | TableFile | list[dict[str, Any]])
        ]
        | None
    ) = None
    """A table with a column for each input, or a list of values. Each row is worked out."""


def run_use(data: Keys, dialect: Dialect, run: Run) -> Item:
    sheet = run.open_sheet(data)
    reading = run.reading(dialect)
    item = validate(UseItem, data, reading)
    path = beside(item.use, item.use.where)
    with located(item.use.where):
        own = read_file(OwnCalculation, run.files, path)
    common = own.read(item.values or {}, reading)
    if item.rows is None:
        run.count_steps(own.calc)
        try:
            own.work(sheet, common)
            run.count_values(sheet)
        except InputError as error:
            told = [_told(problem, item.use.where) for problem in error.problems]
            raise InputError.of(told) from None
    else:
        rows = item.rows
        if isinstance(rows, TableFile):
            rows = named_rows(rows, run, own.inputs, _NAME_COLUMNS)
        run.count_steps(own.calc, len(rows))
        _work_rows(sheet, own, common, rows, run)
        _summarise(sheet, own, item.title or own.title)
    return run.close_sheet(sheet, item, "calc", data.where, own.title)


def _work_rows(
    sheet: Sheet, own: OwnCalculation, common: Mapping[str, Working], rows: list[NamedRow], run: Run
) -> None:
    # A fault of the calculation itself would be told once for every row.
    problems: dict[tuple[str, Location | None], Problem] = {}
    worked: set[str] = set()
    has_failed = False
    for position, row in enumerate(rows, start=1):
        name = str(row.name) or f"F{position}"
        try:
            if name in worked:
                raise InputError(f"two rows are named '{name}'", "name them in an 'id' column")
            for key in row.values:
                if key in common:
                    cause = f"'{key}' is given both in 'with' and in the row"
                    raise InputError(cause, "keep one of the two", where_of(key))
            given = own.read(row.values, run.reading(row.dialect))
            with sheet.part(name, name, "element") as part:
                own.work(part, {**common, **given})
            run.count_values(part)
            worked.add(name)
        except InputError as error:
            has_failed = True
            for problem in error.problems:
                told = _told(problem, row.where, name)
                problems.setdefault((problem.cause, told.where), told)
            if error.is_final or len(problems) >= MOST_PROBLEMS:
                break
    if has_failed:
        raise InputError.of(list(problems.values()))


def _told(problem: Problem, where: Location, row: str | None = None) -> Problem:
    """An error in the calculation's own file also says which use of it gave the error."""
    if problem.where is None or problem.where.file == where.file:
        return replace(problem, where=problem.where or where)
    use = f"as used at {where}" if row is None else f"for the row '{row}' at {where}"
    return replace(problem, cause=f"{problem.cause} ({use})")


def _summarise(sheet: Sheet, own: OwnCalculation, title: str) -> None:
    """Puts ahead of the rows a table of the inputs that differ, the results and the worst check."""
    parts = [entry for entry in sheet.printed if isinstance(entry, Part)]
    steps = [sheet.inside(part.name).own_steps for part in parts]
    varying = [name for name in own.inputs if len({row[name].value for row in steps}) > 1]
    wanted = dict.fromkeys([*varying, *(own.results or own.defined[-1:])])
    names = [key for name in wanted for key in steps[0] if key.partition("[")[0] == name]
    columns = [Column("Elemento"), *(Column(name, steps[0][name].amount.unit) for name in names)]
    rows: list[list[Cell]] = []
    for part, row in zip(parts, steps, strict=True):
        rows.append([part.name, *(row[name].value for name in names)])
        if checks := verdict_of(part.entries).checks:
            worst = max(checks, key=severity)
            rows[-1] += [worst.name, worst]
    if len(rows[0]) > len(columns):
        columns += [Column("Comprobación determinante"), Column("Relación")]
    with sheet.at_top():
        sheet.table(f"{title}: resumen" if title else "Resumen", columns, rows)
