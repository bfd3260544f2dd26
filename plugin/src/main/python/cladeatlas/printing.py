"""A layout prints what is ticked. Where that is not just its own result, its maps are locked to the result's group."""
import re
from typing import List

from qgis.core import QgsLayerTree, QgsLayerTreeGroup, QgsLayoutItemMap, QgsMapLayer, QgsProject

from .results import ROLE, open_results

LOCKED_BY_US = "cladeatlas/locked"


def keep_apart(project: QgsProject) -> None:
    if not any(layout.customProperty(ROLE) for layout in project.layoutManager().printLayouts()):
        return
    results = open_results(project)
    for result in results:
        group = result.group()
        if group is None:
            continue
        locked = len(results) > 1 or not group.isVisible()
        for item in (item for layout in result.layouts() for item in layout.items() if follows_ticks(item)):
            layers = ticked(group) if locked else []
            if (item.keepLayerSet(), item.layers()) != (locked, layers):
                item.setCustomProperty(LOCKED_BY_US, "yes" if locked else "")
                item.setKeepLayerSet(locked)
                item.setLayers(layers)
                item.invalidateCache()


def follows_ticks(item: object) -> bool:
    """A map that the user has added or locked is left alone."""
    return (isinstance(item, QgsLayoutItemMap) and bool(re.fullmatch(r"map( \d+)?", item.id()))
            and (not item.keepLayerSet() or bool(item.customProperty(LOCKED_BY_US))))


def ticked(group: QgsLayerTreeGroup) -> List[QgsMapLayer]:
    found = [layer for node in group.children() if node.itemVisibilityChecked()
             for layer in (ticked(node) if QgsLayerTree.isGroup(node) else [node.layer()])]
    return [layer for layer in found if layer is not None]
