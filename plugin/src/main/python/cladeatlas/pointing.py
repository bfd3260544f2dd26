"""What a click on the canvas means: a page to go to, or tips to pick."""
from typing import Callable, Iterator, List, Optional, Tuple, Union

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapCanvasInteractionBlocker
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt
from qgis.PyQt.QtWidgets import QApplication

from .results import Result

REACH_IN_PIXELS = 5

Target = Union[int, List[str]]


def texts_at(canvas: QgsMapCanvas, result: Result, point: QgsPointXY) -> Iterator[Tuple[str, QgsFeature]]:
    """As QGIS has set them, so in the user's font and size."""
    placed = canvas.labelingResults()
    layers = {layer.id(): (table, layer) for table, each in result.tables.items() for layer in each}
    for label in placed.labelsAtPosition(point) if placed else []:
        if label.layerID in layers:
            table, layer = layers[label.layerID]
            row = layer.getFeature(label.featureId)
            if row.isValid() and row["drawing"] == result.current():
                yield table, row


def text_target(canvas: QgsMapCanvas, result: Result, point: QgsPointXY) -> Optional[Target]:
    for table, row in texts_at(canvas, result, point):
        if table == "pointers":
            return int(row["target"])
        if table == "notes" and row["kind"] in ("origin", "page") and row["page"]:
            return int(row["page"])
        if table == "labels":
            return [row["tip"]]
    return None


def drawn_at(row: QgsFeature) -> QgsGeometry:
    """A figure's sites have their markers elsewhere."""
    if all(name in row.fields().names() and isinstance(row[name], float) for name in ("marker_x", "marker_y")):
        return QgsGeometry.fromPointXY(QgsPointXY(row["marker_x"], row["marker_y"]))
    return row.geometry()


def shape_target(canvas: QgsMapCanvas, result: Result, point: QgsPointXY) -> Optional[Target]:
    reach = REACH_IN_PIXELS * canvas.mapUnitsPerPixel()
    box = canvas.mapSettings().mapToLayerCoordinates(
        result.drawings, QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach))
    here, shown = QgsGeometry.fromPointXY(box.center()), f"drawing = {result.current()}"
    for wedge in result.rows("shapes", f"{shown} AND kind = 'wedge'", box):
        pointers = [(row.geometry().distance(wedge.geometry()), row["target"])
                    for row in result.rows("pointers", shown)]
        if pointers and wedge.geometry().intersects(box):
            return int(min(pointers)[1])
    # A marker is wider than its point once the view is close.
    for table, within in (("sites", None), ("labels", box), ("leaders", box)):
        gaps = [(drawn_at(row).distance(here), row) for row in result.rows(table, shown, within)]
        near = [(gap, row) for gap, row in gaps
                if gap <= max(box.width() / 2, (row["size"] or 0) / 2 if table == "sites" else 0)]
        if near:
            least = min(gap for gap, _ in near)
            return [row["tip"] for gap, row in near if gap == least]
    return None


class NoRecentring(QgsMapCanvasInteractionBlocker):
    """The pan tool centres the view on a click, which must not happen to one that we have taken."""
    taken = False

    def blockCanvasInteraction(self, interaction: object) -> bool:
        return self.taken


class Clicks(QObject):
    """Listens beside QGIS's pan tool, so that links work without choosing a tool, and dragging still pans."""

    def __init__(self, canvas: QgsMapCanvas, shown: Callable[[], Optional[Result]],
                 follow: Callable[[Optional[Target]], None]) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self.shown = shown
        self.follow = follow
        self.pressed: Optional[QPoint] = None
        self.over_link = False
        self.blocker = NoRecentring()
        canvas.installInteractionBlocker(self.blocker)
        canvas.viewport().installEventFilter(self)

    def close(self) -> None:
        self.canvas.viewport().removeEventFilter(self)
        self.canvas.removeInteractionBlocker(self.blocker)
        self.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kinds = QEvent.Type
        if event.type() == kinds.MouseButtonPress:
            self.pressed = event.pos() if event.button() == Qt.MouseButton.LeftButton else None
        elif event.type() == kinds.MouseButtonRelease:
            self.blocker.taken = self.release(event.pos())
        elif event.type() == kinds.MouseMove and event.buttons() == Qt.MouseButton.NoButton:
            self.hover(event.pos())
        return False

    def listening(self) -> Optional[Result]:
        tool = self.canvas.mapTool()
        return self.shown() if tool is not None and tool.inherits("QgsMapToolPan") else None

    def release(self, at: QPoint) -> bool:
        pressed, self.pressed, result = self.pressed, None, self.listening()
        if result is None or pressed is None or (at - pressed).manhattanLength() > QApplication.startDragDistance() / 2:
            return False
        point = self.canvas.getCoordinateTransform().toMapCoordinates(at)
        target = text_target(self.canvas, result, point) or shape_target(self.canvas, result, point)
        self.follow(target)
        return target is not None

    def hover(self, at: QPoint) -> None:
        result, point = self.listening(), self.canvas.getCoordinateTransform().toMapCoordinates(at)
        over_link = result is not None and text_target(self.canvas, result, point) is not None
        if over_link:
            self.canvas.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        elif self.over_link:
            self.canvas.viewport().unsetCursor()
        self.over_link = over_link
