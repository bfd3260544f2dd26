"""Lights the labels, leaders and sites of the picked tips, on the canvas alone."""
from typing import List, Optional

from qgis.core import QgsExpression, QgsGeometry
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor

from . import versions
from .results import Result

GLOW = QColor(255, 214, 0, 120)
WASH = QColor(255, 214, 0, 60)
RIM = QColor(200, 90, 0)


class Light:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.canvas = canvas
        self.bands = {table: (QgsRubberBand(canvas, shape), shape) for table, shape in (
            ("labels", versions.POLYGON), ("leaders", versions.LINE), ("sites", versions.POINT))}
        for table, (band, _) in self.bands.items():
            band.setColor(GLOW)
            band.setWidth({"labels": 1, "leaders": 8, "sites": 2}[table])
        self.bands["sites"][0].setIconSize(20)
        for table in ("labels", "sites"):
            self.bands[table][0].setFillColor(WASH)
            self.bands[table][0].setStrokeColor(RIM)

    def close(self) -> None:
        for band, _ in self.bands.values():
            self.canvas.scene().removeItem(band)

    def shine(self, result: Optional[Result], tips: List[str]) -> None:
        for band, shape in self.bands.values():
            band.reset(shape)
        if result is None or not tips:
            return
        picked = f"drawing = {result.current()} AND tip IN ({', '.join(map(QgsExpression.quotedString, tips))})"
        for table in ("leaders", "sites"):
            for row in result.rows(table, picked):
                self.bands[table][0].addGeometry(row.geometry(), result.drawings)
        for outline in self.outlines(result, picked):
            self.bands["labels"][0].addGeometry(outline.buffer(self.canvas.mapUnitsPerPixel(), 3), None)

    def outlines(self, result: Result, picked: str) -> List[QgsGeometry]:
        """Of the text as QGIS last set it. Before version 3.28 a label with italics is set twice."""
        placed = self.canvas.labelingResults()
        layers = {layer.id() for layer in result.tables.get("labels", [])}
        rows = {row.id() for row in result.rows("labels", picked)}
        labels = placed.labelsWithinRect(self.canvas.extent()) if placed else []
        return list({label.featureId: label.labelGeometry for label in labels
                     if label.layerID in layers and label.featureId in rows}.values())
