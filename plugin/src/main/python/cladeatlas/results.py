"""The results that are open in a project, however they got there, and how each shows another drawing."""
import os
import re
from collections import defaultdict
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Dict, Iterator, List, Optional, Tuple

from qgis.core import (QgsExpressionContextUtils, QgsFeature, QgsFeatureRequest, QgsLayerTreeGroup, QgsMapLayer,
                       QgsPrintLayout, QgsProject, QgsProviderRegistry, QgsRectangle)

ROLE = "cladeatlas/role"
VARIABLE = "cladeatlas_drawing"
MARGIN = 1.04


def real(path: Path) -> Path:
    return Path(os.path.normcase(os.path.realpath(path)))


@lru_cache(maxsize=4096)
def package_and_table(provider: str, source: str) -> Tuple[Optional[Path], str]:
    """Asked of every layer at every turn of a page."""
    parts = QgsProviderRegistry.instance().decodeUri(provider, source) if provider in ("ogr", "gdal") else {}
    path = parts.get("path") or ""
    return real(Path(path)) if path.endswith(".gpkg") else None, parts.get("layerName") or ""


@contextmanager
def no_edit(project: QgsProject) -> Iterator[None]:
    """For what is no more a change than panning, so that QGIS does not ask to save it."""
    dirty = project.isDirty()
    yield
    project.setDirty(dirty)


class Result:
    """The layers that read one GeoPackage, where a variable picks the drawing. Stale once layers are removed."""

    def __init__(self, project: QgsProject, file: Path, tables: Dict[str, List[QgsMapLayer]]) -> None:
        self.project = project
        self.file = file
        self.tables = tables
        written = [layer for layer in tables["drawings"] if re.fullmatch(r"cladeatlas_\w+_drawings_layer", layer.id())]
        self.drawings = (written or tables["drawings"])[0]
        # What the ids of its layers start with, if they came from its project.
        self.prefix: Optional[str] = self.drawings.id().removesuffix("drawings_layer") if written else None

    def layers(self) -> List[QgsMapLayer]:
        return [layer for layers in self.tables.values() for layer in layers]

    def group(self) -> Optional[QgsLayerTreeGroup]:
        node = self.project.layerTreeRoot().findLayer(self.drawings)
        while node is not None and node.customProperty(ROLE) != "result":
            node = node.parent()
        return node

    def is_visible(self) -> bool:
        group = self.group()
        return group is None or bool(group.isVisible())

    def name(self) -> str:
        group = self.group()
        return self.file.parent.name if group is None else str(group.name())

    def layouts(self) -> List[QgsPrintLayout]:
        return [layout for layout in self.project.layoutManager().printLayouts() if self.prefix
                and QgsExpressionContextUtils.layoutScope(layout).variable("cladeatlas_layout") == self.prefix]

    def rows(self, table: str, condition: str = "", within: Optional[QgsRectangle] = None) -> Iterator[QgsFeature]:
        request = QgsFeatureRequest() if within is None else QgsFeatureRequest(within)
        if condition:
            request.setFilterExpression(condition)
        layers = self.tables.get(table, [])
        for layer in [each for each in layers if not each.subsetString()][:1] or layers:
            yield from layer.getFeatures(request)

    def titles(self) -> Dict[int, str]:
        usual = {row["drawing"]: row["title"] or (f"Page {row['drawing']}" if row["drawing"] else "Overview")
                 for row in self.rows("drawings")}
        return dict(sorted(usual.items()))

    def frame(self, drawing: int) -> QgsRectangle:
        with_key = self.drawings.customProperty("cladeatlas/first_view")
        if drawing == 0 and with_key:
            return QgsRectangle(*map(float, with_key.split(",")))
        box = QgsRectangle()
        for row in self.rows("drawings", f"drawing = {drawing}"):
            box = row.geometry().boundingBox()
            box.scale(MARGIN)
        return box

    def follows_project(self) -> bool:
        return not QgsExpressionContextUtils.layerScope(self.drawings).hasVariable(VARIABLE)

    def current(self) -> int:
        scope = (QgsExpressionContextUtils.projectScope(self.project) if self.follows_project()
                 else QgsExpressionContextUtils.layerScope(self.drawings))
        value = str(scope.variable(VARIABLE)).strip()
        return int(value) if value.isdecimal() else 0

    def others(self) -> List["Result"]:
        return [other for other in open_results(self.project) if other.file != self.file]

    def turn_to(self, drawing: int) -> None:
        """One result has the project's variable. Any other gets its own, on each of its layers."""
        own = not self.follows_project() or any(other.follows_project() for other in self.others())
        if not own:
            QgsExpressionContextUtils.setProjectVariable(self.project, VARIABLE, drawing)
        for layer in self.layers():
            if own:
                QgsExpressionContextUtils.setLayerVariable(layer, VARIABLE, drawing)
            layer.triggerRepaint()

    def bring_forward(self) -> None:
        """Each result has a plane of its own, so only one can be seen well at a time."""
        for other in self.others():
            if (group := other.group()) is not None:
                group.setItemVisibilityChecked(False)
            if self.project.crs() == other.drawings.crs():
                self.project.setCrs(self.drawings.crs())
        if (group := self.group()) is not None:
            group.setItemVisibilityCheckedParentRecursive(True)


class GroupedResult(Result):
    """As earlier releases wrote it: a group of layers for each drawing, of which one is ticked."""

    def groups(self) -> Dict[int, QgsLayerTreeGroup]:
        root = self.project.layerTreeRoot()
        found = [(re.fullmatch(r'"?drawing"? = (\d+)', layer.subsetString()), root.findLayer(layer))
                 for layer in self.tables["drawings"]]
        return {int(number[1]): node.parent() for number, node in found if number and node is not None
                and node.parent().parent() is not None and node.parent().parent().isMutuallyExclusive()}

    def group(self) -> Optional[QgsLayerTreeGroup]:
        return next((group.parent() for group in self.groups().values()), None)

    def titles(self) -> Dict[int, str]:
        return {drawing: group.name() for drawing, group in sorted(self.groups().items())}

    def follows_project(self) -> bool:
        return False

    def current(self) -> int:
        return next((drawing for drawing, group in self.groups().items() if group.itemVisibilityChecked()), 0)

    def turn_to(self, drawing: int) -> None:
        self.groups()[drawing].setItemVisibilityChecked(True)


def open_results(project: QgsProject) -> List[Result]:
    files: Dict[Path, Dict[str, List[QgsMapLayer]]] = defaultdict(dict)
    for layer in project.mapLayers(True).values():
        file, table = package_and_table(layer.providerType(), layer.source())
        if file is not None:
            files[file].setdefault(table, []).append(layer)
    found = [result_of(project, file, tables) for file, tables in sorted(files.items())]
    return [result for result in found if result is not None]


def result_of(project: QgsProject, file: Path, tables: Dict[str, List[QgsMapLayer]]) -> Optional[Result]:
    if not any(layer.providerType() == "ogr" and layer.fields().lookupField("frame_wkt") >= 0
               for layer in tables.get("drawings", [])):
        return None
    result, grouped = Result(project, file, tables), GroupedResult(project, file, tables)
    return result if result.prefix else grouped if grouped.groups() else None


def result_in(project: QgsProject, folder: Path) -> Optional[Result]:
    return next((result for result in open_results(project) if result.file == real(folder / "atlas.gpkg")), None)
