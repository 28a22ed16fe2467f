"""The `project:` key: what the cover says."""

from calcdoc.inputs.model import Model


class FrontMatter(Model):
    title: str = ""
    """Name of the structure."""
    client: str = ""
    site: str = ""
    author: str = ""
    checker: str = ""
