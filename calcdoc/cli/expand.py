"""`calcdoc expand`."""

from calcdoc.cli.terminal import ProjectPath, Root, print_bytes
from calcdoc.errors import InputError
from calcdoc.project.expansion import expanded
from calcdoc.project.loading import load


def expand(project: ProjectPath, root: Root = None) -> None:
    """Print the project with each `shed` or `tower` written out as the items that it makes."""
    texts = expanded(load(project, root=root))
    if not texts:
        raise InputError("the project has no 'shed' or 'tower' to write out")
    if list(texts) != [project.name]:
        texts = {path: f"# {path}\n{text}" for path, text in texts.items()}
    print_bytes("---\n".join(texts.values()).encode())
