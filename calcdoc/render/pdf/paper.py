"""The filled templates, which are all that the layout needs of a calculation."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdoc.project.calculation import Calculation
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.render.allowances import Extra, pause_extra, stage_extra, suspects_in
from calcdoc.render.html import filled_templates
from calcdoc.render.pdf.drawings import Drawings
from calcdoc.render.pdf.own_markup import with_own_maths_reserved
from calcdoc.render.reserved import Reserved


@dataclass(frozen=True)
class Paper:
    """`extras` are for a stage and for a pause of a layout that might be endless."""

    html: str
    reserved: Reserved
    drawings: Drawings
    sources: Mapping[str, bytes]
    extras: tuple[Extra, Extra] | None


def paper_of(calculation: Calculation) -> Paper:
    drawings, sources = Drawings(), calculation.sources
    has_own_style = OWN_STYLE in sources or b"style" in sources.get(OWN_TEMPLATE, b"")
    reserved = Reserved(drawings.url_of, takes_rows=not has_own_style)
    html = filled_templates(calculation, reserved)
    if OWN_TEMPLATE in sources:
        html = with_own_maths_reserved(drawings.with_own_exchanged(html), reserved)
    is_suspect = bool(suspects_in(calculation))
    extras = (stage_extra(calculation), pause_extra(calculation)) if is_suspect else None
    return Paper(html, reserved, drawings, sources, extras)
