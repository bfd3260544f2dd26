"""Renders a result's overview in QGIS, and says what is at the places where its rows put marks."""
import json
import math
import os
import sys

from qgis.core import (QgsApplication, QgsExpressionContextUtils, QgsMapRendererSequentialJob,
                       QgsMapSettings, QgsProject)
from qgis.PyQt.QtCore import QSize

DPI = 400
OVERVIEW = "drawing = 0"


def render(project, layers, names):
    sheet, = layers["drawings"].getFeatures(OVERVIEW)
    settings = QgsMapSettings()
    settings.setLayers([layers[name] for name in names])
    settings.setDestinationCrs(project.crs())
    settings.setOutputDpi(DPI)
    settings.setOutputSize(QSize(*(round(sheet[side] / 25.4 * DPI) for side in ("width_mm", "height_mm"))))
    settings.setExtent(sheet.geometry().boundingBox())
    context = project.createExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()

    def colour(centre, degrees=0, reach=0):
        angle = math.radians(degrees)
        pixel = settings.mapToPixel().transform(centre.x() + reach * math.sin(angle),
                                                centre.y() + reach * math.cos(angle))
        return image.pixelColor(int(pixel.x()), int(pixel.y())).name()

    return colour, job.takeLabelingResults().labelsWithinRect(settings.visibleExtent())


def seen_as(site, colour):
    """What a site's marker looks like: a slice, a circle or a square of its colour, or none of these."""
    centre, radius = site.geometry().asPoint(), site["size"] / 2
    if site["pie_to"]:
        return "slice" if colour(centre, (site["pie_from"] + site["pie_to"]) / 2, radius / 2) == site["color"] else "?"
    covers = tuple(colour(centre, degrees, 0.75 * radius) == site["color"] for degrees in (0, 45))
    return {(True, True): "circle", (False, True): "square"}.get(covers, "?")


def main(folder):
    project = QgsProject.instance()
    project.read(folder + "/atlas.qgz")
    layers = {layer.name(): layer for layer in project.layerTreeRoot().checkedLayers()}
    colour, _ = render(project, layers, ["sites"])
    found = {"sites": {site["tip"]: seen_as(site, colour) for site in layers["sites"].getFeatures(OVERVIEW)}}
    colour, labels = render(project, layers, ["labels", "notes", "tree"])
    found["dots"] = sorted(colour(dot.geometry().asPoint()) for dot in layers["notes"].getFeatures(OVERVIEW))
    ems = {}
    for label in (each for each in labels if each.layerID == layers["labels"].id()):
        row = layers["labels"].getFeature(label.featureId)
        ems.setdefault(row["tip"], []).append(label.labelRect.width() / row["size"])
    found["label_ems"] = ems
    print(json.dumps(found), flush=True)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(sys.argv[1])
    os._exit(0)  # QGIS can crash while tearing down.
