"""What writing a memoria may spend: a fixed part, and more in proportion to the document."""

from contextlib import suppress
from io import BytesIO
from typing import NamedTuple

from calcdoc import limits
from calcdoc.errors import Location
from calcdoc.formula.tree import walk
from calcdoc.isolation import Limit
from calcdoc.limits import MEGABYTE
from calcdoc.project.calculation import Calculation, Chapter, Item, Prose
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.render.prose_limit import intricate_texts
from calcdoc.sheet.records import Figure, Step, Table, flatten

# A document's size is counted in steps, of which one takes about 10 ms and 0.25 MB to lay out.
_STEPS_IN_FIXED_PART = 60
_SECONDS_PER_STEP = 0.06
_BYTES_PER_STEP = MEGABYTE
_ROOM_WITHOUT_SUSPECTS = 10

_SECONDS_PER_STEP_OF_A_STAGE = 0.01
_SECONDS_PER_STEP_OF_A_PAUSE = 0.0005


class Extra(NamedTuple):
    """What a piece of the work may spend beyond the fixed part."""

    seconds: float
    memory: float


def stage_extra(calculation: Calculation) -> Extra:
    """For a stage of the layout that goes over the whole document, and tells no progress."""
    steps = steps_in(calculation)
    return Extra(steps * _SECONDS_PER_STEP_OF_A_STAGE, steps * _BYTES_PER_STEP)


def pause_extra(calculation: Calculation) -> Extra:
    """For what lies between two lines that are written: a picture, or a collection of garbage."""
    files = _size_of_files(calculation)
    seconds = steps_in(calculation) * _SECONDS_PER_STEP_OF_A_PAUSE
    return Extra(seconds + files * _SECONDS_PER_STEP_OF_A_STAGE, files * _BYTES_PER_STEP)


def suspects_in(calculation: Calculation) -> list[Location]:
    """What could make its layout endless."""
    own = [Location(path, 1) for path in (OWN_STYLE, OWN_TEMPLATE) if path in calculation.sources]
    return [*own, *(prose.where for prose in intricate_texts(calculation))]


def template_limit(calculation: Calculation, imports: tuple[str, ...] = ()) -> Limit:
    steps = steps_in(calculation)
    seconds, memory = limits.SECONDS + steps / 200, limits.MEMORY + steps * MEGABYTE // 20
    where = Location(OWN_TEMPLATE, 1)
    return Limit("the template", "simplify it", where, seconds, memory, imports=imports)


def layout_limit(calculation: Calculation, imports: tuple[str, ...]) -> Limit:
    """The pages are laid out all at once, so a refusal names each thing that can be at fault."""
    steps = max(steps_in(calculation) - _STEPS_IN_FIXED_PART, 0)
    seconds = limits.SECONDS + steps * _SECONDS_PER_STEP
    memory = limits.MEMORY + steps * _BYTES_PER_STEP
    if suspects := suspects_in(calculation):
        others = "".join(f", or {place}" for place in suspects[1:6])
        where, hint = suspects[0], f"simplify this{others}"
    else:
        seconds *= _ROOM_WITHOUT_SUSPECTS
        where = Location(next(iter(calculation.sources), ""), 1)
        hint = "shorten its longest titles and tables, or print less with 'detail'"
    return Limit("laying out the PDF", hint, where, seconds, memory, imports=imports)


def steps_in(calculation: Calculation) -> int:
    """The document's size, with all that it holds counted as the steps that cost as much."""
    size = _size_of_files(calculation)
    for block in calculation.blocks:
        for part in [block, *flatten(block.entries)] if isinstance(block, Item) else [block]:
            if isinstance(part, Table):
                size += 2 + len(part.rows) * len(part.columns) / 4
            elif isinstance(part, Prose):
                size += 1 + sum(len(p) if isinstance(p, str) else 20 for p in part.pieces) / 100
            elif isinstance(part, Figure):
                size += 10 + len(getattr(part.content, "strokes", ())) / 5
                size += len(getattr(part.content, "features", ())) / 5
            elif isinstance(part, Step) and part.working.where and part.working.worked:
                size += 1 + sum(1 for _ in walk(part.working.worked)) / 15  # a user's may be long
            else:
                size += 3 if isinstance(part, Chapter) else 1
    return round(size)


def _size_of_files(calculation: Calculation) -> float:
    return sum(_size_of_file(path, content) for path, content in calculation.sources.items())


def _size_of_file(path: str, content: bytes) -> float:
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        from PIL import Image

        with suppress(OSError), Image.open(BytesIO(content)) as picture:
            return picture.width * picture.height / 50_000 + len(content) / 20_000
    if path.lower().endswith((".svg", ".pdf", ".dxf")):
        return len(content) / 2000 + content.count(b"<") / 20
    return len(content) / 20_000
