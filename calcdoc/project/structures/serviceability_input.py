"""The short forms of a frame member's `deflection` and `drift`."""

from calcdoc.errors import InputError
from calcdoc.inputs.data import Data, Keys, Scalar


def limit_keys(written: Data) -> Keys:
    """A word is the `use`, and anything else the `limit`."""
    if isinstance(written, Keys):
        return written
    if not isinstance(written, Scalar):
        hint = "such as 'roof', 'L/300' or {use: roof, camber: 2 cm}"
        raise InputError("a use, a limit, or keys are expected here", hint, written.where)
    is_word = written.replace("_", "").replace(" ", "").isalpha()
    return Keys([("use" if is_word else "limit", written)], written.where)
