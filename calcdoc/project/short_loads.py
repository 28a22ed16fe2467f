"""Writes out a load such as `L: {use: vivienda, width: 3.5 m}` as an item and a reference to it."""

from collections.abc import Iterator

from calcdoc.errors import mistyped
from calcdoc.inputs.data import Data, Entries, Keys, Scalar, with_keys
from calcdoc.project.loading import WrittenItem

_STRUCTURES = ("beam", "frame")


def with_short_loads_written_out(item: WrittenItem, position: int) -> Iterator[WrittenItem]:
    """Each such load becomes a `live_load` just before its structure, with an id such as `V1_L`."""
    data = item.data
    for kind in _STRUCTURES if isinstance(data, Keys) else ():
        assert isinstance(data, Keys)
        body = data.get(kind)
        if isinstance(body, Keys) and isinstance(loads := body.get("loads"), Keys):
            made: list[Keys] = []
            stem = data.get("id", f"item{position + 1}")
            pairs = [(k, _referring(v, f"{stem}_{k}", made)) for k, v in loads.items()]
            if made:
                code = {"code": data["code"]} if "code" in data else {}
                yield from (item._replace(data=with_keys(each, **code)) for each in made)
                body = with_keys(body, loads=Keys(pairs, loads.where))
                data = with_keys(data, **{kind: body})
    yield item._replace(data=data)


def _places(key: str) -> bool:
    """Whether the key is one of a reference, or a slip for one."""
    from calcdoc.structures.model.load_inputs import ActionLoad  # it imports NumPy: slow

    return key in ActionLoad.model_fields or bool(mistyped(key, ActionLoad.model_fields))


def _referring(load: Data, name: str, made: list[Keys]) -> Data:
    """The load, with a reference in the place of each use. `made` takes the items referred to."""
    if isinstance(load, Entries):
        return Entries(
            (_referring(e, f"{name}{i}", made) for i, e in enumerate(load, 1)), load.where
        )
    if not isinstance(load, Keys) or "use" not in load or "of" in load:
        return load
    where = load["use"].where
    placing, own = (
        Keys((p for p in load.items() if _places(p[0]) == kept), load.where)
        for kept in (True, False)
    )
    made.append(with_keys(own, id=Scalar(name, where), check=Scalar("live_load", where)))
    return with_keys(placing, of=Scalar(name, where))
