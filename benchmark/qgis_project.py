#!/usr/bin/python3
"""Measures atlas.qgz in QGIS: the time to open it, and to draw a page on a canvas of 1400 by 900 pixels."""
import argparse
import os
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Optional

from qgis.core import QgsApplication, QgsExpressionContextUtils, QgsMapRendererParallelJob, QgsMapSettings, QgsProject
from qgis.PyQt.QtCore import QSize

import made_up
from harness import cladeatlas, table

TURNS = 24


def opening(project: QgsProject, file: Path) -> float:
    project.clear()
    start = time.monotonic()
    project.read(str(file))
    return time.monotonic() - start


def turn(project: QgsProject, page: int) -> float:
    start = time.monotonic()
    QgsExpressionContextUtils.setProjectVariable(project, "cladeatlas_drawing", page)
    drawing, = project.mapLayersByName("drawings")[0].getFeatures(f"drawing = {page}")
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().checkedLayers())
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(1400, 900))
    settings.setExtent(drawing.geometry().boundingBox())
    context = project.createExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage()
    return time.monotonic() - start


def measure(file: Path) -> list[object]:
    project = QgsProject.instance()
    opened = median(opening(project, file) for _ in range(3))
    pages = project.mapLayersByName("drawings")[0].featureCount() - 1
    turns = [turn(project, page) for page in range(1, pages + 1, max(1, pages // TURNS))]
    return [pages, len(project.mapLayers()), *(f"{each:.2f} s" for each in (opened, median(turns), max(turns)))]


def run(scratch: Path, data: Optional[Path]) -> None:
    inputs = [(f"A ladder of {tips:,} tips", "map", *made_up.ladder(scratch, tips)) for tips in (20, 1700)]
    if data:
        folder = data / "field/austronesian"
        inputs.insert(0, ("Austronesian, 389 tips", "book", folder / "summary.trees", folder / "languages.gpkg"))
    rows: list[list[object]] = []
    for title, command, tree, sites in inputs:
        out = scratch / str(len(rows))
        cladeatlas(command, "--tree", tree, "--sites", sites, "--out", out, "--quiet", "--figures", "none",
                   "--per-page", "none")
        rows.append([title, f"`{command}`", *measure(out / "atlas.qgz")])
    table("atlas.qgz", ["Input", "Command", "Pages", "Layers", "Opens in", "Page turn", "Slowest turn"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, help="the published data; without it, only generated tips are measured")
    data = parser.parse_args().data
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as scratch:
        run(Path(scratch), data)
    os._exit(0)  # QGIS can crash while tearing down.


if __name__ == "__main__":
    main()
