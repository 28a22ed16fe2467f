"""The kinds of item in `contents:`, by the key that tells each one."""

from importlib import import_module
from typing import Any, NamedTuple, cast

from calcdoc.inputs.data import Keys
from calcdoc.inputs.model import Model
from calcdoc.project.calculation import Block
from calcdoc.project.run import Deferred, Run
from calcdoc.quantities.numbers import Dialect


class ItemKind(NamedTuple):
    """Names in a module of this package, which is imported only if a project has such an item."""

    module: str
    model_name: str
    function_name: str

    @property
    def model(self) -> type[Model]:
        return cast(type[Model], self._find(self.model_name))

    def run(self, data: Keys, dialect: Dialect, run: Run) -> Block | Deferred:
        return cast("Block | Deferred", self._find(self.function_name)(data, dialect, run))

    def _find(self, name: str) -> Any:
        return getattr(import_module(f"{__name__}.{self.module}"), name)


ITEM_KINDS = {
    "check": ItemKind("check", "CheckItem", "run_check"),
    "compare": ItemKind("compare", "CompareItem", "run_compare"),
    "frame": ItemKind("structure", "FrameItem", "run_frame"),
    "beam": ItemKind("structure", "BeamItem", "run_beam"),
    "calc": ItemKind("calc", "CalcItem", "run_calc"),
    "chapter": ItemKind("chapter", "ChapterItem", "run_chapter"),
    "annex": ItemKind("chapter", "AnnexItem", "run_annex"),
    "text": ItemKind("text", "TextItem", "run_text"),
    "page_break": ItemKind("text", "PageBreakItem", "run_page_break"),
    "figure": ItemKind("figure", "FigureItem", "run_figure"),
    "table": ItemKind("table", "TableItem", "run_table"),
    "plot": ItemKind("plot", "PlotItem", "run_plot"),
    "drawings": ItemKind("drawings", "DrawingsItem", "run_drawings"),
    "use": ItemKind("use", "UseItem", "run_use"),
    "load_path": ItemKind("load_path", "LoadPathItem", "run_load_path"),
    "force_table": ItemKind("force_table", "ForceTableItem", "run_force_table"),
}
