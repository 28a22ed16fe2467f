"""The Spanish prose of a shed's chapters."""

from collections.abc import Iterable, Iterator

from calcdoc.buildings.shed.grid import Grid
from calcdoc.buildings.shed.loads import crane_frames
from calcdoc.buildings.shed.skeleton import Skeleton
from calcdoc.buildings.writing import Setting

_ROOFS = {"gable": "a dos aguas", "monoslope": "a un agua", "arched": "en arco de círculo"}
_WALLS = {
    "left": "el lateral izquierdo",
    "right": "el lateral derecho",
    "front": "el frente",
    "back": "el fondo",
}


def _listed(things: Iterable[object], one: str = "", many: str = "") -> str:
    *first, last = map(str, things)
    return f"{many} {', '.join(first)} y {last}".strip() if first else f"{one} {last}".strip()


def _metres(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".").replace(".", ",") + "\N{NO-BREAK SPACE}m"


def description(grid: Grid, setting: Setting) -> str:
    paragraphs = [*_building(grid), *_materials(setting)], [*_sheeting(grid), *_bracing(grid)]
    return "\n\n".join(" ".join(sentences) for sentences in paragraphs)


def _building(grid: Grid) -> Iterator[str]:
    shed, building, frames = grid.shed, grid.building, grid.shed.frames
    kind = "una nave" if shed.walls else "una cubierta sin paredes"
    yield (
        f"Es {kind} de {_metres(building.span)} "
        f"de luz y {_metres(building.length)} de largo, con techo {_ROOFS[building.roof]}, de "
        f"{_metres(building.eaves)} de altura en el alero y {_metres(max(grid.top))} en su punto "
        "más alto."
    )
    columns = "columnas" + " armadas" * frames.columns.is_built
    roof = "un arco" if frames.arch else "un dintel"
    roof += " articulado en" if frames.knees == "pinned" else " unido rígidamente a"
    if frames.truss:
        roof = f"una cabriada {frames.truss.type.capitalize()} de {grid.panels} paños sobre"
    bases = "empotradas" if frames.bases == "fixed" else "articuladas"
    yield (
        f"La forman {len(grid.frames)} pórticos separados {_metres(grid.bay)}, cada uno con {roof} "
        f"dos {columns}, {bases} en sus bases."
    )
    if frames.tie:
        ends = ", salvo en los frontones" * bool(grid.posts)
        yield f"Un tensor une las cabezas de las columnas{ends}."
    if shed.crane and grid.crane_level:
        yield (
            f"Un puente grúa recorre la nave con sus rieles a {_metres(grid.crane_level)} de "
            "altura, sobre vigas carril simplemente apoyadas en ménsulas."
        )


def _sheeting(grid: Grid) -> Iterator[str]:
    yield f"La cubierta apoya en correas de un tramo, separadas {_metres(grid.purlin_spacing)}."
    if not grid.shed.walls:
        return
    yield "Las paredes apoyan en largueros, también de un tramo, y al pie, en un zócalo."
    if not grid.shed.walls.cladding:
        yield "Pesan lo mismo que la cubierta."
    if count := len(grid.posts):
        posts = "un parante articulado, que sostiene" if count == 1 else ""
        posts = posts or f"{count} parantes articulados, que sostienen"
        yield f"Cada frontón tiene {posts} también su pórtico."
    if grid.doors:
        doors = (
            f"{_metres(door.end - door.start)} × {_metres(door.height)} en {_WALLS[door.wall]}"
            for door in grid.doors
        )
        yield f"Hay {_listed(doors, 'un portón de', 'portones de')}."
        yield "Su viento llega al piso y al larguero superior."
        yield "Hojas, guías y jambas se proyectan aparte."


def _bracing(grid: Grid) -> Iterator[str]:
    bracing = grid.shed.bracing
    if bracing:
        bays = _listed(grid.braced_bays, "el vano", "los vanos")
        places = "en la cubierta" + " y en ambos laterales" * bracing.walls
        yield f"En {bays} hay cruces {places}, de las que trabaja solo la diagonal traccionada."
    if not grid.shed.has_braced_walls:
        yield "A lo largo, las columnas trabajan en voladizo."
    if grid.runners:
        yield "El cordón inferior está sujeto de lado por riostras, ancladas en cruces verticales."
    if grid.shed.fly_braces:
        yield "En los nudos de las cruces, el ala interior de los pórticos lleva tornapuntas."


def _materials(setting: Setting) -> Iterator[str]:
    if steel := setting.reading.project_keys.get("steel"):
        yield f"El acero es {steel[0]}, salvo donde se indica otro."
    else:
        yield "El acero de cada pieza se indica en su verificación."


def method(skeleton: Skeleton, setting: Setting) -> str:
    grid = skeleton.grid
    sentences = [
        "Toda la estructura forma un solo modelo espacial, que se analiza en régimen elástico y en "
        "segundo orden. Las cargas del cerramiento llegan a los nudos de los pórticos. "
        f"Las correas{' y los largueros' * bool(grid.shed.walls)} intervienen como barras "
        "biarticuladas, y su esfuerzo axil se suma a la flexión ya calculada. No se cuenta con la "
        "rigidez de la chapa."
    ]
    if grid.shed.frames.bases == "fixed" and grid.shed.has_braced_walls:
        sentences.append("A lo largo de la nave, las bases se toman articuladas.")
    if grid.shed.purlins.wind:
        sentences.append(
            "El viento sobre las correas es un dato del proyecto, y no se toma menor que el del "
            "sistema principal."
        )
    if grid.shed.crane:
        frames = _listed(crane_frames(skeleton, setting), "el pórtico", "los pórticos")
        sentences.append(
            f"El puente grúa se ubica sobre {frames}, con el carro a uno y otro lado. Su choque "
            "contra los topes no se aplica al modelo."
        )
    return " ".join(sentences)
