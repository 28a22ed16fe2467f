"""How English is told from Spanish, keys and formulas."""

import re

QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")
# Spanish has none of these words.
_COMMON_WORDS = frozenset(
    """
    about above after all also an and another any are as at be because been before below between
    both but by can cannot did do does each either every few for from give given has have here how
    if in into is it its least less many may more most must need needs neither none nor not nothing
    of on one only or other over same should so some such than that the their them then there
    these they this those to too two under until use was were what when where which while whose
    will with without would write you your
    """.split()
)
_WORD = re.compile(r"(?<![^\s(])[A-Za-z][a-z]+(?![^\s,;:?)]|:\S)")


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=\.)(?<!No\.) ", text)


def common_words(text: str) -> set[str]:
    """The common English words of a text, outside its quotation marks."""
    return {word.lower() for word in _WORD.findall(QUOTED.sub("''", text))} & _COMMON_WORDS
