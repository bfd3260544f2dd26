"""Loads the installed plugin as QGIS does, for tests that are run as: SCRIPT PLUGINS_FOLDER TEST_DATA [TEST...]"""
import json
import os
import sqlite3
import sys
import tempfile
import unittest
from contextlib import closing
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsVectorLayer

PLUGINS, DATA = Path(sys.argv[1]), Path(sys.argv[2])
MAP, BOOK, FIGURE = "cladeatlas:pagedgeophylogeny", "cladeatlas:book", "cladeatlas:figure"
QUICK = {"FIGURES": [], "BASEMAP_BUILTIN": 3, "OVERWRITE": True}

application = QgsApplication([], False)
application.initQgis()
sys.path.insert(0, str(PLUGINS))
qgis.utils.plugin_paths = [str(PLUGINS)]
qgis.utils.updateAvailablePlugins()
assert qgis.utils.loadPlugin("cladeatlas") and qgis.utils.startProcessingPlugin("cladeatlas")
project = QgsProject.instance()
sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
import processing  # noqa: E402


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(name)


class Run(QgsProcessingFeedback):
    """What one run said and wrote."""

    def __init__(self, folder, cancel_at=None):
        super().__init__()
        self.folder = Path(folder)
        self.cancel_at = cancel_at
        self.results = {}
        self.steps, self.errors, self.said = [], [], []

    def setProgressText(self, text):
        self.steps.append(text)
        if self.cancel_at and self.cancel_at(text):
            self.cancel()

    def reportError(self, text, fatal=False):
        self.errors.append(text)

    def pushInfo(self, text):
        self.said.append(text)

    def pushWarning(self, text):
        self.said.append(text)

    @property
    def report(self):
        return json.loads((self.folder / "report.json").read_text("utf-8"))

    def features(self, layer, condition):
        source = f"{self.folder / 'atlas.gpkg'}|layername={layer}|subset={condition}"
        return [feature.geometry() for feature in QgsVectorLayer(source, layer, "ogr").getFeatures()]

    def query(self, sql):
        with closing(sqlite3.connect((self.folder / "atlas.gpkg").as_uri() + "?immutable=1", uri=True)) as database:
            return [row[0] if len(row) == 1 else row for row in database.execute(sql)]


class ToolboxCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.addCleanup(project.clear)
        self.scratch = Path(scratch.name)

    def file(self, name, text):
        (self.scratch / name).write_text(text, "utf-8")
        return str(self.scratch / name)

    def values(self, **changes):
        return {"SITES": str(DATA / "example.gpkg"), "TREE": str(DATA / "example.nwk"),
                "OUTPUT": str(self.scratch / "out"), **changes}

    def attempt(self, name=MAP, cancel_at=None, **changes):
        values = self.values(**changes)
        context = QgsProcessingContext()
        context.setProject(project)
        self.assertEqual(algorithm(name).checkParameterValues(values, context), (True, ""))
        run = Run(values["OUTPUT"], cancel_at)
        run.results, _ = algorithm(name).run(values, context, run)
        return run

    def succeed(self, name=MAP, **changes):
        run = self.attempt(name, **changes)
        self.assertFalse(run.errors, "\n".join(run.errors))
        return run

    def load(self, name=MAP, **changes):
        values = self.values(**changes)
        run = Run(values["OUTPUT"])
        run.results = processing.runAndLoadResults(name, values, run)
        self.assertFalse(run.errors, "\n".join(run.errors))
        return run

    def refusal(self, name=MAP, **changes):
        message = "\n".join(self.attempt(name, **changes).errors)
        self.assertNotIn("Traceback", message)
        return message


def main():
    result = unittest.main(argv=[sys.argv[0], *sys.argv[3:]], exit=False).result
    sys.stderr.flush()
    os._exit(0 if result.wasSuccessful() and result.testsRun else 1)  # QGIS can crash on the way out.
