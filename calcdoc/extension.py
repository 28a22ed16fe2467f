"""The public names for writing a code or a check in another package."""

from calcdoc.codes.registry import CheckType, Code
from calcdoc.inputs import fields
from calcdoc.inputs.model import Model
from calcdoc.sheet.clauses import Reference, clause
from calcdoc.sheet.sheet import Sheet

__all__ = ["CheckType", "Code", "Model", "Reference", "Sheet", "clause", "fields"]
