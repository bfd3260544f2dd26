"""Brings the layers and the print layout of a result's own project into the open one."""
import itertools
import uuid
from pathlib import Path
from typing import Iterable, Optional, Tuple

import qgis.utils
from qgis.core import (QgsLayerTreeGroup, QgsPrintLayout, QgsProcessingException, QgsProcessingFeedback, QgsProject,
                       QgsReferencedRectangle)

from . import printing, written
from .results import ROLE, Result, no_edit, result_in

Place = Tuple[QgsLayerTreeGroup, int]


def load(folder: Path, title: str, project: QgsProject, feedback: QgsProcessingFeedback) -> None:
    result = result_in(project, folder) or add(folder, title, project, (project.layerTreeRoot(), 0))
    if result is None:
        raise QgsProcessingException(f"The project in {folder} has lost its layer 'drawings', which turns the pages.")
    if qgis.utils.iface:
        # Left for later, this would zoom to the whole of a project's first layers, after we have framed a page.
        qgis.utils.iface.layerTreeCanvasBridge().setCanvasLayers()
    if project.crs() != result.drawings.crs():
        project.setCrs(result.drawings.crs())
        feedback.pushInfo("The project now has the result's coordinate system, in which no leaders of a page cross.")
    show(result, result.current())


def add(folder: Path, title: str, project: QgsProject, place: Place) -> Optional[Result]:
    copy = written.Copy.of(written.text_in(folder), folder, f"cladeatlas_{uuid.uuid4().hex[:8]}_")
    with copy.opened() as own:
        group = written.group_in(own)
        if not all(node.layer().isValid() for node in group.findLayers() if node.layer().customProperty(ROLE)):
            raise QgsProcessingException(f"QGIS cannot read the layers of {folder / 'atlas.gpkg'}.")
        project.addMapLayers([own.takeMapLayer(own.mapLayer(name)) for name in group.findLayerIds()], False)
    group.setName(unused(title, (each.name() for each in project.layerTreeRoot().findGroups())))
    parent, position = place
    parent.insertChildNode(position, group)
    add_layout(copy.layout(project), group.name(), project)
    result = result_in(project, folder)
    if result is not None:
        written.keep_if_unsaved(result)
        result.turn_to(0)
    return result


def add_layout(layout: QgsPrintLayout, name: str, project: QgsProject) -> None:
    layout.setName(unused(name, (each.name() for each in project.layoutManager().layouts())))
    project.layoutManager().addLayout(layout)


def unused(name: str, taken: Iterable[str]) -> str:
    names = set(taken)
    numbered = (f"{name} ({number})" for number in itertools.count(2))
    return next(each for each in itertools.chain([name], numbered) if each not in names)


def show(result: Result, drawing: int) -> None:
    """Turns to a drawing, and frames it."""
    with no_edit(result.project):
        result.turn_to(drawing)
        result.bring_forward()
        printing.keep_apart(result.project)
        if qgis.utils.iface and result.project is QgsProject.instance():
            canvas = qgis.utils.iface.mapCanvas()
            canvas.setReferencedExtent(QgsReferencedRectangle(result.frame(drawing), result.drawings.crs()))
            canvas.refresh()
