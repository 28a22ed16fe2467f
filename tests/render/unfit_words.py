"""Finds in a memoria the words that are not for its reviewer."""

import re
from functools import cache

import calcdoc
from tests.support import registered_checks

DOUBT = re.compile(r"confirmad|cotej|quizá|parece ser|texto consultado|no se dispone|\[\[", re.I)
_FOREIGN = re.compile(r"\b(kp|[Ss]olapes?|[SRC]HS \S+ IRAM|tiro de los|Huella)\b")


def markdown(calculation):
    return calcdoc.render(calculation, "md").decode()


@cache
def _keys():
    """Those that are words, as a symbol such as F_u is not."""
    names = (key["name"] for check in registered_checks() for key in check["inputs"])
    return {word for name in names for word in name.split(".") if re.match("[a-z]{3}", word)}


def unfit_words(calculation):
    """Keys, doubts about a source and, outside Spain, words that are foreign in Argentina."""
    text, ids = markdown(calculation), {item.id for item in calculation.items}
    quoted = set(re.findall(r"`(\w+)(?:: [^`]*)?`", text)) - ids
    is_spanish = any(code.country == "ES" for code in calculation.codes)
    return {
        *DOUBT.findall(text),
        *(quoted & _keys()),
        *(() if is_spanish else _FOREIGN.findall(text)),
    }
