"""Brings an open result up to date after it was written again. Its layers stay, with what the user made of them."""
from pathlib import Path
from typing import Callable, Optional

from qgis.core import (QgsLayerTree, QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer, QgsPrintLayout, QgsProject,
                       QgsReadWriteContext, QgsVectorLayer)
from qgis.PyQt.QtXml import QDomDocument

from . import loading, written
from .merging import Merge, looks_differ
from .results import ROLE, Result

EARLIER = "Before running again"

Warn = Callable[[str], None]


def renew(result: Result, warn: Warn) -> None:
    text, kept = written.text_in(result.file.parent), written.kept(result)
    old, new = (written.Copy.of(each, result.file.parent, str(result.prefix)) for each in (kept or text, text))
    with old.opened() as before, new.opened() as after:
        renew_layers(result, before if kept else None, after, warn)
    renew_layouts(result, old if kept else None, new, warn)
    written.keep(result, text)


def renew_layers(result: Result, before: Optional[QgsProject], after: QgsProject, warn: Warn) -> None:
    project, group = result.project, result.group()
    for name, layer in project.mapLayers().items():
        usual = None if before is None else before.mapLayer(name)
        if after.mapLayer(name) is not None:
            restyle(layer, usual, after.mapLayer(name), warn)
        elif name == f"{result.prefix}{layer.customProperty(ROLE)}_layer":
            if usual is None or looks_differ(style_xml(usual), style_xml(layer)):
                save_style(layer, result.file.parent, warn)
            project.removeMapLayer(name)
    if group is not None and before is not None and group.name() == written.group_in(before).name():
        group.setName(written.group_in(after).name())
    add_missing(written.group_in(after), project.layerTreeRoot() if group is None else group, after, project)


def save_style(layer: QgsMapLayer, folder: Path, warn: Warn) -> None:
    name = loading.unused(f"earlier {layer.customProperty(ROLE)}", (each.stem for each in folder.iterdir()))
    file = folder / f"{name}.qml"
    file.write_text(style_xml(layer).toString(), "utf-8")
    warn(f"The new result has no layer {layer.name()}. Its style is kept in {file}.")


def renew_layouts(result: Result, old: Optional[written.Copy], new: written.Copy, warn: Warn) -> None:
    project, layouts = result.project, result.layouts()
    for layout in layouts:
        name = layout.name()
        if old is None:
            retire(layout, warn)
            loading.add_layout(new.layout(project), name, project)
        else:
            merge = Merge(*map(layout_xml, (old.layout(project), layout, new.layout(project))))
            project.layoutManager().removeLayout(layout)
            loading.add_layout(written.layout_from(merge.document, project), name, project)
    if not layouts:
        loading.add_layout(new.layout(project), result.name(), project)


def retire(layout: QgsPrintLayout, warn: Warn) -> None:
    taken = (each.name() for each in layout.project().layoutManager().layouts())
    layout.setName(loading.unused(f"{layout.name()} ({EARLIER.lower()})", taken))
    warn(f"The print layout is new, and the earlier one is kept as '{layout.name()}'.")


def restyle(layer: QgsMapLayer, before: Optional[QgsMapLayer], after: QgsMapLayer, warn: Warn) -> None:
    merge = Merge(None if before is None else style_xml(before), style_xml(layer), style_xml(after))
    if merge.lost:
        name = loading.unused(EARLIER, layer.styleManager().styles())
        layer.styleManager().addStyleFromLayer(name)
        warn(f"A category of {layer.name()} is gone, with your changes to it. The old style is kept as "
             f"'{name}' under Styles in the layer's menu.")
    if isinstance(layer, QgsVectorLayer) and layer.auxiliaryLayer() and layer.auxiliaryLayer().featureCount():
        warn(f"What you set by hand for single labels of {layer.name()} is kept by their row numbers, which may now "
             "be other labels'. Check them, or clear them under Auxiliary Storage in the layer's properties.")
    layer.importNamedStyle(merge.document)
    layer.setCrs(after.crs())
    for key in after.customPropertyKeys():
        if key.startswith("cladeatlas/"):
            layer.setCustomProperty(key, after.customProperty(key))


def add_missing(outline: QgsLayerTreeGroup, group: QgsLayerTreeGroup, after: QgsProject, project: QgsProject) -> None:
    """Each layer goes under the one that it follows in the result's own project."""
    position = 0
    for node in outline.children():
        roles = [role_of(each) for each in group.children()]
        nodes = node.findLayers() if QgsLayerTree.isGroup(node) else [node]
        if role_of(node) in roles:
            position = roles.index(role_of(node)) + 1
            add_missing(node, group.children()[position - 1], after, project)
        elif nodes and all(project.mapLayer(each.layerId()) is None for each in nodes):
            project.addMapLayers([after.takeMapLayer(each.layer()) for each in nodes], False)
            group.insertChildNode(position, node.clone())
            position += 1


def role_of(node: QgsLayerTreeNode) -> object:
    return node.layerId() if QgsLayerTree.isLayer(node) else node.customProperty(ROLE) or node.name()


def style_xml(layer: QgsMapLayer) -> QDomDocument:
    document = QDomDocument("qgis")
    layer.exportNamedStyle(document)
    return document


def layout_xml(layout: QgsPrintLayout) -> QDomDocument:
    document = QDomDocument()
    document.appendChild(layout.writeLayoutXml(document, QgsReadWriteContext()))
    return document
