"""The small plugin in the real desktop, by clicks and keys: SCRIPT PLUGINS_FOLDER TEST_DATA PROGRAM [TEST...]"""
import shutil
import sys
import tempfile
import traceback
import unittest
from pathlib import Path
from unittest import mock

from qgis.core import QgsApplication, QgsExpressionContextUtils, QgsProcessingContext, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QCheckBox, QDialogButtonBox, QFileDialog, QLineEdit, QMessageBox
from qgis.utils import iface, plugins

from desktop import run_in_desktop, settle, until
from pictures import pixels

if iface is None:
    sys.exit(run_in_desktop(__file__, Path(sys.argv[1]), sys.argv[1:], {"CLADEATLAS_HOME": ""}))

import processing  # noqa: E402
from cladeatlas import asking, program  # noqa: E402
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog  # noqa: E402

DATA, PROGRAM, RELEASES = Path(sys.argv[2]), sys.argv[3], Path(__file__).parents[1] / "releases"
INPUTS = {"TREE": str(DATA / "example.nwk"), "SITES": str(DATA / "example.gpkg"), "FIGURES": [], "PER_PAGE": []}
canvas, project, panel = iface.mapCanvas(), QgsProject.instance(), plugins["cladeatlas"].panel


def press(widget, key, modifier=Qt.NoModifier):
    iface.mainWindow().activateWindow()
    until(iface.mainWindow().isActiveWindow)
    widget.setFocus()
    QTest.keyClick(widget, key, modifier)
    settle()


def click(widget, at):
    QTest.mouseClick(widget.viewport(), Qt.LeftButton, Qt.NoModifier, at)
    settle()


def click_page(row):
    click(panel.pages, panel.pages.visualItemRect(panel.pages.item(row)).center())


def on_screen(geometry):
    point = canvas.getCoordinateTransform().transform(geometry.centroid().asPoint())
    return QPoint(round(point.x()), round(point.y()))


def set_texts(table):
    """The rows whose text is on the canvas, each with where it is."""
    labels = canvas.labelingResults().labelsWithinRect(canvas.extent())
    return [(project.mapLayer(label.layerID).getFeature(label.featureId), on_screen(label.labelGeometry))
            for label in labels if project.mapLayer(label.layerID).name() == table]


def blue_on_screen():
    return pixels(canvas.viewport().grab().toImage())[:, :, 2]


def answer_with_the_program(asked):
    dialog = QApplication.activeModalWidget()
    if isinstance(dialog, QMessageBox):
        asked.append(dialog.text())
        QTimer.singleShot(0, dialog.button(QMessageBox.Open).click)
    elif dialog is not None:
        dialog.findChild(QLineEdit, "fileNameEdit").setText(PROGRAM if len(asked) > 1 else str(DATA))
        QTimer.singleShot(0, dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.Open).click)


class Desktop(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(mock.patch.object(program.Program, "prepare"))
        faults = []
        self.enterContext(mock.patch.object(sys, "excepthook", lambda _, fault, __: faults.append(fault)))
        self.addCleanup(lambda: self.assertEqual([traceback.format_exception(fault) for fault in faults], []))
        self.addCleanup(settle)
        self.addCleanup(project.clear)
        self.addCleanup(panel.search.clear)

    def assert_shows(self, drawing):
        """Its texts and no others are set, it fills the canvas, and the list follows."""
        texts = set_texts("labels") + set_texts("pointers")
        self.assertEqual({row["drawing"] for row, _ in texts}, {drawing})
        self.assertEqual({row["tip"] for row, _ in set_texts("labels")},
                         {row["tip"] for row in panel.result.rows("labels", f"drawing = {drawing}")})
        box = next(panel.result.rows("drawings", f"drawing = {drawing}")).geometry().boundingBox()
        view = canvas.extent()
        self.assertTrue(view.contains(box))
        self.assertGreater(max(box.width() / view.width(), box.height() / view.height()), 0.8)
        self.assertEqual(panel.pages.currentRow(), drawing)

    def run_dialog(self, name, **values):
        dialog = processing.createAlgorithmDialog("cladeatlas:" + name, {**INPUTS, **values})
        dialog.show()
        QTest.mouseClick(dialog.runButton(), Qt.LeftButton)
        until(dialog.wasExecuted)
        dialog.close()
        settle()

    def test_from_the_dialog_to_the_pages_of_two_results(self):
        QgsSettings().remove(asking.SETTING)
        asked, user = [], QTimer()
        user.timeout.connect(lambda: answer_with_the_program(asked))
        user.start(300)
        self.run_dialog("book", OUTPUT=str(self.scratch / "book"))
        user.stop()
        self.assertRegex("\n".join(asked), "^.*was not found.*\n.*does not hold the program.*$")
        self.assertTrue(panel.isVisible())
        self.assert_shows(0)
        self.follow_the_links()
        self.light_a_tip()

        book = panel.result.current()
        self.run_batch(load=False)
        self.assertEqual(panel.chooser.count(), 1)
        self.run_batch(load=True)
        self.assertEqual(len(project.layoutManager().printLayouts()), 2)
        self.assert_shows(0)
        click_page(3)
        self.assert_shows(3)
        press(panel.chooser, Qt.Key_Up)
        self.assert_shows(book)
        press(panel.chooser, Qt.Key_Down)
        self.assert_shows(3)
        self.open_one_and_add_the_other()

    def open_one_and_add_the_other(self):
        project.clear()
        iface.addProject(str(self.scratch / "book" / "atlas.qgz"))
        settle()
        click_page(2)
        self.assert_shows(2)
        self.assertEqual(int(QgsExpressionContextUtils.projectScope(project).variable("cladeatlas_drawing")), 2)
        self.assertFalse(project.isDirty())
        picked = str(self.scratch / "map False" / "atlas.qgz"), ""
        with mock.patch.object(QFileDialog, "getOpenFileName", return_value=picked):
            next(each for each in iface.mainWindow().findChildren(QAction) if each.text() == "Add a Result…").trigger()
        settle()
        self.assert_shows(0)
        press(panel.chooser, Qt.Key_Up)
        self.assert_shows(2)

    def follow_the_links(self):
        click(canvas, next(at for row, at in set_texts("pointers") if row["target"] == 1))
        self.assert_shows(1)
        click(canvas, on_screen(next(panel.result.rows("shapes", "drawing = 1 AND kind = 'wedge'")).geometry()))
        self.assert_shows(2)
        click(canvas, next(at for row, at in set_texts("notes") if row["kind"] == "origin"))
        self.assert_shows(1)
        press(canvas, Qt.Key_Right, Qt.AltModifier)
        self.assert_shows(2)
        press(panel.pages, Qt.Key_PageUp)
        self.assert_shows(1)

    def light_a_tip(self):
        def lit(tip, blue):
            """Its label, leader and site. Yellow takes blue away."""
            shown = f"drawing = {page} AND tip = '{tip}'"
            places = [labels[tip], *(on_screen(next(panel.result.rows(table, shown)).geometry())
                                     for table in ("leaders", "sites"))]
            return [(unlit - blue)[at.y() - 3:at.y() + 4, at.x() - 3:at.x() + 4].max() > 30 for at in places]

        page = next(panel.result.rows("labels", "tip = 'Greek'"))["page"]
        click_page(0)
        QTest.keyClicks(panel.search, "GREE")
        press(panel.search, Qt.Key_Return)
        self.assert_shows(page)
        labels, view, found = {row["tip"]: at for row, at in set_texts("labels")}, canvas.extent(), blue_on_screen()
        other = max(labels, key=lambda tip: (labels[tip] - labels["Greek"]).manhattanLength())
        click(canvas, labels[other])
        clicked = blue_on_screen()
        self.assertEqual(canvas.extent(), view)
        click(canvas, QPoint(2, 2))
        click_page(page)
        unlit = blue_on_screen()
        self.assertEqual([lit(tip, blue) for blue in (found, clicked) for tip in ("Greek", other)],
                         [[each] * 3 for each in (True, False, False, True)])

    def run_batch(self, load):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("cladeatlas:pagedgeophylogeny")
        dialog = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
        table, folder = dialog.mainWidget(), self.scratch / f"map {load}"
        for name, value in {**INPUTS, "BASEMAP_BUILTIN": 3}.items():
            table.wrappers[0][table.parameter_to_column[name]].setParameterValue(value, QgsProcessingContext())
        table.tblParameters.cellWidget(1, table.parameter_to_column["OUTPUT"]).setValue(str(folder))
        dialog.findChild(QCheckBox, "checkLoadLayersOnCompletion").setChecked(load)
        QTest.mouseClick(dialog.runButton(), Qt.LeftButton)
        self.assertTrue((folder / "atlas.qgz").is_file())
        dialog.close()
        settle()

    def test_the_projects_of_earlier_releases_open_whole_and_turn(self):
        for release in ("f7273f4", "c1ba8c8"):
            with self.subTest(release):
                shutil.copytree(RELEASES / release / "result", self.scratch / release)
                iface.addProject(str(self.scratch / release / "atlas.qgz"))
                settle()
                self.assertTrue(all(layer.isValid() for layer in project.mapLayers().values()))
                click_page(2)
                self.assert_shows(2)
                press(panel.pages, Qt.Key_Up)
                self.assert_shows(1)


unittest.main(sys.modules[__name__], argv=[sys.argv[0], *sys.argv[4:]])
