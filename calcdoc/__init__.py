"""calcdoc turns a project YAML into a memoria de cálculo. What `__all__` omits is private."""

from calcdoc.errors import InputError
from calcdoc.notebook import calculate
from calcdoc.project.loading import load
from calcdoc.render.formats import render
from calcdoc.sheet.sheet import Sheet

__all__ = ["InputError", "Sheet", "calculate", "load", "render"]
