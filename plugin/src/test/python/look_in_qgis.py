"""Opens a result in QGIS in every way that users do, and prints what it shows as JSON.

Given a second folder and a number, it only exports so many sheets of the print atlas there.
"""
import itertools
import json
import os
import sqlite3
import sys
import tempfile
from pathlib import Path

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsExpressionContextUtils, QgsGeometry,
                       QgsLayoutExporter, QgsLayoutItemLabel, QgsLayoutItemMap, QgsMapRendererSequentialJob,
                       QgsMapSettings, QgsProject, QgsVectorLayer)
from qgis.PyQt.QtCore import QSize

NAMES = ("labels", "sites", "leaders", "tree", "frames")


def shapes_of(layer, drawing):
    return [feature.geometry() for feature in layer.getFeatures(f"drawing = {drawing}")]


def render(layers, crs, drawing=0):
    project = QgsProject.instance()
    QgsExpressionContextUtils.setProjectVariable(project, "cladeatlas_drawing", drawing)
    frames = next(layer for layer in layers if layer.name() == "frames")
    extent = QgsGeometry.collectGeometry(shapes_of(frames, drawing)).boundingBox()
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(1200, 1200))
    settings.setExtent(settings.layerExtentToOutputExtent(frames, extent).scaled(1.05))
    context = project.createExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return tips_among(job.takeLabelingResults().allLabels(), layers), job.renderedImage()


def tips_among(labels, layers):
    ids = {layer.id() for layer in layers if layer.name() == "labels"}
    return [label for label in labels if label.layerID in ids]


def colours_of(image):
    return {image.pixelColor(x, y).name() for x in range(0, image.width(), 2) for y in range(0, image.height(), 2)}


def label_faults(labels, layers, drawing):
    """Labels that overlap each other, the tree or the map."""
    by_name = {layer.name(): layer for layer in layers}
    drawn = shapes_of(by_name["tree"], drawing) + shapes_of(by_name["leaders"], drawing)
    boxes = [label.labelGeometry for label in labels]
    pairs = itertools.chain(itertools.combinations(boxes, 2), itertools.product(boxes, drawn))
    return sum(one.intersects(other) for one, other in pairs)


def labels_fit_in_degrees(layers):
    labels, _ = render(layers, QgsCoordinateReferenceSystem("EPSG:4326"))
    return bool(labels) and all(min(label.width, label.height) < 2 for label in labels)


def print_atlas(project, pictures, most=100):
    """Exports each sheet as a picture, and says what is on it."""
    layout, = project.layoutManager().printLayouts()
    sheets = []
    layout.atlas().beginRender()
    while len(sheets) < most and layout.atlas().next():
        exporter = QgsLayoutExporter(layout)
        settings = QgsLayoutExporter.ImageExportSettings()
        settings.dpi = 72
        exporter.exportToImage(f"{pictures}/sheet-{len(sheets)}.png", settings)
        labels = {layout.itemByUuid(item).id(): result.allLabels()
                  for item, result in exporter.labelingResults().items() if result}
        paper = layout.pageCollection().page(0).pageSize()
        sheets.append({
            "of": layout.atlas().count(),
            "paper": f"{paper.width():.0f} x {paper.height():.0f}",
            "tips": len(tips_among(labels["map"], project.mapLayers().values())),
            "captions": [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)],
            "furniture": [label.labelText for item, own in labels.items() for label in own
                          if not item.startswith("map")],
            "items": sorted(item.id() for item in layout.items()
                            if isinstance(item, QgsLayoutItemMap) and item.id() in labels),
        })
    return sheets


def dragged_in(file, drawing):
    layers = [QgsVectorLayer(f"{file}|layername={name}", name, "ogr") for name in NAMES]
    return render(layers, layers[0].crs(), drawing)


def accepts_every_sld(file):
    with tempfile.TemporaryDirectory() as scratch:
        for name, sld in sqlite3.connect(file).execute("select f_table_name, styleSLD from layer_styles").fetchall():
            Path(scratch, "style.sld").write_text(sld, "utf-8")
            if not QgsVectorLayer(f"{file}|layername={name}", name, "ogr").loadSldStyle(scratch + "/style.sld")[1]:
                return False
    return True


def look(folder):
    project = QgsProject.instance()
    assert project.read(str(folder / "atlas.qgz"))
    layers = project.layerTreeRoot().checkedLayers()
    drawings, sites = (project.mapLayersByName(name)[0] for name in ("drawings", "sites"))
    opening = QgsExpressionContextUtils.projectScope(project).variable("cladeatlas_drawing")
    rendered = [render(layers, project.crs(), drawing) for drawing in range(drawings.featureCount())]
    whole, page = dragged_in(folder / "atlas.gpkg", 0), dragged_in(folder / "pages/page-01.gpkg", 1)
    page_colours = {feature["color"] for feature in sites.getFeatures()}
    with tempfile.TemporaryDirectory() as scratch:
        sheets = print_atlas(project, scratch)
    return {
        "broken": [each.id() for each in project.mapLayers().values() if not (each.isValid() and each.crs().isValid())],
        "labels_on_opening": len(rendered[int(opening)][0]),
        "labels_by_drawing": [len(labels) for labels, _ in rendered],
        "labels_fit_in_degrees": labels_fit_in_degrees(layers),
        "label_faults": sum(label_faults(labels, layers, drawing) for drawing, (labels, _) in enumerate(rendered)),
        "labels_by_sheet": [sheet["tips"] for sheet in sheets],
        "labels_dragged_in": [len(whole[0]), len(page[0])],
        "colours_dragged_in": len(page_colours & colours_of(whole[1])),
        "shows_green": any(int(name[3:5], 16) > 240 and int(name[1:3], 16) < 9 for name in colours_of(rendered[1][1])),
        "sld_accepted": accepts_every_sld(folder / "atlas.gpkg"),
    }


def look_at_sheets(folder, pictures, most):
    project = QgsProject.instance()
    assert project.read(str(folder / "atlas.qgz"))
    return {"sheets": print_atlas(project, pictures, int(most))}


application = QgsApplication([], False)
application.initQgis()
result = Path(sys.argv[1])
print(json.dumps(look_at_sheets(result, *sys.argv[2:]) if sys.argv[2:] else look(result)), flush=True)
os._exit(0)  # QGIS can crash on the way out.
