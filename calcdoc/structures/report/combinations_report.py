"""What the memoria says of the combinations: their factors, in tables."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise, zip_longest

from calcdoc.codes.combining.load_cases import Combination, Factors, LoadCase
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.report.brevity import routine_if, tabulate
from calcdoc.structures.report.combination_patterns import patterns_of, words_for
from calcdoc.structures.report.method_report import notional_way
from calcdoc.structures.rules.notional import horizontal_axes
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import MANY_STATES, Analysis

_MOST_COLUMNS = 8
_FEW, _MOST_SPANS = 12, 6


def report_combinations(
    s: Sheet, analysis: Analysis, named: Sequence[State], decimal_mark: str
) -> None:
    """Few are listed. Many go by their patterns, with the states that other tables have `named`."""
    combinations = analysis.problem.combinations
    kinds = {}
    for kind, listed, states in (
        ("últimas", combinations.ultimate, analysis.ultimate),
        ("de servicio", combinations.service, analysis.service),
    ):
        solved = {state.combination.name: state.combination for state in states}
        if listed:
            kinds[kind] = list(({each.name: each for each in listed} | solved).values())
    every = [each for own in kinds.values() for each in own]
    if len(every) <= _FEW:
        rows = [
            [f"`{each.name}`", written_sum(each.factors, {}, decimal_mark), str(each.citation)]
            for each in every
        ]
        caption = "Combinaciones " + " y ".join(kinds)
        tabulate(s, caption, [*map(Column, ("Nombre", "Suma", "Artículo"))], rows)
    else:
        _report_many(s, analysis, kinds, decimal_mark)
        if not analysis.problem.layout.is_beam:
            _report_named(s, analysis, named, decimal_mark)
    if combinations.ultimate[0].citation.section:
        s.note("Se omiten las combinaciones repetidas y las que quedan entre otras dos.")
    _report_patterns(s, analysis)


def _report_many(
    s: Sheet, analysis: Analysis, kinds: Mapping[str, list[Combination]], mark: str
) -> None:
    cases = analysis.problem.combinations.cases
    words, rows = words_for(cases), list[list[Cell]]()
    for kind, own in kinds.items():
        for number, each in enumerate(patterns_of(own, words)):
            heading, count = (
                "" if number else kind.capitalize(),
                Amount.written(str(len(each.names))),
            )
            rows.append([heading, each.written(mark), each.numbers, count, each.citation])
    sums = " ".join(str(row[1]) for row in rows)
    counts = " y ".join(f"{len(own)} {kind}" for kind, own in kinds.items())
    sentences = [f"Combinaciones: {counts}"]
    for word in (
        word for word in dict.fromkeys(words.values()) if "`" not in word and word in sums
    ):
        sentences.append(
            f"{word} es cada uno de {_run([f'`{n}`' for n in words if words[n] == word])}"
        )
    sentences += ["Lo que va entre corchetes se toma presente y ausente"] * ("[" in sums)
    titles = ("", "Suma", "Nombres", "Cantidad", "Artículo")
    tabulate(s, ". ".join(sentences), [*map(Column, titles)], rows)
    with s.routine():
        for kind, own in kinds.items():
            _cross(s, f"Nombres de las combinaciones {kind}", own, cases, mark)


def _report_named(s: Sheet, analysis: Analysis, states: Sequence[State], mark: str) -> None:
    order = {id(state): n for n, state in enumerate((*analysis.ultimate, *analysis.service))}
    cells = [
        (f"`{state.name}`", described(analysis, state, mark))
        for state in sorted({id(x): x for x in states}.values(), key=lambda x: order[id(x)])
    ]
    half = -(-len(cells) // 2)
    pairs = zip_longest(cells[:half], cells[half:], fillvalue=("", ""))
    columns = [Column("Nombre"), Column("Suma")] * 2
    caption = "Combinaciones determinantes para las barras y los apoyos"
    tabulate(s, caption, columns, [(*left, *right) for left, right in pairs])


def described(analysis: Analysis, state: State, mark: str) -> str:
    """Its sum, with where its live load is and which way its notional loads point."""
    words = written_sum(state.combination.factors, {}, mark)
    if state.pattern:
        where = f"en {', '.join(state.pattern)}"
        words += (
            f", con la sobrecarga {where if len(state.pattern) <= _MOST_SPANS else 'alternada'}"
        )
    if way := notional_way(horizontal_axes(analysis.structure), state.notional):
        words += f"; ficticia {way}"
    return words


def _report_patterns(s: Sheet, analysis: Analysis) -> None:
    """A row for each state or, of many, for each pattern."""
    states = [state for state in (*analysis.ultimate, *analysis.service) if state.pattern]
    states = [state for state in states if not state.floor]
    titles: tuple[str, ...] = ("Variante", "Combinación", "Tramos con sobrecarga")
    rows = [
        [f"`{one.name}`", f"`{one.combination.name}`", ", ".join(one.pattern)] for one in states
    ]
    caption = "Sobrecarga en tramos alternados"
    if len(rows) > MANY_STATES:
        word, shared = _shared_names(analysis)
        names: dict[str, dict[str, None]] = {}
        for one in states:
            listed = names.setdefault(", ".join(one.pattern), {})
            listed[f"`{shared.get(one.name, one.name)}`"] = None
        titles = ("Tramos con sobrecarga", "Variantes, con el nombre de su combinación")
        rows = [[loaded, ", ".join(listed)] for loaded, listed in names.items()]
        caption += f". `{word}` es cada uno de sus estados" * any(x.name in shared for x in states)
    with routine_if(s, len(rows) > _MOST_SPANS or len(analysis.structure.bars) > MANY_STATES):
        tabulate(s, caption, [*map(Column, titles)], rows)
    if rows and any(pattern.lesser for pattern in analysis.problem.layout.patterns):
        s.note(
            "Donde la sobrecarga no lleva su mayor factor, solo se la dispone en damero.",
            "assumption",
        )


def _shared_names(analysis: Analysis) -> tuple[str, dict[str, str]]:
    """The word for many rival cases, and the names such as U3_W9_1 that U3_W_1 can stand for,
    since all of that form have one pattern."""
    word, rivals = _most_rivals(analysis.problem.combinations.cases)
    if len(rivals) <= _MOST_COLUMNS:
        return word, {}
    rival = re.compile("|".join(f"_{re.escape(case)}(?=_|$)" for case in reversed(rivals)))
    alike: dict[str, list[State]] = {}
    for state in (*analysis.ultimate, *analysis.service):
        alike.setdefault(rival.sub(lambda _: f"_{word}", state.name, 1), []).append(state)
    return word, {
        state.name: name
        for name, same in alike.items()
        if len(same) > 1 and len({tuple(each.pattern) for each in same}) == 1
        for state in same
    }


def _cross(
    s: Sheet, caption: str, combinations: list[Combination], cases: Sequence[LoadCase], mark: str
) -> None:
    """Combinations that differ only in which of some rival cases acts share a row."""
    word, rivals = _most_rivals(cases)
    names: dict[tuple[str, str], dict[str, list[str]]] = {}
    for each in combinations:
        rival = next((case for case in each.factors if case in rivals), "")
        row = names.setdefault(
            (written_sum(each.factors, {rival: f"`{word}`"}, mark), str(each.citation)), {}
        )
        row.setdefault(rival, []).append(f"`{each.name}`")
    if len(rivals) > _MOST_COLUMNS:
        _list_runs(s, caption, names, word, rivals)
        return
    titles = {"": f"Sin `{word}`" if rivals else "Nombre"} | {c: f"Con `{c}`" for c in rivals}
    used = [case for case in titles if any(case in row for row in names.values())]
    is_cited = bool(combinations[0].citation.section)
    rows = (
        [formula, *(", ".join(row.get(case, ())) for case in used), *[citation] * is_cited]
        for (formula, citation), row in names.items()
    )
    caption += f". En cada una, `{word}` es el estado de su columna" * any(used)
    columns = ("Combinación", *(titles[case] for case in used), *["Artículo"] * is_cited)
    s.table(caption, [*map(Column, columns)], rows)


def _list_runs(
    s: Sheet,
    caption: str,
    names: dict[tuple[str, str], dict[str, list[str]]],
    word: str,
    rivals: list[str],
) -> None:
    """With too many rivals for a column each, a row names them in the order of its combinations."""
    rows = []
    for (formula, citation), row in names.items():
        own = [name for listed in row.values() for name in listed]
        cases = [f"`{case}`" for case, listed in row.items() for _ in listed if case]
        is_named = all(a.endswith(f"_{b[1:]}") for a, b in zip(own, cases, strict=False))
        if is_named and cases == [f"`{case}`" for case in rivals]:
            rows.append([formula, f"{own[0]} … {own[-1]}", "", citation])
        else:
            rows.append([formula, _run(own), _run(cases), citation])
    if not any(row[2] for row in rows):
        caption += f". `{word}` es cada uno de sus estados, cuyo nombre lleva la combinación"
    columns = ("Combinación", "Nombres", f"`{word}` es, en ese orden", "Artículo")
    tabulate(s, caption, [*map(Column, columns)], rows)


def _run(names: list[str]) -> str:
    """Names that differ in one evenly spaced number, by their first two and their last."""
    parts = [re.split(r"(\d+)", name) for name in names]
    if len(names) > 3 and len(set(map(len, parts))) == 1:
        varying = [own for own in zip(*parts, strict=True) if len(set(own)) > 1]
        if len(varying) == 1 and all(map(str.isdigit, varying[0])):
            steps = {int(b) - int(a) for a, b in pairwise(varying[0])}
            if len(steps) == 1:
                return f"{names[0]}{f', {names[1]}' * (steps != {1})} … {names[-1]}"
    return ", ".join(names)


def _most_rivals(cases: Sequence[LoadCase]) -> tuple[str, list[str]]:
    """The largest set of cases that never act together, and its word."""
    counts = Counter(case.exclusive for case in cases if case.exclusive).most_common()
    word = next((word for word, count in counts if count > 1), "")
    return word, [case.name for case in cases if word and case.exclusive == word]


def written_sum(factors: Factors, words: dict[str, str], mark: str) -> str:
    terms = []
    for case, factor in factors.items():
        times = f"{abs(factor):.6g}·".replace(".", mark) * (abs(factor) != 1)
        name = words.get(case, f"`{case}`")
        terms.append(f"{'−' if factor < 0 else '+'}\u00a0{times}{name}")
    return " ".join(terms).removeprefix("+\u00a0")
