"""Opens a result in QGIS in every way that users do, and prints what it shows as JSON."""
import itertools
import json
import os
import sqlite3
import sys
import tempfile
from pathlib import Path

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsExpressionContext, QgsExpressionContextUtils,
                       QgsLayoutExporter, QgsMapRendererSequentialJob, QgsMapSettings, QgsProject, QgsVectorLayer)
from qgis.PyQt.QtCore import QSize

NAMES = ("labels", "sites", "leaders", "tree", "frames")


def render(layers, crs):
    frames = next(layer for layer in layers if layer.name() == "frames")
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs)
    settings.setOutputSize(QSize(1200, 1200))
    settings.setExtent(settings.layerExtentToOutputExtent(frames, frames.extent()).scaled(1.05))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.takeLabelingResults().allLabels(), job.renderedImage()


def colours_of(image):
    return {image.pixelColor(x, y).name() for x in range(0, image.width(), 2) for y in range(0, image.height(), 2)}


def label_faults(labels, layers):
    """Labels that overlap each other, the tree or the map."""
    by_name = {layer.name(): layer for layer in layers}
    drawn = [feature.geometry() for name in ("tree", "leaders") for feature in by_name[name].getFeatures()]
    boxes = [label.labelGeometry for label in labels]
    pairs = itertools.chain(itertools.combinations(boxes, 2), itertools.product(boxes, drawn))
    return sum(one.intersects(other) for one, other in pairs)


def labels_fit_in_degrees(layers):
    labels, _ = render(layers, QgsCoordinateReferenceSystem("EPSG:4326"))
    return bool(labels) and all(min(label.width, label.height) < 2 for label in labels)


def labels_by_sheet(project):
    layout, = project.layoutManager().printLayouts()
    counts = []
    layout.atlas().beginRender()
    while layout.atlas().next():
        exporter = QgsLayoutExporter(layout)
        with tempfile.TemporaryDirectory() as scratch:
            settings = QgsLayoutExporter.ImageExportSettings()
            settings.dpi = 60
            exporter.exportToImage(scratch + "/sheet.png", settings)
        counts.append(sum(len(result.allLabels()) for result in exporter.labelingResults().values() if result))
    return counts


def dragged_in(file):
    layers = [QgsVectorLayer(f"{file}|layername={name}", name, "ogr") for name in NAMES]
    return render(layers, layers[0].crs())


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
    top, = project.layerTreeRoot().children()
    groups = [[node.layer() for node in group.findLayers()] for group in top.children()]
    rendered = [render(layers, project.crs()) for layers in groups]
    whole, page = dragged_in(folder / "atlas.gpkg"), dragged_in(folder / "pages/page-01.gpkg")
    page_colours = {feature["color"] for feature in groups[0][0].getFeatures()}
    return {
        "broken": [each.id() for each in project.mapLayers().values() if not (each.isValid() and each.crs().isValid())],
        "exclusive_groups": len(groups) if top.isMutuallyExclusive() else 0,
        "labels_on_opening": len(render(project.layerTreeRoot().checkedLayers(), project.crs())[0]),
        "labels_by_group": [len(labels) for labels, _ in rendered],
        "labels_fit_in_degrees": labels_fit_in_degrees(groups[0]),
        "label_faults": sum(label_faults(labels, layers) for (labels, _), layers in zip(rendered, groups)),
        "labels_by_sheet": labels_by_sheet(project),
        "labels_dragged_in": [len(whole[0]), len(page[0])],
        "colours_dragged_in": len(page_colours & colours_of(whole[1])),
        "shows_green": any(int(name[3:5], 16) > 240 and int(name[1:3], 16) < 9 for name in colours_of(rendered[1][1])),
        "sld_accepted": accepts_every_sld(folder / "atlas.gpkg"),
    }


application = QgsApplication([], False)
application.initQgis()
print(json.dumps(look(Path(sys.argv[1]))), flush=True)
os._exit(0)  # QGIS can crash on the way out.
