"""What the open project has of an earlier result in the folder that a run writes to."""
import html
import os
import re
from pathlib import Path
from typing import Dict, List, Optional, Set

import qgis.utils
from qgis.core import (QgsCoordinateReferenceSystem, QgsDataProvider, QgsMapLayer, QgsProcessingException,
                       QgsProcessingFeedback, QgsProject, QgsReadWriteContext, QgsVectorLayer)
from qgis.PyQt.QtXml import QDomDocument

from . import exports, grouped, loading, renewing, versions, written
from .results import ROLE, GroupedResult, Result, real, result_in

LAYER_FILES = re.compile(r"atlas\.gpkg|overview\.png|pages/page-\d+(-[a-z_]+)?\.[a-z]+")
EDITED = re.compile(r"-edited-\d+(?=\.\w+$)")


def reads_result(layer: QgsMapLayer, folder: Path) -> bool:
    file = exports.file_of(layer)
    if file is None:
        return False
    file, home = real(file), real(folder)
    return home in file.parents and bool(LAYER_FILES.fullmatch(file.relative_to(home).as_posix()))


class EarlierLayers:
    """The project's layers that read the files which a run will replace. Its methods are for the main thread.

    They let go of the files meanwhile: Windows cannot replace an open file, and elsewhere QGIS would go on reading
    the old one, even for the new layers.
    """

    def __init__(self, project: Optional[QgsProject], folder: Path) -> None:
        self.project = project
        self.folder = folder
        self.report = folder / "report.json"
        self.crs = QgsCoordinateReferenceSystem()
        self.time = self.time_of_result()
        self.edited = self.edited_files()
        layers = [] if project is None else project.mapLayers().values()
        self.sources: Dict[str, str] = {layer.id(): layer.source() for layer in layers if reads_result(layer, folder)}

    def time_of_result(self) -> Optional[int]:
        return self.report.stat().st_mtime_ns if os.path.isfile(self.report) else None

    def edited_files(self) -> Set[Path]:
        return {file for folder in (self.folder, self.folder / "pages") if os.path.isdir(folder)
                for file in folder.glob("*-edited-*") if EDITED.search(file.name)}

    def layers(self) -> List[QgsMapLayer]:
        found = [self.project.mapLayer(name) for name in self.sources] if self.project else []
        return [layer for layer in found if layer is not None]

    def result(self) -> Optional[Result]:
        return result_in(self.project, self.folder) if self.project and self.sources else None

    def release(self) -> None:
        for layer in self.layers():
            if isinstance(layer, QgsVectorLayer) and layer.isEditable():
                raise QgsProcessingException(f"The layer {layer.name()} of the earlier result is being edited. "
                                             "Stop editing it, or choose another output folder.")
        if result := self.result():
            written.keep_if_unsaved(result)
            self.crs = result.drawings.crs()
        if qgis.utils.iface:
            qgis.utils.iface.mapCanvas().stopRendering()
        for layer in self.layers():
            remember(layer)
            point_at(layer, "")

    def restore(self) -> None:
        for layer in self.layers():
            if not layer.source():
                point_at(layer, self.sources[layer.id()])

    def renew(self, title: str, feedback: QgsProcessingFeedback) -> None:
        """Also after a cancellation, which may have come too late to keep the earlier files."""
        self.restore()
        if kept := sorted(self.edited_files() - self.edited):
            self.follow(kept)
        result = self.result()
        if result is None or self.time_of_result() == self.time:
            return
        project, seen = result.project, result.is_visible() and result.project.crs() == self.crs
        if isinstance(result, GroupedResult):
            grouped.replace(result, {layer.id() for layer in self.layers()}, title, feedback.pushWarning)
        else:
            renewing.renew(result, feedback.pushWarning)
        if result := self.result():
            drawing = result.current() if result.current() in result.titles() else 0
            result.turn_to(drawing)
            if seen:
                project.setCrs(result.drawings.crs())
                loading.show(result, drawing)

    def follow(self, kept: List[Path]) -> None:
        """A table that the user saved into one of our files is now only in the copy of that file."""
        copies = {EDITED.sub("", file.name): file.name for file in kept}
        for layer in self.layers():
            for name, copy in copies.items():
                if not layer.isValid() and not layer.customProperty(ROLE) and name in self.sources[layer.id()]:
                    point_at(layer, copy.join(self.sources[layer.id()].rsplit(name, 1)))
        if qgis.utils.iface:
            # The log says so too, but the dialog may close by itself.
            names = html.escape(", ".join(file.name for file in kept[:4])) + " and more" * (len(kept) > 4)
            qgis.utils.iface.messageBar().pushMessage(
                "cladeatlas", f"Files that you edited or saved are kept as {names}. Moved labels are only there.",
                versions.WARNING, 0)


def remember(layer: QgsMapLayer) -> None:
    """Of a layer without its file, QGIS saves this: otherwise the style that it had when the project was opened."""
    document = QDomDocument()
    element = document.createElement("maplayer")
    layer.writeLayerXml(element, document, QgsReadWriteContext())
    document.appendChild(element)
    layer.setOriginalXmlProperties(document.toString())


def point_at(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
