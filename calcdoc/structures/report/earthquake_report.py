"""What the memoria says of a frame's own earthquake: its forces, its drift and its detailing."""

from calcdoc.sheet import Sheet
from calcdoc.structures.report.brevity import routine_if
from calcdoc.structures.report.load_drawings import LoadArtist
from calcdoc.structures.rules.seismic_response import check_response
from calcdoc.structures.rules.states import Analysis


def report_earthquake(s: Sheet, analysis: Analysis) -> None:
    if not (plan := analysis.problem.earthquake):
        return
    artist = LoadArtist(analysis.structure, s.units, size="half")
    for each in analysis.weighed:
        push, name = each.push, next(iter(each.push.cases))
        with s.part(push.name, f"Sismo {push.words}", code=plan.code, isolated=True) as part:
            plan.rules.base_shear(part, push.along, each.masses)
            if not push.is_empty:
                drawing = artist.loads(analysis.structure.loads[name])
                with routine_if(part, artist.is_abridged):
                    part.figure(f"Estado `{name}`: fuerzas sísmicas", drawing)
            check_response(part, plan, analysis, each)
    sentences = {
        "Los pesos repartidos se concentran en los nudos.": True,
        f"La componente vertical suma o resta {{{plan.rules.vertical:.4g}}} al factor de las "
        "cargas permanentes.": plan.rules.vertical,
        "Las combinaciones `UO` llevan la sobrerresistencia: valen para las barras, sus uniones y "
        "sus placas de base, y no para las fundaciones.": plan.amplified,
    }
    with s.part("detailing", "Combinaciones con sismo", code=plan.code) as part:
        part.note(" ".join(words for words, is_used in sentences.items() if is_used))
        if any(plan.rules.raised.values()):
            text = "La inercia rotacional de los pesos elevados y el oleaje de los líquidos."
            part.note(text, "excluded")
        plan.rules.check_detailing(part)
