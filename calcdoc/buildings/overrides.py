"""Merges a user's `overrides` into the items that a generator made."""

from collections.abc import Iterator, Sequence

from calcdoc.errors import InputError, suggest
from calcdoc.inputs.data import Data, Entries, Keys, where_of

# The value that takes a key away.
_REMOVE = "remove"
# The keys of one of these describe a single thing, so those of two cannot be mixed.
_REPLACED_WHOLE = ("section", "steel", "ends")


def overridden(items: Sequence[Keys], overrides: Keys) -> Iterator[Keys]:
    """The items, each with the changes that stand under its id."""
    ids = [str(item["id"]) for item in items if "id" in item]
    for name, changes in overrides.items():
        if name not in ids:
            raise InputError(f"no item '{name}' is made here", suggest(name, ids), where_of(name))
        if not isinstance(changes, Keys) or "id" in changes:
            cause = f"'{name}' takes the keys of that item that change, but not its id"
            raise InputError(cause, where=where_of(name))
    for item in items:
        own = overrides.get(str(item.get("id")))
        yield _merged(item, own) if own else item


def _merged(made: Keys, changes: Keys, *, are_loads: bool = False) -> Keys:
    found = dict(made)
    for key, new in changes.spelled(made).items():
        old = found.get(key)
        if new == _REMOVE:
            if found.pop(key, None) is None:
                cause = f"there is no '{key}' to remove"
                raise InputError(cause, suggest(key, made), where_of(key))
        elif old is not None and are_loads:
            found[key] = Entries([*_listed(old), *_listed(new)], new.where)
        elif isinstance(old, Keys) and isinstance(new, Keys) and key not in _REPLACED_WHOLE:
            found[key] = _merged(old, new, are_loads=key == "loads")
        else:
            found[key] = new
    typed_keys = {str(key): key for key in changes}  # an error in a key then names the user's line
    return Keys(((typed_keys.get(key, key), value) for key, value in found.items()), made.where)


def _listed(loads: Data) -> Sequence[Data]:
    return loads if isinstance(loads, Entries) else [loads]
