"""The panel that turns the pages of the open results."""
import html
from pathlib import Path
from typing import Dict, Iterable, List, Optional, Tuple

from qgis.core import QgsApplication, QgsMapLayer, QgsProject
from qgis.gui import QgsDockWidget, QgsFilterLineEdit, QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (QAction, QComboBox, QHBoxLayout, QLabel, QListWidget, QListWidgetItem, QShortcut,
                                 QToolButton, QVBoxLayout, QWidget)

from . import loading, tips
from .light import Light
from .pointing import Clicks, Target
from .results import Result, open_results

VALUE = Qt.ItemDataRole.UserRole
HINT = "Click a pointer on the map to follow it, or a tip to light it."
NOTHING = "No result is open. Make one in the Processing Toolbox, or open its atlas.qgz."


class Panel(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, parent: QWidget) -> None:
        super().__init__("cladeatlas Pages", parent)
        self.setObjectName("cladeatlasPages")
        self.canvas = canvas
        self.files: List[Path] = []
        self.result: Optional[Result] = None
        self.drawings: List[int] = []
        self.tips: Optional[Dict[str, tips.Tip]] = None
        self.picked: List[str] = []
        self.light = Light(canvas)
        self.clicks = Clicks(canvas, self.shown, self.follow)
        self.previous = self.step_action("Previous Page", "/mActionAtlasPrev.svg", "PgUp", -1)
        self.next = self.step_action("Next Page", "/mActionAtlasNext.svg", "PgDown", 1)
        self.chooser = QComboBox()
        self.search = QgsFilterLineEdit()
        self.found = QListWidget()
        self.pages = QListWidget()
        self.note = QLabel()
        self.soon = QTimer(self)
        self.arrange()
        self.listen()

    def step_action(self, title: str, icon: str, key: str, step: int) -> QAction:
        action = QAction(QgsApplication.getThemeIcon(icon), title, self)
        action.triggered.connect(lambda: self.step(step))
        shortcut = QShortcut(QKeySequence(key), self)
        shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        shortcut.activated.connect(action.trigger)
        return action

    def arrange(self) -> None:
        self.chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.search.setPlaceholderText("Find a tip")
        self.search.setShowSearchIcon(True)
        self.note.setWordWrap(True)
        self.note.setTextFormat(Qt.TextFormat.PlainText)
        for each in (self.found, self.pages):
            each.setUniformItemSizes(True)
            each.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        row = QHBoxLayout()
        for action in (self.previous, self.next):
            button = QToolButton()
            button.setDefaultAction(action)
            row.addWidget(button)
        row.addWidget(self.search)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        column.addWidget(self.chooser)
        column.addLayout(row)
        for widget, share in ((self.found, 1), (self.pages, 2), (self.note, 0)):
            column.addWidget(widget, share)

    def listen(self) -> None:
        self.soon.setSingleShot(True)
        self.soon.timeout.connect(self.look_for_results)
        project = QgsProject.instance()
        project.layersAdded.connect(self.watch)
        project.layersRemoved.connect(self.forget)
        project.layerTreeRoot().nameChanged.connect(self.forget)
        project.layerTreeRoot().addedChildren.connect(self.forget)
        self.watch(project.mapLayers().values())
        self.canvas.mapCanvasRefreshed.connect(self.catch_up)
        self.chooser.activated.connect(self.choose)
        self.search.textChanged.connect(self.find)
        self.search.returnPressed.connect(self.next_found)
        # A click on the current row frames it again.
        for signal in (self.pages.currentItemChanged, self.pages.itemClicked):
            signal.connect(lambda item, *_: self.turn_to(item.data(VALUE)) if item else None)
        for signal in (self.found.currentItemChanged, self.found.itemClicked):
            signal.connect(lambda item, *_: self.go_to_tips([item.data(VALUE)]) if item else None)

    def release(self) -> None:
        self.canvas.mapCanvasRefreshed.disconnect(self.catch_up)
        self.soon.timeout.disconnect()
        self.clicks.close()
        self.light.close()
        self.deleteLater()

    def watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            layer.dataSourceChanged.connect(self.forget)
        self.forget()

    def forget(self, *_: object) -> None:
        """At once, since its layers may be gone."""
        self.result, self.tips = None, None
        self.soon.start()

    def look_for_results(self) -> None:
        results = open_results(QgsProject.instance())
        chosen, known = self.chooser.currentData(), self.files
        self.files = [result.file for result in results]
        self.chooser.clear()
        for result in results:
            self.chooser.addItem(result.name(), str(result.file))
        self.chooser.setVisible(len(results) > 1)
        results.sort(key=lambda each: (each.is_visible(), str(each.file) == chosen))
        self.take(results[-1] if results else None)
        if set(self.files) - set(known):
            self.setUserVisible(True)

    def take(self, result: Optional[Result]) -> None:
        if result is None or str(result.file) != self.chooser.currentData():
            self.picked = []
        self.result, self.tips = result, None
        titles = result.titles() if result else {}
        self.drawings = list(titles)
        self.chooser.setCurrentIndex(self.files.index(result.file) if result else -1)
        fill(self.pages, [(title, drawing) for drawing, title in titles.items()])
        self.search.setEnabled(result is not None)
        self.find()
        self.catch_up()

    def choose(self) -> None:
        for result in open_results(QgsProject.instance()):
            if str(result.file) == self.chooser.currentData():
                self.picked = []
                loading.show(result, result.current())
                self.take(result)

    def shown(self) -> Optional[Result]:
        return self.result if self.result and self.result.is_visible() and not self.isHidden() else None

    def catch_up(self) -> None:
        """With the canvas, whose page may have been turned by other means."""
        if self.result and not self.result.is_visible() and any(each.is_visible() for each in self.result.others()):
            self.forget()
        current = self.result.current() if self.result else None
        row = self.drawings.index(current) if current in self.drawings else -1
        self.pages.blockSignals(True)
        self.pages.setCurrentRow(row)
        self.pages.blockSignals(False)
        self.previous.setEnabled(row > 0)
        self.next.setEnabled(row + 1 < len(self.drawings))
        self.light.shine(self.shown(), self.picked)
        lit = [self.all_tips()[name].printed for name in self.picked if name in self.all_tips()]
        self.note.setText("Lit: " + ", ".join(lit[:8]) + " and more" * (len(lit) > 8) if lit
                          else HINT if self.drawings else NOTHING)

    def turn_to(self, drawing: int) -> None:
        if self.result and drawing in self.drawings:
            loading.show(self.result, drawing)
            self.catch_up()

    def step(self, step: int) -> None:
        if 0 <= self.pages.currentRow() + step < len(self.drawings):
            self.turn_to(self.drawings[self.pages.currentRow() + step])

    def all_tips(self) -> Dict[str, tips.Tip]:
        if self.tips is None and self.result:
            self.tips = tips.tips_of(self.result)
        return self.tips or {}

    def find(self) -> None:
        search = self.search.text()
        found = tips.matching(self.all_tips(), search) if search.strip() else []
        rows = [(tip.printed + f"  (page {tip.drawing})" * bool(tip.drawing), tip.name) for tip in found]
        fill(self.found, rows or [("No tip has that name.", "")])
        self.found.setEnabled(bool(rows))
        self.found.setVisible(bool(search.strip()))

    def next_found(self) -> None:
        if self.found.isEnabled():
            self.found.setCurrentRow((self.found.currentRow() + 1) % self.found.count())

    def go_to_tips(self, names: List[str]) -> None:
        if names[0] in self.all_tips():
            self.picked = names
            self.turn_to(self.all_tips()[names[0]].drawing)

    def is_on_index(self) -> bool:
        """A book's, which has every site and names no tip."""
        return bool(self.result and self.result.current() == 0 and not any(self.result.rows("labels", "drawing = 0")))

    def follow(self, target: Optional[Target]) -> None:
        if isinstance(target, int):
            self.turn_to(target)
        elif target and self.is_on_index():
            self.go_to_tips(target)
        else:
            self.picked = target or []
            self.catch_up()


def fill(widget: QListWidget, rows: Iterable[Tuple[str, object]]) -> None:
    widget.blockSignals(True)
    widget.clear()
    for text, value in rows:
        item = QListWidgetItem(text, widget)
        item.setData(VALUE, value)
        item.setToolTip(f"<p>{html.escape(text)}</p>")
    widget.blockSignals(False)
