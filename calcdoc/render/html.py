"""The memoria as one self-contained HTML file. The PDF's pages come from the same templates."""

from functools import cache
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined

from calcdoc.project.calculation import Calculation
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.render.built_in import built_in
from calcdoc.render.cells import origin
from calcdoc.render.context import context_of, source_text
from calcdoc.render.fonts import font_faces
from calcdoc.render.outline.names import anchor_of
from calcdoc.render.own_templates import filled_own_template, refuse_loading_style
from calcdoc.render.reserved import Reserved
from calcdoc.render.sandbox import Sandbox, offered
from calcdoc.render.template_cache import TemplateCache
from calcdoc.render.trade_names import in_trade_names

_FONTS_GO_HERE = b"<style>/* fonts */</style>"
_SETTINGS: dict[str, Any] = {
    "autoescape": True,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "auto_reload": False,
    "optimized": False,
}


def render_html(calculation: Calculation) -> bytes:
    html = filled_templates(calculation).encode()
    return html.replace(_FONTS_GO_HERE, f"<style>{font_faces(html)}</style>".encode(), 1)


def filled_templates(calculation: Calculation, reserved: Reserved | None = None) -> str:
    """The page for a screen or, with `reserved`, for paper."""
    refuse_loading_style(source_text(calculation, OWN_STYLE))
    context = context_of(calculation, reserved)
    if OWN_TEMPLATE in calculation.sources:
        sandbox = _environment(Sandbox)
        assert isinstance(sandbox, Sandbox)
        return filled_own_template(calculation, sandbox, offered(context))
    return _environment().get_template("base.html").render(context)


@cache
def _environment(kind: type[Environment] = Environment) -> Environment:
    """The sandbox triples the time of a call, and only a project's own template needs it."""
    environment = kind(
        loader=FunctionLoader(built_in),
        undefined=StrictUndefined,
        bytecode_cache=TemplateCache(_SETTINGS) if kind is Environment else None,
        **_SETTINGS,
    )
    # These are used for every line, and a template calls a filter sooner than a function.
    environment.filters.update(anchor=anchor_of, origin=origin, trade_names=in_trade_names)
    environment.filters["kind"] = lambda node: type(node).__name__.lower()
    return environment
