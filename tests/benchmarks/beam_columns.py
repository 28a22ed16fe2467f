"""The same beam-columns, of 10 inputs and 20 steps, written for calcdoc and for two other tools.

The others have no units, so every input is in kN and cm. Their scripts print the greatest ratio.
"""

from textwrap import indent

INPUTS = (
    ("L", 300, "cm", "Longitud"),
    ("A_g", 78.1, "cm2", "Área bruta"),
    ("I_x", 5696, "cm4", "Momento de inercia fuerte"),
    ("I_y", 2003, "cm4", "Momento de inercia débil"),
    ("Z_x", 642.5, "cm3", "Módulo plástico"),
    ("A_w", 18, "cm2", "Área del alma"),
    ("F_y", 23.5, "kN/cm2", "Tensión de fluencia"),
    ("E_s", 20000, "kN/cm2", "Módulo de elasticidad"),
    ("P_u", 400, "kN", "Compresión requerida"),
    ("q_u", 0.15, "kN/cm", "Carga transversal"),
)
STEPS = (
    ("r_x", "sqrt(I_x/A_g)", "cm", "Radio de giro fuerte"),
    ("r_y", "sqrt(I_y/A_g)", "cm", "Radio de giro débil"),
    ("lambda_x", "L/r_x", "", "Esbeltez fuerte"),
    ("lambda_y", "L/r_y", "", "Esbeltez débil"),
    ("lambda_m", "max(lambda_x, lambda_y)", "", "Esbeltez determinante"),
    ("lambda_c", "lambda_m/pi*sqrt(F_y/E_s)", "", "Esbeltez adimensional"),
    ("F_cr", "0.658**(lambda_c**2)*F_y", "kN/cm2", "Tensión crítica"),
    ("P_n", "F_cr*A_g", "kN", "Resistencia nominal a compresión"),
    ("P_d", "0.85*P_n", "kN", "Resistencia de diseño a compresión"),
    ("M_o", "q_u*L**2/8", "kN*cm", "Momento de primer orden"),
    ("V_u", "q_u*L/2", "kN", "Corte requerido"),
    ("P_e", "pi**2*E_s*I_x/L**2", "kN", "Carga de Euler"),
    ("B_1", "1/(1 - P_u/P_e)", "", "Amplificación"),
    ("M_u", "B_1*M_o", "kN*cm", "Momento requerido"),
    ("M_p", "Z_x*F_y", "kN*cm", "Momento plástico"),
    ("M_d", "0.9*M_p", "kN*cm", "Resistencia de diseño a flexión"),
    ("V_n", "0.6*F_y*A_w", "kN", "Resistencia nominal a corte"),
    ("V_d", "0.9*V_n", "kN", "Resistencia de diseño a corte"),
    ("eta_V", "V_u/V_d", "", "Aprovechamiento a corte"),
    ("eta", "P_u/P_d + 8*M_u/(9*M_d)", "", "Interacción"),
)
NAMES = ", ".join(name for name, *_ in INPUTS)


def values(count):
    """No two members have an input in common, so that no tool gains from repetition."""
    return [
        [round(value * (1 + 0.2 * n / count), 5) for _, value, *_ in INPUTS] for n in range(count)
    ]


def calcdoc_project(count):
    text = "calcdoc: 1\ndecimal: point\ndetail: full\ncontents:\n"
    for n, given in enumerate(values(count), start=1):
        pairs = zip(INPUTS, given, strict=True)
        lines = [f"{name} = {v} {unit} # {words}" for (name, _, unit, words), v in pairs]
        for name, formula, unit, words in STEPS:
            lines.append(f"{name} = {formula} {unit and '-> ' + unit} # {words}")
        block = indent("\n".join([*lines, "check eta <= 1 # Flexocompresión"]), " " * 6)
        text += f"  - id: C{n}\n    title: Columna {n}\n    calc: |\n{block}\n"
    return text


def efficalc_script(count):
    lines = [f"{n} = Input({n!r}, {n}, {unit!r}, {words!r})" for n, _, unit, words in INPUTS]
    lines += [f"{n} = Calculation({n!r}, {f}, {unit!r}, {words!r})" for n, f, unit, words in STEPS]
    body = indent("\n".join(lines), " " * 4)
    return f"""\
from efficalc import PI as pi, Calculation, Comparison, Heading, Input, maximum as max, sqrt
from efficalc.report_builder import ReportBuilder

ratios = []

def column({NAMES}):
{body}
    Comparison(eta, "<=", 1, description="Flexocompresión")
    ratios.append(eta.result())

def report():
    for n, given in enumerate({values(count)}, start=1):
        Heading(f"Columna {{n}}")
        column(*given)

ReportBuilder(report).save_report(".", "efficalc")
print(sorted(ratios)[-1])
"""


def handcalcs_script(count):
    lines = [f"{name} = {formula} # {words}" for name, formula, _, words in STEPS]
    listed = indent("\n".join(f"{name} # {words}" for name, *_, words in INPUTS), " " * 4)
    body = indent("\n".join(lines), " " * 4)
    return f"""\
from math import pi, sqrt
from pathlib import Path
from handcalcs.decorator import handcalc

@handcalc(override="params")
def inputs({NAMES}):
{listed}

@handcalc()
def column({NAMES}):
{body}
    return eta

pages, ratios = [], []
for given in {values(count)}:
    latex, ratio = column(*given)
    pages += [inputs(*given)[0], latex]
    ratios.append(ratio)
Path("handcalcs.tex").write_text("\\n".join(pages), encoding="utf-8")
print(max(ratios))
"""
