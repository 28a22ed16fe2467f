"""The `joints` key of a frame: named sets of places."""

from typing import Annotated, Self

from pydantic import BeforeValidator, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import Model

_Names = Annotated[
    tuple[Text, ...],
    BeforeValidator(
        lambda data: data if isinstance(data, list | tuple) else (data,),
        json_schema_input_type=str | list[str],
    ),
]


class JointSet(Model):
    """Places that have the same joint. A later item reads them as `ID.name`."""

    title: str = ""
    """What the memoria calls them."""
    member: _Names = ()
    """The members or groups whose ends are joined."""
    at: _Names = ()
    """Only their ends that meet these members or groups."""
    nodes: _Names = ()
    """Only their ends at these nodes."""
    supports: _Names = ()
    """Instead of `member`, these supports."""

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if bool(self.member) == bool(self.supports):
            raise InputError("a set of joints has either 'member' or 'supports'")
        if self.supports:
            self.refuse(("at", "nodes"), "goes with 'member'")
        return self
