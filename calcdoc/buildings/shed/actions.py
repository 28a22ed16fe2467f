"""The items that work out a shed's actions."""

from collections.abc import Iterator

from calcdoc.buildings.shed.grid import Grid
from calcdoc.buildings.shed.keys import Crane
from calcdoc.buildings.writing import PlainItem, Setting, placed, typed
from calcdoc.codes.cirsoc103.zones import place_of
from calcdoc.codes.cirsoc_site import Site
from calcdoc.codes.registry import find_site_rules
from calcdoc.errors import InputError
from calcdoc.inputs.data import Data, Entries, Keys
from calcdoc.inputs.inherited import of_the_project
from calcdoc.inputs.model import Model, keys_of

# What the wind of the main system is told, and that of the cladding must be told too.
_SHARED_BY_WINDS = ("q_z", "K_d", "G", "n_1", "damping", "w_min", "volume", "blockage", "c_pi")

_STRUCTURE = 0.2  # kN/m²: what the steel of the roof is taken to weigh, to tell if it is light


class Actions:
    """`items` has each by the word that ends its id. `site` is the project's, as its code reads."""

    def __init__(self, grid: Grid, setting: Setting) -> None:
        self._grid, self._shed, self._setting = grid, grid.shed, setting
        self.site = _site_of(setting)
        self._refuse_what_the_codes_lack()
        others = list(self._others())  # first, since the wind needs all the dimensions to be sound
        self.items = {
            word: {"id": setting.id_of(word), **keys}
            for word, keys in (*self._weights(), *self._winds(), *others)
        }

    @property
    def is_argentine(self) -> bool:
        return isinstance(self.site, Site)

    @property
    def has_point_load(self) -> bool:
        """Whether the roof's live load has one. calcdoc lacks that of CIRSOC 101-2005."""
        return getattr(self.site, "editions", None) != "2005"

    def of(self, word: str, **keys: object) -> PlainItem | None:
        """A reference to the loads of that item, if the shed has it."""
        return {"of": self._setting.id_of(word), **keys} if word in self.items else None

    def _refuse_what_the_codes_lack(self) -> None:
        shed, setting = self._shed, self._setting
        if "building" in (*(shed.wind or ()), *setting.overridden(setting.id_of("viento"))):
            cause = "the wind's 'building' is the shed, which has no parapet and no overhang"
            raise InputError(cause, "type any other as a 'frame'", shed.where("wind"))
        if self.is_argentine:
            if shed.roof.type == "arched" and not shed.walls:
                cause = "calcdoc has no wind for an arched roof with 'walls: none'"
                raise InputError(cause, "type it as a 'frame', with its wind", shed.where("walls"))
            return
        lacking = {
            "roof": (shed.roof.type != "gable", "the wind on a roof that is no gable"),
            "walls": (not shed.walls, "the wind on a free roof"),
            "crane": (bool(shed.crane), "cranes"),
            "earthquake": (shed.earthquake is not None, "earthquake"),
        }
        for key, (is_asked, what) in lacking.items():
            if is_asked:
                cause = f"'{key}' cannot be used so under the CTE: calcdoc lacks {what}"
                hint = (
                    "a shed under the CTE has walls and a gable roof; type any other as a 'frame'"
                )
                raise InputError(cause, hint, shed.where(key))

    def _weights(self) -> Iterator[tuple[str, PlainItem]]:
        roof, walls = self._shed.roof, self._shed.walls
        yield "sitio", {"check": "site"}
        yield "cubierta", _dead_load("Cubierta", "Peso de la cubierta", roof.cladding)
        if walls and walls.cladding:
            yield "paredes", _dead_load("Paredes", "Peso de las paredes", walls.cladding)

    def _winds(self) -> Iterator[tuple[str, PlainItem]]:
        grid, shed, metres = self._grid, self._shed, self._setting.metres
        building = {
            **typed(shed, "span"),
            "length": metres(grid.building.length),
            **typed(shed, "eaves"),
            "roof": shed.roof.type,
            **typed(shed.roof, "slope", "rise"),
        }
        wind: PlainItem = {"check": "wind", "building": building}
        given: PlainItem = dict(shed.wind or {})
        wind["enclosure"] = None if shed.walls else "open"
        if shed.openings:
            own = (typed(each, "wall", "size", "area", "count") for each in shed.openings)
            wind["openings"] = placed(list(own), keys_of(shed)["openings"].where)
        elif shed.walls and "enclosure" not in given:
            hint = "list its doors and windows, or say 'wind: {enclosure: enclosed}'"
            raise InputError("'openings' is missing, and decides the internal pressure", hint)
        if shed.walls and str(given.get("enclosure")).casefold() == "open":
            cause = "an 'enclosure' that is 'open' has no wind on its walls"
            raise InputError(cause, "a free roof says 'walls: none'", shed.where("wind"))
        yield "viento", wind | given
        shared = {key: value for key, value in given.items() if key in _SHARED_BY_WINDS}
        pieces = [("correas", "roof", grid.bay, grid.purlin_spacing)] * (not grid.is_arched)
        if shed.walls:  # the shorter girts take the greater pressure
            spacing = min(grid.side_girt_width, grid.end_girt_width or grid.side_girt_width)
            pieces.append(("largueros", "wall", min(grid.bay, grid.end_girt_span), spacing))
        for word, surface, span, spacing in pieces:
            title = f"Viento sobre {'las' if surface == 'roof' else 'los'} {word}"
            keys = {"title": title, "check": "wind_cladding", "building": self._building}
            sizes = {"surface": surface, "span": metres(span), "spacing": metres(spacing)}
            yield f"viento_{word}", keys | sizes | shared

    @property
    def _building(self) -> PlainItem:
        return {"of": self._setting.id_of("viento")}

    def _others(self) -> Iterator[tuple[str, PlainItem]]:
        shed, site = self._shed, self.site
        weight = f"{self._setting.id_of('cubierta')}.D"
        if self.is_argentine:  # it counts the roof's structure too
            steel = shed.roof.structure.value / 1e3 if shed.roof.structure else _STRUCTURE
            weight += f" + {self._setting.number(steel)} kN/m2"
        else:
            shed.roof.refuse(("structure",), "does nothing under the CTE")
        roof_load = {"check": "roof_load", "building": self._building, "weight": weight}
        yield "sobrecarga", roof_load
        if shed.roof.hung_load and getattr(site, "editions", None) == "2025":
            yield (
                "colgada",
                {"title": "Sobrecarga con carga colgada", **roof_load, "hung_load": True},
            )
        ground = getattr(site, "p_g" if self.is_argentine else "s_k")
        if not ground or ground.value:
            yield "nieve", {"check": "snow", "building": self._building, **(shed.snow or {})}
        else:
            shed.refuse(("snow",), "does nothing, since the site has no snow")
        if isinstance(site, Site) and (self._shakes(site) or shed.earthquake is not None):
            if "group" not in (shed.earthquake or {}):
                hint = (
                    "add 'earthquake: {group: B}' for an ordinary building; see check: earthquake"
                )
                raise InputError("the site has earthquakes, and their 'group' is missing", hint)
            system = "elastic" if self._shakes(site) else None
            yield "sismo", {"check": "earthquake", "system": system, **(shed.earthquake or {})}
        if shed.crane:
            yield "grua", _moving_load(shed.crane)

    def _shakes(self, site: Site) -> bool:
        """Zone 0 exempts a low building, and no other."""
        place = place_of(site)
        if not (site.zone or place):
            hint = "give the site its 'province' and 'department', or its 'zone'"
            raise InputError("the site's seismic zone is not known", hint, site.where())
        zone = int(site.zone) if site.zone else place and place.most
        return bool(zone)


def _site_of(setting: Setting) -> Model:
    if not (rules := find_site_rules(setting.code)):
        cause = f"a shed needs a code of actions, and calcdoc has none for {setting.code.name}"
        raise InputError(cause, "use a code that takes its actions from the site")
    if (site := of_the_project(rules.model, setting.reading, "site")) is None:
        raise InputError("a shed needs the project's 'site'", "add it at the top of the project")
    assert isinstance(site, Model)
    return site


def _dead_load(material: str, title: str, cladding: Data) -> PlainItem:
    layers: object = cladding
    if isinstance(cladding, Keys):
        layers = [cladding]
    elif not isinstance(cladding, Entries):
        layers = placed([{"material": material, "weight": cladding}], cladding.where)
    return {"title": title, "check": "dead_load", "layers": layers}


def _moving_load(crane: Crane) -> PlainItem:
    own = typed(crane)
    return {
        "title": "Puente grúa",
        "check": "moving_load",
        "code": "cirsoc101-2025",
        "source": crane.source,
        "load": own["wheel_load"],
        **typed(crane, "capacity", "trolley", "least_load"),
        "wheelbase": own["wheel_spacing"],
    }
