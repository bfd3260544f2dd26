"""Loads the installed plugin as QGIS does, runs it as a user would, and prints what happened as JSON.

usage: use_plugin.py PLUGINS_FOLDER TEST_DATA SCRATCH
"""
import json
import os
import sys
from pathlib import Path

import qgis.utils
from qgis.core import (QgsApplication, QgsProcessingContext, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingFeedback, QgsProject, QgsVectorLayer)


class Listener(QgsProcessingFeedback):
    def __init__(self, cancels):
        super().__init__()
        self.steps = []
        self.errors = []
        self.cancels = cancels

    def setProgressText(self, text):
        self.steps.append(text)
        if self.cancels:
            self.cancel()

    def reportError(self, text, fatal=False):
        self.errors.append(text)


def run(name, cancels=False, **changes):
    context = QgsProcessingContext()
    context.setProject(project)
    listener = Listener(cancels)
    values = {"SITES": sites.id(), "TREE": str(data / "example.nwk"), "OUTPUT": str(scratch / name), **changes}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("cladeatlas:pagedgeophylogeny")
    results, _ = algorithm.run(values, context, listener)
    return results, listener


application = QgsApplication([], False)
application.initQgis()
sys.path.insert(0, sys.argv[1])
qgis.utils.plugin_paths = [sys.argv[1]]
qgis.utils.updateAvailablePlugins()
assert qgis.utils.loadPlugin("cladeatlas") and qgis.utils.startProcessingPlugin("cladeatlas")
data, scratch = Path(sys.argv[2]), Path(sys.argv[3])
project = QgsProject.instance()
sites = project.addMapLayer(QgsVectorLayer(str(data / "example.gpkg"), "my sites", "ogr"))
project.setCrs(sites.crs())
sites.selectByExpression("language < 'G'")

results, listener = run("all $HOME; out", NAME_FIELD="language")
groups = project.layerTreeRoot().children()[0].children()
run("selected", SITES=QgsProcessingFeatureSourceDefinition(sites.id(), True), MAX_PAGES=1)
selected = project.layerTreeRoot().children()[0].children()
run("cancelled", cancels=True)
print(json.dumps({
    "errors": listener.errors,
    "saw_progress": bool(listener.steps),
    "groups_besides_pages": len(groups) - results["PAGES"],
    "visible_groups": [group.name() for group in groups if group.isVisible()],
    "styled": all(node.layer().isValid() and node.layer().renderer().type() == "RuleRenderer"
                  for group in groups for node in group.findLayers()),
    "project_has_its_crs": project.crs() == selected[0].findLayers()[0].layer().crs(),
    "labelled": groups[1].findLayers()[0].layer().labelsEnabled(),
    "selected_tips": [group.findLayers()[0].layer().featureCount() for group in selected],
    "cancelled_left": [path.name for path in scratch.rglob("*") if "cancelled" in str(path) and path.is_file()],
    "no_java": run("x", JAVA=str(scratch / "no-java"))[1].errors[0],
    "bad_tree": run("x", TREE=str(data / "example.csv"))[1].errors[0],
}), flush=True)
os._exit(0)  # QGIS can crash on the way out.
