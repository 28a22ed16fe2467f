"""Runs a beam or a frame from its loads to its checked members, and writes it up."""

from dataclasses import replace
from functools import partial

from calcdoc.analysis.frames.spans import spans_of
from calcdoc.codes.analysis_rules import AnalysisRules
from calcdoc.codes.combining.load_cases import WindEdition
from calcdoc.codes.pieces.side_by_side import name_of_all
from calcdoc.sheet import Sheet, owing
from calcdoc.structures.drawings.wires import wireframe_of
from calcdoc.structures.joint_kinds import publish_kinds
from calcdoc.structures.joint_places import JointPlaces
from calcdoc.structures.model.inputs import Beam, Loaded
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.report import (
    conditions_report,
    loads_report,
    model_report,
    results_report,
    slope_report,
    stability_report,
)
from calcdoc.structures.report.brevity import groups_of, routine_if
from calcdoc.structures.report.closed_forms import write_closed_forms
from calcdoc.structures.report.combinations_report import report_combinations
from calcdoc.structures.report.earthquake_report import report_earthquake
from calcdoc.structures.report.elevations import typical_frame
from calcdoc.structures.report.governing import forces_in, governing_states, members_of
from calcdoc.structures.report.method_report import report_method
from calcdoc.structures.report.reactions_report import report_reactions
from calcdoc.structures.report.short_beam import report_in_short
from calcdoc.structures.report.sizing_report import explain_choice
from calcdoc.structures.result_names import publish
from calcdoc.structures.rules import sag_rods, soundness
from calcdoc.structures.rules.combining import combinations_of
from calcdoc.structures.rules.elastic import Problem
from calcdoc.structures.rules.group_check import check_members
from calcdoc.structures.rules.group_sizing import sizer_of
from calcdoc.structures.rules.member_check import MemberCheck
from calcdoc.structures.rules.purlin_beams import Designed, offer_as_purlin
from calcdoc.structures.rules.purlin_check import check_purlins
from calcdoc.structures.rules.roles import traits_of
from calcdoc.structures.rules.roof_weight import hold_roof_weight
from calcdoc.structures.rules.seismic_plan import planned
from calcdoc.structures.rules.solidity import hold_solidity
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.typical_ends import check_ends
from calcdoc.structures.typical_sources import publish_typical
from calcdoc.structures.wording import in_terms_of


def design(
    s: Sheet,
    given: Loaded,
    layout: Layout,
    rules: AnalysisRules,
    checker: MemberCheck,
    wind: WindEdition | None,
    decimal_mark: str,
) -> Analysis:
    """Analyses, sizes and checks a structure, and gives its final analysis.

    The work is done in the order it needs, and printed in the order a reviewer reads it.
    """
    with s.aside() as on_combinations:
        combinations = combinations_of(s, given, layout, rules, wind, checker.reading)
    spans = spans_of(layout.skeleton)
    if spans.keys() != layout.members.keys():
        spans = spans_of(layout.shape()) | spans
    with s.aside() as on_earthquake:
        earthquake, layout, combinations = planned(s, layout, spans, combinations)
    traits = traits_of(layout.skeleton, spans)
    with s.aside() as on_method:
        rules.elasticity(s)
        method = (rules.method if layout.order == 2 else rules.first_order_method)(s, traits)
    problem = Problem(layout, combinations, spans, traits, s["E"], rules, method, s.code, s.key)
    problem = replace(problem, earthquake=earthquake)
    sizer = sizer_of(problem, checker, lambda: s.scratch(sees="items"))
    analysis = sizer.choose()
    with s.aside() as on_members:
        verdicts = check_members(s, analysis, checker, sizer.screened)
        verdicts |= check_purlins(s, analysis, checker)

    members = members_of(analysis, on_members)
    governing = governing_states(analysis, members)
    ratios = {name: verdict.ratio or 0 for name, verdict in verdicts.items()}
    typical = typical_frame(analysis.structure, ratios)
    # A beam's short account stands for the long one, and needs no headings.
    is_short = layout.is_beam and bool(analysis.sound) and s.detail != "full"

    def heading(text: str) -> None:
        if not is_short:
            s.heading(text)

    heading("Modelo")
    model_report.report_model(s, analysis, typical)
    conditions_report.report_weak_supports(s, analysis)
    stability_report.report_holds(s, analysis)
    heading("Cargas y combinaciones")
    loads_report.report_loads(s, analysis, typical, governing)
    conditions_report.report_heat(s, analysis)
    conditions_report.report_surfaces(s, analysis)
    slope_report.report_slope(s, analysis)
    hold_solidity(s, analysis)
    hold_roof_weight(s, analysis)
    s.place(*on_earthquake)
    report_earthquake(s, analysis)
    s.place(*on_combinations)
    with s.aside() as on_reactions:
        on_supports = report_reactions(s, analysis)
    with routine_if(s, is_short):
        report_combinations(s, analysis, [*governing, *on_supports], decimal_mark)
        heading("Análisis")
        report_method(s, analysis)
        conditions_report.report_shear(s, analysis)
        s.place(*on_method)
        stability_report.report_imperfections(s, analysis)
        with owing(s, soundness.stability, soundness.equilibrium):
            soundness.stability(s, analysis)
            stability_report.report_buckling(s, analysis)
            with s.routine():
                results_report.report_equilibrium(s, analysis)
            soundness.equilibrium(s, analysis)
    with s.aside() as on_formulas:
        if isinstance(given, Beam):
            write_closed_forms(s, given, analysis)
    rods = given.sag_rods if isinstance(given, Beam) else None
    with s.aside() as on_rods:
        if rods:
            sag_rods.enter_pulls(s, rods, analysis)
    if is_short:
        read = [*on_rods, *on_members]
        report_in_short(s, analysis, decimal_mark, read, lists_loads=not on_formulas)
    s.place(*on_formulas)
    heading("Reacciones, esfuerzos y deformada")
    s.place(*on_reactions)
    results_report.report_diagrams(s, analysis, typical, governing)
    s.place(*on_rods)
    conditions_report.report_periods(s, analysis)
    heading(in_terms_of(s.code, "Verificación de las barras"))
    for choice in sizer.choices():
        explain_choice(s, choice, groups_of(layout, analysis.sections))
    results_report.report_ratios(s, analysis, verdicts, members.worked)
    members.report(s, partial(forces_in, analysis), "Tramo" if layout.is_beam else "Barra")
    s.place(*members.marked())
    if rods:
        sag_rods.check_highest(s, rods, analysis, checker)
    names = dict.fromkeys(each.section.name for each in analysis.sections.values())
    s.subject = ", ".join(name_of_all(name, layout.pieces) for name in names)
    if not s.verdict.checks:
        s.unverified("Barras", "Con estas cargas no hay ningún estado límite que comprobar.")
    publish(s, analysis)
    if not layout.is_beam:
        places = JointPlaces(layout, analysis.structure)
        ends = check_ends(s, analysis, places, checker.reading)
        publish_typical(s, analysis, places)
        publish_kinds(s, analysis, places, ends)
    offer_as_purlin(s, Designed(analysis, checker, rods))
    if layout.is_spatial:
        s.publish(wireframe_of(s, analysis))
    return analysis
