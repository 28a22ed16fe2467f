"""The memoria as PDF/A-3b: WeasyPrint lays out the pages, and Typst sets most of their content."""

from calcdoc.project.calculation import Calculation
from calcdoc.render.pdf.paper import Paper, paper_of


def pages_of(document: Calculation | Paper) -> bytes:
    """The pages, as a PDF that `archive.finished` has yet to complete. A child runs this."""
    from calcdoc.render.pdf.layout import written  # the parent has no use for its libraries

    return written(document if isinstance(document, Paper) else paper_of(document))
