"""The library's `calculate`, whose result a notebook displays."""

from html import escape
from os import PathLike

from calcdoc.project import runner
from calcdoc.project.calculation import Calculation
from calcdoc.project.loading import Project
from calcdoc.render.formats import render


class DisplayedCalculation(Calculation):
    def __repr__(self) -> str:
        return f"<Calculation {self.fingerprint}: {self.status}>"

    def _repr_html_(self) -> str:
        # In a frame, the memoria's styles and the notebook's leave each other alone.
        page = escape(render(self, "html").decode())
        style = "width: 100%; height: 40em; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{page}"></iframe>'


def calculate(project: Project | str | PathLike[str]) -> Calculation:
    """Calculates a project, or the one at a path. InputError lists all that is wrong with it."""
    return DisplayedCalculation(**vars(runner.calculate(project)))
