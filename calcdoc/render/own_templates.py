"""A project's own template and style sheet, which may neither run code nor load anything."""

import re
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree.ElementTree import Element

from jinja2 import Environment, TemplateSyntaxError

from calcdoc.errors import InputError, Location, located
from calcdoc.isolation import end_pieces, limited, next_piece
from calcdoc.limits import MEGABYTE
from calcdoc.project.calculation import Calculation
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.render.allowances import pause_extra, steps_in, template_limit
from calcdoc.render.context import asset, source_text
from calcdoc.render.sandbox import Sandbox

_CSS_ESCAPE = re.compile(r"\\(?:([0-9a-f]{1,6})[ \t]?|(.))", re.IGNORECASE)
_CSS_LOADS = re.compile(
    r"""url\(\s*+['"]?+\s*+(?!#|data:(?:font/|application/|image/(?:png|jpeg)))"""
    r"|@import|image-set\(|\bsrc\(",
    re.IGNORECASE,
)
_ACTIVE = re.compile(
    "applet|base|embed|frame|frameset|iframe|noembed|noframes|noscript|object|portal|template"
    "|foreignobject|handler|set|animate.*"
)
_SOURCES = {
    "src",
    "href",
    "srcset",
    "imagesrcset",
    "poster",
    "background",
    "ping",
    "data",
    "action",
    "formaction",
}
_LINK = re.compile(r"https?://|mailto:|#", re.IGNORECASE)
_EMBEDDED = re.compile(r"#|data:,$|data:image/")
_OWN_SCRIPTS = ("memoria.js", "model.js")
_HINT = "a template cannot run scripts or load other files"


def refuse_loading_style(css: str) -> None:
    if found := _load_in(css):
        line = found.string.count("\n", 0, found.start())
        where = Location(OWN_STYLE, line + 1, 0, css.split("\n")[line])
        hint = "embed fonts, PNG and JPEG as data: URLs"
        raise InputError("a style sheet cannot load other files", hint, where)


def filled_own_template(calculation: Calculation, sandbox: Sandbox, context: dict[str, Any]) -> str:
    source = source_text(calculation, OWN_TEMPLATE)
    with located(Location(OWN_TEMPLATE, 1)), limited(template_limit(calculation)):
        with _paced(sandbox, calculation):
            html = _filled(source, sandbox, context)
        size = sum(map(len, calculation.sources.values()))
        if len(html) > 2 * MEGABYTE + 50_000 * steps_in(calculation) + 40 * size:
            raise InputError("the template writes too much", "simplify it")
        _refuse_active_page(html, source, [asset(name).strip() for name in _OWN_SCRIPTS])
    return html


@contextmanager
def _paced(sandbox: Sandbox, calculation: Calculation) -> Iterator[None]:
    """A template advances when it reads a part of the document that it has not read yet."""
    extra, read = pause_extra(calculation), set()

    def on_read(part: object) -> None:
        if id(part) not in read:
            read.add(id(part))
            next_piece(*extra)

    next_piece(*extra)
    sandbox.on_read = on_read
    try:
        yield
    finally:
        sandbox.on_read = None
        end_pieces()


def _filled(source: str, sandbox: Environment, context: dict[str, Any]) -> str:
    try:
        code = sandbox.compile(source, OWN_TEMPLATE, OWN_TEMPLATE)
        template = sandbox.template_class.from_code(sandbox, code, sandbox.make_globals(None))
        html = template.render(context)
        html.encode()  # a template can write half of a surrogate pair
        return html
    except (InputError, MemoryError):
        raise
    except Exception as error:  # a template's expressions can raise anything
        raise InputError(f"the template failed: {error}", "", _place_of(error)) from None


def _place_of(error: Exception) -> Location:
    if isinstance(error, TemplateSyntaxError):
        return Location(OWN_TEMPLATE, error.lineno)
    frames = traceback.extract_tb(error.__traceback__)
    lines = [frame.lineno for frame in frames if frame.filename == OWN_TEMPLATE]
    return Location(OWN_TEMPLATE, (lines and lines[-1]) or 1)


def _refuse_active_page(html: str, source: str, own_scripts: list[str]) -> None:
    """Reads the page as a browser would, since a template can spell a tag in any way."""
    import tinyhtml5

    for element in tinyhtml5.parse(html).iter():
        for word in _faults(element, own_scripts) if isinstance(element.tag, str) else ():
            lines = enumerate(source.split("\n"), start=1)
            number, line = next(((n, t) for n, t in lines if word in t.lower()), (1, ""))
            where = Location(OWN_TEMPLATE, number, max(line.lower().find(word), 0), line)
            raise InputError(f"the template cannot use '{word}'", _HINT, where)


def _faults(element: Element, own_scripts: list[str]) -> Iterator[str]:
    tag, text = _local(element.tag), element.text or ""
    is_foreign_script = tag == "script" and text.strip() not in own_scripts
    if is_foreign_script or _ACTIVE.fullmatch(tag):
        yield f"<{tag}"
    if tag == "style" and (found := _load_in("".join(element.itertext()))):
        yield found[0].lower()
    for key, value in element.items():
        name = _local(key)
        if (
            name.startswith("on")
            or (name == "rel" and "attachment" in value.lower())
            or (name == "http-equiv" and value.lower() != "content-security-policy")
        ):
            yield name
        elif name in _SOURCES and not _is_harmless(tag, name, value):
            yield value.lower()[:60] or name
        elif not name.startswith(("data-", "aria-", "title", "alt", "content")):
            yield from [found[0].lower()] if (found := _load_in(value)) else ()


def _is_harmless(tag: str, name: str, value: str) -> bool:
    if tag == "script" or name not in ("src", "href"):
        return False
    return bool((_LINK if tag == "a" else _EMBEDDED).match(value))


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()


def _load_in(css: str) -> re.Match[str] | None:
    def character(escape: re.Match[str]) -> str:
        return escape[2] or chr(min(max(int(escape[1], 16), 0x20), 0x7F))

    return _CSS_LOADS.search(_CSS_ESCAPE.sub(character, css))
