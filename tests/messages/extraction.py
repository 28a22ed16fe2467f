"""Finds the English messages in the source, and the pieces that they are joined from.

A text is a message if it is handed to something that prints it, or if it has a common English
word. Each field of an f-string becomes a numbered placeholder, but a choice between two wordings
gives two messages.
"""

import ast
import re
from collections.abc import Iterator
from functools import cache
from itertools import accumulate, count, product
from pathlib import Path
from typing import NamedTuple

from calcdoc.cli import app
from calcdoc.language.english import QUOTED, common_words, sentences
from calcdoc.project.reference import describe_checks, describe_documents

PACKAGE = Path(__file__).parents[2] / "calcdoc"

# The names of the calls, keywords and variables whose texts are printed.
_PRINTED = re.compile(
    r"InputError|FormatUnavailable|Problem|Finding|Undefined|OutsideTable|exceeded|_error|refusal"
    r"|_?refuse|counted|doing|translated|print_table|help|\w*(cause|hint|HINT)"
)
# And of those whose texts reach no user, or only a programmer.
_NOT_PRINTED = re.compile(
    r"NotApplicable|compile|sub|fullmatch|add_note|__all__|not_covered|summary"
    r"|(Type|Runtime|Lookup|Assertion|Attribute|NotImplemented|Key)Error"
)
_FORMULA_WORDS = {"and", "or", "not", "if", "in"}
_WORD = re.compile(r"(?<![\w.-])[A-Za-z][a-z]+(?![\w-])")
_SPANISH = re.compile(r"[áéíóúñ]|\b(el|la|los|las|del|de|que|con|por|se|en)\b")
_FIELDS = re.compile("(?:\0[^\0]*\0)+")
_NAMED_THING = re.compile(r"a( [a-z]{3,}){1,3}")
_NO_MESSAGE = re.compile(
    r"with [\w{}']+ in [\w{}/]+(,| ->|$)"  # a formula that states its units
    r"|^a (dos|ambos|\w+vento)"  # Spanish that starts as English would
    r"|\| None|^kg/m$| Do Q$"
)
_WITHOUT_TEXT = (
    ast.Name,
    ast.expr_context,
    ast.operator,
    ast.arguments,
    ast.Import,
    ast.ImportFrom,
    ast.Assert,
)
_MOST_WORDINGS = 8


class Text(NamedTuple):
    """`fields` holds the source of each placeholder. Any text may be a piece of a message."""

    msgid: str
    fields: tuple[str, ...]
    file: str
    is_message: bool


def texts_of_package() -> Iterator[Text]:
    for path in sorted(PACKAGE.rglob("*.py")):
        if path.parent.name != "language":
            yield from texts_in(
                path.read_text("utf-8"), path.relative_to(PACKAGE.parent).as_posix()
            )


def texts_of_reference() -> Iterator[Text]:
    """What `calcdoc checks` prints, each under the name of its check."""
    for check in (*describe_checks(), *describe_documents()):
        texts = [check["summary"], *check["not_covered"]]
        for key in check["inputs"]:
            kinds = key["kind"].partition(" (as ")[0].split(" or ")
            texts += [key["description"], *(kind for kind in kinds if kind[0] != "`")]
        texts += [each for rule in check["rules"] for each in sentences(rule["summary"])]
        yield from (Text(text, (), check["name"], True) for text in texts if text)


def texts_in(source: str, file: str = "") -> Iterator[Text]:
    for wording, is_printed in _texts(source, file):
        if "\0" not in wording:
            yield Text(wording, (), file, _is_message(wording, is_printed))
            continue
        numbers = count()
        msgid = _FIELDS.sub(lambda _, numbers=numbers: f"{{{next(numbers)}}}", wording)
        fields = tuple(found.strip("\0").replace("\0\0", " ") for found in _FIELDS.findall(wording))
        yield Text(msgid, fields, file, _is_message(msgid, is_printed))


def _is_message(msgid: str, is_printed: bool) -> bool:
    if not is_printed and (" " not in msgid or "\n" in msgid):
        return False
    words, bare = common_words(msgid), QUOTED.sub("", msgid)
    if is_printed:
        is_english = bool(_WORD.search(bare))
    else:
        is_formula = words <= _FORMULA_WORDS and re.search(r"[<>=*]| else ", msgid)
        is_english = bool(_NAMED_THING.fullmatch(msgid) or (words and not is_formula))
    return is_english and len(words) >= len(_SPANISH.findall(bare)) and not _NO_MESSAGE.search(bare)


def _texts(source: str, file: str) -> Iterator[tuple[str, bool]]:
    # Most of the source has no text, and is not walked.
    quotes = [0, *accumulate(line.count('"') + line.count("'") for line in source.split("\n"))]
    pending: list[tuple[ast.AST, bool]] = [(ast.parse(source), False)]
    while pending:
        node, is_printed = pending.pop()
        if hasattr(node, "lineno") and quotes[node.lineno - 1] == quotes[node.end_lineno]:
            continue
        if _is_text(node):
            inner: list[ast.expr] = []
            yield from ((wording, is_printed) for wording in _wordings(node, inner))
            fields = (f.value if isinstance(f, ast.FormattedValue) else f for f in inner)
            pending += [(field, is_printed) for field in dict.fromkeys(fields)]
            continue
        if type(node) is ast.FunctionDef and "/cli/" in file and node.name in _commands():
            yield ast.get_docstring(node) or "", True  # it is the command's help
        for child, name in reversed(_children(node)):
            if not isinstance(child, _WITHOUT_TEXT) and (prints := _prints(name)) is not None:
                pending.append((child, prints or (is_printed and name == "=")))


@cache
def _prints(name: str) -> bool | None:
    """None if what it receives is never printed."""
    return None if _NOT_PRINTED.fullmatch(name) else bool(_PRINTED.fullmatch(name))


@cache
def _commands() -> set[str]:
    return {command.callback.__name__ for command in app.registered_commands}


def _children(node: ast.AST) -> list[tuple[ast.AST, str]]:
    """Each with the name of what receives it, or with "=" if it is part of its parent's value."""
    match node:
        case ast.Constant() | ast.Expr(value=ast.Constant()):
            return []
        case ast.Call(func=func, args=args, keywords=keywords):
            name = _name(func)
            if _prints(name) is None:
                return []
            if name == "split" and isinstance(getattr(func, "value", None), ast.Constant):
                return []  # a list of words
            named = [(keyword.value, keyword.arg or "") for keyword in keywords]
            if name.endswith("refuse"):
                args = [arg for arg in args if not _is_keys(arg)]
            own = "=" if name in ("format", "strip") else ""
            given = args[:1] if name == "print_table" else args
            rest = [(arg, "") for arg in args[len(given) :]]
            return [(getattr(func, "value", func), own), *((a, name) for a in given), *rest, *named]
        case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)):
            return list(zip(values, map(_name, names), strict=False))
        case ast.Assign(targets=[target]) | ast.AugAssign(target=target):
            return [(node.value, _name(target))]
        case ast.Attribute():
            return [(node.value, "")]
        case ast.FunctionDef():
            return [(child, "") for child in (*node.args.defaults, *node.body)] + [
                (arg.annotation, "") for arg in node.args.args if arg.annotation
            ]
        case ast.IfExp():
            return [(node.test, ""), (node.body, "="), (node.orelse, "=")]
        case ast.BoolOp() | ast.BinOp() | ast.Tuple():
            return [(child, "=") for child in ast.iter_child_nodes(node)]
    return [(child, "") for child in ast.iter_child_nodes(node)]


def _is_keys(node: ast.expr) -> bool:
    words = node.elts if isinstance(node, ast.Tuple) else [node]
    return all(isinstance(word, ast.Constant) and " " not in str(word.value) for word in words)


def _name(node: ast.AST) -> str:
    return getattr(node, "id", None) or getattr(node, "attr", "")


def _is_text(node: ast.AST) -> bool:
    if type(node) is ast.Constant:
        return isinstance(node.value, str)
    if type(node) is ast.BinOp and isinstance(node.op, ast.Add):
        return _is_text(node.left) or _is_text(node.right)
    return type(node) is ast.JoinedStr


def _wordings(node: ast.expr, fields: list[ast.expr]) -> list[str]:
    """Each way that the text may read. What is only known as it runs goes to `fields`."""
    match node:
        case ast.Constant(value=str(text)):
            return [re.sub(r"\{([a-z_]*|\d)\}", "\0\\1\0", text.replace("\0", ""))]
        case ast.JoinedStr(values=parts):
            return _joined(parts, fields)
        case ast.BinOp(op=ast.Add()) if _is_text(node):
            return _joined([node.left, node.right], fields)
        case ast.FormattedValue(value=value, conversion=-1):
            return _wordings(value, fields)
        case ast.IfExp() if _is_wording(node.body) or _is_wording(node.orelse):
            return [*_wordings(node.body, fields), *_wordings(node.orelse, fields)]
        case ast.BinOp(op=ast.Mult()) if _is_wording(node.left):
            return [*_wordings(node.left, fields), ""]
    return [_field(node, fields)]


def _is_wording(node: ast.expr) -> bool:
    """A word or an ending, which cannot be translated apart from its sentence."""
    if isinstance(node, ast.IfExp):
        return _is_wording(node.body) or _is_wording(node.orelse)
    text = getattr(node, "value", None)
    return isinstance(text, str) and bool(re.fullmatch(r" ?[a-z]+( [a-z]+){0,2} ?", text))


def _joined(parts: list[ast.expr], fields: list[ast.expr]) -> list[str]:
    wordings = [""]
    for part in parts:
        choices = _wordings(part, fields)
        if len(wordings) * len(choices) > _MOST_WORDINGS:
            choices = [_field(part, fields)]
        wordings = list(map("".join, product(wordings, choices)))
    return wordings


def _field(node: ast.expr, fields: list[ast.expr]) -> str:
    fields.append(node)
    node = node.value if isinstance(node, ast.FormattedValue) else node
    return f"\0{_name(node.func if isinstance(node, ast.Call) else node)}\0"
