"""Calls the installed QGIS algorithms as a script or a saved model does, and prints the map's results as JSON.

usage: toolbox.py PLUGINS_FOLDER TEST_DATA OUTPUT
"""
import json
import os
import sys

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

application = QgsApplication([], False)
application.initQgis()
plugins, data, output = sys.argv[1:]
sys.path.insert(0, plugins)
qgis.utils.plugin_paths = [plugins]
qgis.utils.updateAvailablePlugins()
assert qgis.utils.loadPlugin("cladeatlas") and qgis.utils.startProcessingPlugin("cladeatlas")


def run(name, **values):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("cladeatlas:" + name)
    assert all(algorithm.parameterDefinition(key) for key in values), list(values)
    results, succeeded = algorithm.run(values, context, QgsProcessingFeedback())
    assert succeeded and all(os.path.exists(results[key]) for key in ("OUTPUT", "PROJECT", "GEOPACKAGE"))
    return results


book = run("book", SITES=data + "/lizards.csv", TREE=data + "/lizards.nwk", OUTPUT=output + "-book", PAPER="letter",
           NAME_FIELD_TEXT="{sample}", X_FIELD="longitude", Y_FIELD="latitude", SITES_CRS="EPSG:4326", HEADER_LINE=1,
           TIP_KEY="", TIP_PATTERN="(LZ..)", STRICT=True, KEEP_UNPLACED=False, PAIR_ORDER=1, LETTER_O=1,
           ZONE_FIELD_TEXT="none", PLAIN_NAMES=True, NO_INNER_SITES=True, TREE_INDEX=1, ROOT="midpoint", CLADE="",
           DROP="LZ18", COLLAPSE_BY=None, SUPPORT_FIELD=0, GEO_RESOLUTION="", LEADERS=1, CRS="EPSG:3035",
           GRATICULE=1, COLOR_BY="habitat", COLORS="forest=navy", LABEL_TEXT="{species} {sample}", LABEL_STYLE=1,
           TIME_AXIS=True, TIME_AXIS_TEXT="2020", SUPPORT_DOTS="70,95", TITLE="''", NO_KEY=True, MIN_GAP=1.2,
           BASEMAP=[data + "/lizard-ranges.geojson"], BASEMAP_BUILTIN=1, FIGURES=[0, 3], HTML_COLUMNS="habitat",
           PER_PAGE=[])
assert os.path.exists(book["PDF"]) and os.path.exists(book["HTML"]) and book["CROSSINGS"] == 0
with open(os.path.join(book["OUTPUT"], "report.json"), encoding="utf-8") as file:
    report = json.load(file)
assert (report["coloring"], report["tips"], report["crs"]) == ("book", 17, "EPSG:3035"), report
atlas = run("pagedgeophylogeny", SITES=data + "/example.gpkg", TREE=data + "/example.nwk", OUTPUT=output, SIDE=3,
            TABLE=[data + "/example.csv"], JOIN_ON="language", ORDER=0, TRADEOFF=True, METHOD=0, WIDTH=260,
            EXTENT=None, BASEMAP_BUILTIN=3, FIGURES=[], PER_PAGE=[])
print(json.dumps({name: atlas[name] for name in ("PAGES", "CROSSINGS", "OPTIMAL")}), flush=True)
os._exit(0)  # QGIS can crash on the way out.
