"""What a memoria shows of its changes since an earlier version. Its PDF carries them as JSON."""

from pydantic import BaseModel, ConfigDict


class RevisionMarks(BaseModel):
    """All of it is text to print, in the document's language.

    `bars` has the old value, or nothing, for the key of each thing that gets a change bar.
    `rows` are the list of changes: kind, place, before and after.
    """

    model_config = ConfigDict(frozen=True, defer_build=True)

    since: str
    fingerprint: str
    bars: dict[str, str]
    rows: list[tuple[str, str, str, str]]
