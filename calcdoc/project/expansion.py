"""A project's files, with ordinary items in the place of each generator."""

from calcdoc.inputs.data import Entries, Keys, with_keys
from calcdoc.inputs.yaml_file import read_yaml
from calcdoc.inputs.yaml_writer import written_as_yaml
from calcdoc.project.loading import Project
from calcdoc.project.runner import generated_items


def expanded(project: Project) -> dict[str, str]:
    """The new text of each file that holds a generator, by its path. Comments are not kept."""
    made = generated_items(project)
    texts = {}
    for path in dict.fromkeys(where.file for where in made):
        data = read_yaml(project.files.read_text(path), path)
        assert isinstance(data, Keys)
        contents = data["contents"]
        assert isinstance(contents, Entries)
        items = (each for item in contents for each in made.get(item.where, [item]))
        texts[path] = written_as_yaml(with_keys(data, contents=Entries(items, contents.where)))
    return texts
