"""`shed:` writes a shed or a free roof out as ordinary items."""

from calcdoc.buildings.shed import texts
from calcdoc.buildings.shed.actions import Actions
from calcdoc.buildings.shed.beams import crane_girder, ponding, sheeting_beams
from calcdoc.buildings.shed.frame import frame_item
from calcdoc.buildings.shed.grid import Grid
from calcdoc.buildings.shed.keys import Shed
from calcdoc.buildings.shed.skeleton import Skeleton
from calcdoc.buildings.writing import PlainItem, Setting, typed
from calcdoc.errors import Problems

__all__ = ["Shed", "generate"]


def generate(given: Shed, setting: Setting) -> list[PlainItem]:
    """Its last chapter is left open for the project's joints, bases and footings."""
    grid = Grid(given)
    problems = Problems()  # one run tells what both the structure and its actions lack
    with problems.collecting():
        skeleton = Skeleton(grid)
    with problems.collecting():
        actions = Actions(grid, setting)
    problems.raise_any()
    return [
        {"chapter": "Descripción de la estructura", "covers": ["materials"]},
        {"text": texts.description(grid, setting)},
        {
            "id": setting.id_of("planos"),
            "title": "Planos generales",
            "drawings": {"of": setting.id},
        },
        {"chapter": "Acciones"},
        *actions.items.values(),
        {"chapter": "Correas y largueros" if given.walls else "Correas"},
        *sheeting_beams(skeleton, actions, setting),
        {"chapter": "Estructura principal", "covers": ["methods", "safety"]},
        {"text": texts.method(skeleton, setting)},
        *crane_girder(grid, setting),
        frame_item(skeleton, actions, setting),
        *ponding(skeleton, actions, setting),
        {"chapter": "Uniones y fundaciones"},
        {
            "id": setting.id_of("camino"),
            "load_path": {"of": setting.id, **typed(given, "justification")},
        },
    ]
