"""Replaces an open result of an earlier release, which had a group of layers for each drawing."""
from typing import Set

from qgis.core import QgsLayerDefinition, QgsLayerTreeGroup, QgsProcessingException

from . import loading, renewing
from .results import GroupedResult


def replace(old: GroupedResult, ours: Set[str], title: str, warn: renewing.Warn) -> None:
    """Its styles fit no layer of today's, so they are saved. Ours are the ids of the layers that read its files."""
    project, folder = old.project, old.file.parent
    group = next(iter(old.groups().values())).parent()
    grouped = ours & set(group.findLayerIds())
    tableless = {name for name in ours - grouped if not project.mapLayer(name).isValid()}
    nodes = [node for node in project.layerTreeRoot().findLayers() if node.layerId() in tableless]
    file = folder / (loading.unused("earlier layers", (each.stem for each in folder.iterdir())) + ".qlr")
    saved, fault = QgsLayerDefinition.exportLayerDefinition(str(file), [group, *nodes])
    if not saved:
        raise QgsProcessingException(f"{file} could not be written: {fault}")
    warn(f"The groups of an earlier release were replaced. Their styles are kept in {file}.")
    for layout in project.layoutManager().printLayouts():
        coverage = layout.atlas().coverageLayer()
        if coverage is not None and coverage.id() in ours:
            renewing.retire(layout, warn)
    parent = group.parent()
    position = parent.children().index(group)
    project.removeMapLayers([*grouped, *tableless])
    new = loading.add(folder, title, project, (parent, position))
    if new is not None and (top := new.group()) is not None:
        move_layers(group, top.findGroup("Your layers"))
        parent.removeChildNode(group)


def move_layers(source: QgsLayerTreeGroup, target: QgsLayerTreeGroup) -> None:
    """Where they were, our sea would hide the user's own."""
    for node in source.findLayers():
        if target.findLayer(node.layerId()) is None:
            target.addChildNode(node.clone())
