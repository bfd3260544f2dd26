"""Brings an open result up to date after it was written again. Its layers stay, with what the user made of them."""
from typing import Callable, List

from qgis.core import (QgsLayerTree, QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer, QgsPrintLayout, QgsProject,
                       QgsReadWriteContext, QgsVectorLayer)
from qgis.PyQt.QtXml import QDomDocument

from . import loading, written
from .merging import Merge
from .results import ROLE, Result

EARLIER_STYLE = "Before running again"

Warn = Callable[[str], None]


def renew(result: Result, warn: Warn) -> None:
    folder, project, prefix = result.file.parent, result.project, str(result.prefix)
    text = written.text_in(folder)
    # Without the old one to compare with, whatever differs from the new is taken for the user's.
    old, new = (written.Copy.of(each, folder, prefix) for each in (written.kept(result) or text, text))
    with old.opened() as before, new.opened() as after:
        for name, layer in project.mapLayers().items():
            if after.mapLayer(name) is not None:
                restyle(layer, before.mapLayer(name) or after.mapLayer(name), after.mapLayer(name), warn)
            elif name == f"{prefix}{layer.customProperty(ROLE)}_layer":
                project.removeMapLayer(name)
        group = result.group()
        if group is not None and group.name() == written.group_in(before).name():
            group.setName(written.group_in(after).name())
        add_missing(after, project.layerTreeRoot() if group is None else group, project)
    layouts = result.layouts()
    for layout in layouts:
        name, merge = layout.name(), Merge(*map(layout_xml, (old.layout(project), layout, new.layout(project))))
        project.layoutManager().removeLayout(layout)
        loading.add_layout(written.layout_from(merge.document, project), name, project)
    if not layouts:
        loading.add_layout(new.layout(project), result.name(), project)
    written.keep(result, text)


def restyle(layer: QgsMapLayer, before: QgsMapLayer, after: QgsMapLayer, warn: Warn) -> None:
    merge = Merge(*map(style_xml, (before, layer, after)))
    if merge.lost:
        name = loading.unused(EARLIER_STYLE, layer.styleManager().styles())
        layer.styleManager().addStyleFromLayer(name)
        warn(f"You had restyled a category of {layer.name()} that is no longer there. That style is kept as "
             f"'{name}' under Styles in the layer's menu.")
    if isinstance(layer, QgsVectorLayer) and layer.auxiliaryLayer() and layer.auxiliaryLayer().featureCount():
        warn(f"What you set by hand for single labels of {layer.name()} is kept by their row numbers, which may now "
             "be other labels'. Check them, or clear them under Auxiliary Storage in the layer's properties.")
    layer.importNamedStyle(merge.document)
    layer.setCrs(after.crs())


def add_missing(after: QgsProject, group: QgsLayerTreeGroup, project: QgsProject) -> None:
    """Each layer goes under the one that it follows in the result's own project."""
    position = 0
    outline = written.group_in(after)
    for node in outline.children():
        roles: List[object] = [role_of(each) for each in group.children()]
        if role_of(node) in roles:
            position = roles.index(role_of(node)) + 1
        elif QgsLayerTree.isLayer(node) and project.mapLayer(node.layerId()) is None:
            project.addMapLayer(after.takeMapLayer(node.layer()), False)
            group.insertChildNode(position, node.clone())
            position += 1


def role_of(node: QgsLayerTreeNode) -> object:
    return node.layerId() if QgsLayerTree.isLayer(node) else node.customProperty(ROLE)


def style_xml(layer: QgsMapLayer) -> QDomDocument:
    document = QDomDocument("qgis")
    layer.exportNamedStyle(document)
    return document


def layout_xml(layout: QgsPrintLayout) -> QDomDocument:
    document = QDomDocument()
    document.appendChild(layout.writeLayoutXml(document, QgsReadWriteContext()))
    return document
