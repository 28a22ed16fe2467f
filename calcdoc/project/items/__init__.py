"""The kinds of item in `contents:`, by the key that tells each one."""

from collections.abc import Callable
from typing import NamedTuple

from calcdoc.inputs.data import Keys
from calcdoc.inputs.model import Model
from calcdoc.project.calculation import Block
from calcdoc.project.items import (
    calc,
    chapter,
    check,
    compare,
    figure,
    force_table,
    plot,
    structure,
    table,
    text,
    use,
)
from calcdoc.project.run import Deferred, Run
from calcdoc.quantities.numbers import Dialect


class ItemKind(NamedTuple):
    model: type[Model]
    run: Callable[[Keys, Dialect, Run], Block | Deferred]


ITEM_KINDS = {
    "check": ItemKind(check.CheckItem, check.run_check),
    "compare": ItemKind(compare.CompareItem, compare.run_compare),
    "frame": ItemKind(structure.FrameItem, structure.run_frame),
    "beam": ItemKind(structure.BeamItem, structure.run_beam),
    "calc": ItemKind(calc.CalcItem, calc.run_calc),
    "chapter": ItemKind(chapter.ChapterItem, chapter.run_chapter),
    "annex": ItemKind(chapter.AnnexItem, chapter.run_annex),
    "text": ItemKind(text.TextItem, text.run_text),
    "figure": ItemKind(figure.FigureItem, figure.run_figure),
    "table": ItemKind(table.TableItem, table.run_table),
    "plot": ItemKind(plot.PlotItem, plot.run_plot),
    "use": ItemKind(use.UseItem, use.run_use),
    "force_table": ItemKind(force_table.ForceTableItem, force_table.run_force_table),
}
