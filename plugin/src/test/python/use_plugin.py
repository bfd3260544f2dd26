"""Runs the installed plugin as a user would: what it loads, and what a second or a failed run leaves."""
import os
import shutil
import tempfile
import unittest
from functools import cache
from pathlib import Path
from unittest import mock

from qgis.core import (QgsApplication, QgsFeature, QgsFillSymbol, QgsGeometry, QgsLayoutExporter, QgsLayoutItemLabel,
                       QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingException,
                       QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorFileWriter, QgsVectorLayer)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtGui import QColor

from pictures import count_of
from toolbox_case import BOOK, DATA, MAP, PLUGINS, QUICK, Run, ToolboxCase, algorithm, main, processing, project
from cladeatlas import java, loading, program, results

RELEASES = Path(__file__).parents[1] / "releases"
RED, GREEN = "#ff0000", "#00ff00"


def top_groups():
    return project.layerTreeRoot().findGroups()


def layer_of(group, name):
    return next(node.layer() for node in group.findLayers() if node.name() == name)


def symbols(layer):
    return {rule.label(): rule.symbol() for rule in layer.renderer().rootRule().children()}


def add_own_layer(group):
    """Green all over the result."""
    drawings = layer_of(group, "drawings")
    layer = QgsVectorLayer("Polygon", "mine", "memory")
    layer.setCrs(drawings.crs())
    cover = QgsFeature()
    cover.setGeometry(QgsGeometry.fromRect(drawings.extent()))
    layer.dataProvider().addFeature(cover)
    layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": GREEN}))
    group.findGroup("Your layers").addLayer(project.addMapLayer(layer, False))


def printed(name, sheet):
    layout = project.layoutManager().layoutByName(name)
    layout.atlas().beginRender()
    layout.atlas().seekTo(sheet)
    picture = QgsLayoutExporter(layout).renderPageToImage(0, dpi=40)
    layout.atlas().endRender()
    return picture


def open_files(folder):
    links = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    return [link for link in links if link.startswith(str(folder))]


@cache
def usual_result():
    folder = tempfile.mkdtemp()
    unittest.addModuleCleanup(shutil.rmtree, folder)
    processing.run(MAP, {"SITES": str(DATA / "example.gpkg"), "TREE": str(DATA / "example.nwk"), "OUTPUT": folder,
                         **QUICK}, feedback=Run(folder))
    return folder


class LoadingCase(ToolboxCase):
    def load_usual(self, name="out"):
        """The program runs once for all the tests that start from it."""
        made = usual_result()
        with mock.patch.object(program, "run", lambda *_: shutil.copytree(made, self.scratch / name)):
            return self.load(**QUICK, OUTPUT=str(self.scratch / name))

    def assert_loaded_whole(self, run, top):
        own = QgsProject()
        own.read(str(run.folder / "atlas.qgz"))
        self.assertEqual([node.name() for node in top.children()],
                         [node.name() for node in own.layerTreeRoot().children()[0].children()])
        self.assertTrue(all(node.layer().isValid() for node in top.findLayers()))
        self.assertEqual(project.crs(), own.crs())
        atlas = project.layoutManager().layoutByName(top.name()).atlas()
        self.assertIn(atlas.coverageLayer().id(), top.findLayerIds())
        self.assertEqual(atlas.updateFeatures(), run.report["pages"] + 1)
        own.clear()


class Loading(LoadingCase):
    def test_a_map_of_the_selected_sites_in_an_oddly_named_folder(self):
        sites = project.addMapLayer(QgsVectorLayer(str(DATA / "example.gpkg"), "my sites", "ogr"))
        sites.selectByExpression("language < 'G'")
        run = self.load(SITES=QgsProcessingFeatureSourceDefinition(sites.id(), True),
                        OUTPUT=str(self.scratch / "all $HOME; <李> & co"))
        self.assert_loaded_whole(run, top_groups()[0])
        self.assertEqual(len(list(layer_of(top_groups()[0], "labels").getFeatures("drawing = 0"))), 8)
        self.assertTrue(run.steps)

    def test_two_results_turn_and_print_separately(self):
        self.load(BOOK, **QUICK, SITES=None, SITES_FILE=os.path.relpath(DATA / "example.csv"))
        book, alone = top_groups()[0], printed("Book of example.nwk", 1)
        self.assert_loaded_whole(self.load_usual("second"), top_groups()[0])
        add_own_layer(top_groups()[0])
        first, second = results.open_results(project)
        loading.show(second, 3)
        self.assertEqual(printed("Book of example.nwk", 1), alone)
        loading.show(first, 2)
        self.assertEqual((first.current(), second.current(), project.crs()), (2, 3, first.drawings.crs()))
        self.assertEqual([group.isVisible() for group in top_groups()], [False, True])
        self.assertGreater(count_of(GREEN, printed("Atlas of example.nwk", 1)), 1000)
        add_own_layer(book)
        self.assertGreater(count_of(GREEN, printed("Book of example.nwk", 1)), 1000)

    def test_a_result_that_cannot_be_added_says_why_and_adds_nothing(self):
        shutil.copytree(RELEASES / "f7273f4" / "result", self.scratch / "old")
        for folder, message in (("old", "is from an earlier release"), ("none", "could not be read")):
            with self.assertRaisesRegex(QgsProcessingException, message):
                loading.load(self.scratch / folder, folder, project, Run(folder))
        self.assertEqual((project.count(), top_groups()), (0, []))

    def test_a_prepared_plugin_loads_from_its_archive(self):
        self.addCleanup(shutil.rmtree, PLUGINS / "cladeatlas" / program.QUICK)
        program.Program(java.find(""), PLUGINS / "cladeatlas").prepare()
        with mock.patch.dict(os.environ, CLADEATLAS_JAVA_OPTS="-Xlog:class+load"):
            self.assertIn("org.cladeatlas.cli.Main source: shared objects file", "\n".join(self.succeed(**QUICK).said))

    def test_failures_say_what_to_do(self):
        self.assertRegex(self.refusal(JAVA=self.file("java", "")), "java does not run as Java. Install Java 17")
        self.assertIn("seems to be a table", self.refusal(TREE=str(DATA / "example.csv")))
        self.assertIn("Clear one", self.refusal(SITES_FILE=str(DATA / "example.csv")))
        self.assertEqual(os.listdir(self.scratch), ["java"])


class RunningAgain(LoadingCase):
    def in_background(self, cancel_at=None, **changes):
        """As the dialog runs it."""
        context = QgsProcessingContext()
        context.setProject(project)
        run, made = Run(self.scratch / "out", cancel_at), algorithm(MAP)
        task = QgsProcessingAlgRunnerTask(made, self.values(**{**QUICK, **changes}), context, run)
        loop = QEventLoop()
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        return run

    def test_what_was_made_by_hand_stays_and_all_else_is_new(self):
        first = self.load_usual()
        top, layout = top_groups()[0], project.layoutManager().layoutByName("Atlas of example.nwk")
        add_own_layer(top)
        for symbol in symbols(layer_of(top, "leaders")).values():
            symbol.setColor(QColor(RED))
            symbol.setWidth(6)
        credit = QgsLayoutItemLabel(layout)
        credit.setId("credit")
        layout.addLayoutItem(credit)
        layout.itemById("scale bar").setVisibility(False)
        dragged = project.addMapLayer(QgsVectorLayer(f"{first.folder}/atlas.gpkg|layername=drawings", "d", "ogr"))
        dragged.setOpacity(0.5)
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.layerName, options.actionOnExistingFile = "mine", QgsVectorFileWriter.CreateOrOverwriteLayer
        QgsVectorFileWriter.writeAsVectorFormatV3(QgsVectorLayer(str(DATA / "example.gpkg")),
                                                  first.results["GEOPACKAGE"], project.transformContext(), options)
        inside = project.addMapLayer(QgsVectorLayer(f"{first.folder}/atlas.gpkg|layername=mine", "inside", "ogr"))
        inside.setOpacity(0.25)
        labels = layer_of(top, "labels")
        labels.startEditing()
        labels.changeAttributeValue(1, labels.fields().lookupField("text_x"), 12345)
        self.assertTrue(labels.commitChanges())

        held = []
        run = self.in_background(lambda step: held.extend(open_files(first.folder)), MAX_PAGES=1, BASEMAP_BUILTIN=0,
                                 CRS="EPSG:3035")
        self.assertEqual((run.errors, held), ([], []))
        self.assertEqual(project.count(), len(project.layerTreeRoot().findLayers()))
        self.assert_loaded_whole(run, top)
        self.assertEqual((dragged.featureCount(), dragged.opacity()), (2, 0.5))
        self.assertEqual((inside.featureCount(), inside.opacity()), (22, 0.25))
        layout, = project.layoutManager().printLayouts()
        self.assertEqual((bool(layout.itemById("credit")), layout.itemById("scale bar").isVisible()), (True, False))
        self.assertEqual(layout.itemById("map").crs().authid(), "EPSG:3035")
        sheet = printed(layout.name(), 1)
        self.assertGreater(min(count_of(RED, sheet), count_of(GREEN, sheet)), 1000)
        kept, = run.folder.glob("atlas-edited*.gpkg")
        self.assertIn(kept.name, "\n".join(run.said))
        self.assertEqual(QgsVectorLayer(f"{kept}|layername=labels").getFeature(1)["text_x"], 12345)

    def test_a_project_that_is_saved_during_a_run_has_its_layers_and_styles(self):
        self.load_usual()
        layer_of(top_groups()[0], "leaders").setOpacity(0.5)
        with mock.patch.object(program, "run", lambda *_: project.write(str(self.scratch / "mine.qgz"))):
            self.succeed(**QUICK)
        project.read()
        self.assertTrue(all(layer.isValid() for layer in project.mapLayers().values()))
        self.assertEqual(layer_of(top_groups()[0], "leaders").opacity(), 0.5)

    def test_categories_follow_the_run_and_changes_follow_the_categories(self):
        lizards = dict(QUICK, TREE=str(DATA / "lizards.nwk"), SITES=str(DATA / "lizards.csv"))
        first = self.succeed(**lizards, COLOR_BY="habitat", TRAITS="species", SITE_LABEL="sample")
        project.read(first.results["PROJECT"])
        layer_of(top_groups()[0], "cells").setOpacity(0.5)
        leaders = layer_of(top_groups()[0], "leaders")
        symbols(leaders)["coast"].setColor(QColor(RED))
        for symbol in symbols(leaders).values():
            symbol.setWidth(3)
        project.write()
        project.read()
        leaders = layer_of(top_groups()[0], "leaders")

        self.succeed(**lizards, COLOR_BY="habitat", COLORS="forest=#000080")
        self.assertEqual([(symbols(leaders)[name].color().name(), symbols(leaders)[name].width())
                          for name in ("coast", "forest")], [(RED, 3), ("#000080", 3)])
        self.assertEqual(len(leaders.styleManager().styles()), 1)
        self.assertEqual(project.mapLayersByName("cells") + project.mapLayersByName("notes"), [])
        style, = first.folder.glob("*.qml")
        self.assertEqual(style.name, "earlier cells.qml")
        self.assertIn("<layerOpacity>0.5<", style.read_text("utf-8"))

        run = self.succeed(**lizards, COLOR_BY="species")
        self.assertNotIn("coast", symbols(leaders))
        self.assertEqual({(symbol.width(), symbol.color().name() == RED) for symbol in symbols(leaders).values()},
                         {(3, False)})
        self.assertIn("kept as 'Before running again'", "\n".join(run.said))
        leaders.styleManager().setCurrentStyle("Before running again")
        self.assertEqual(symbols(leaders)["coast"].color().name(), RED)

    def test_a_project_that_was_saved_without_the_plugin(self):
        first = self.succeed(**QUICK, COLOR_BY="language", DROP="Greek")
        elsewhere = QgsProject()
        elsewhere.read(first.results["PROJECT"])
        symbols(layer_of(elsewhere.layerTreeRoot(), "sites"))["Welsh"].setColor(QColor(RED))
        elsewhere.write()
        elsewhere.clear()
        project.read(first.results["PROJECT"])
        run = self.succeed(**QUICK, COLOR_BY="language", CRS="EPSG:3035")
        sites = symbols(layer_of(top_groups()[0], "sites"))
        self.assertEqual((sites["Welsh"].color().name(), "Greek" in sites), (RED, True))
        self.assertEqual({layout.name(): layout.itemById("map").crs() == project.crs()
                          for layout in project.layoutManager().printLayouts()},
                         {"Atlas": True, "Atlas (before running again)": False})
        self.assertIn("the earlier one is kept", "\n".join(run.said))
        result, = results.open_results(project)
        self.assertTrue(result.frame(0).contains(next(result.rows("drawings", "drawing = 0")).geometry().boundingBox()))

    def test_the_groups_of_an_earlier_release_are_saved_and_replaced(self):
        shutil.copytree(RELEASES / "c1ba8c8" / "result", self.scratch / "out")
        project.read(str(self.scratch / "out" / "atlas.qgz"))
        mine = project.addMapLayer(QgsVectorLayer(str(DATA / "example.gpkg"), "mine"), False)
        top_groups()[0].children()[1].addLayer(mine)
        run = self.succeed(**QUICK)
        self.assertEqual(top_groups()[0].findGroup("Your layers").findLayerIds(), [mine.id()])
        self.assertEqual({layer.isValid() for layer in project.mapLayers().values()}, {True})
        self.assertEqual({layout.name() for layout in project.layoutManager().layouts()},
                         {"Atlas of example.nwk", "Atlas (before running again)"})
        self.assertEqual([group.name() for group in top_groups()], ["Atlas of example.nwk", "Print layout"])
        self.assertEqual(len(results.open_results(project)[0].titles()), run.results["PAGES"] + 1)
        self.assertIn("earlier layers.qlr", "\n".join(run.said))
        self.assertIn("Page 2", (run.folder / "earlier layers.qlr").read_text("utf-8"))

    def test_a_refused_or_cancelled_run_leaves_the_old_one(self):
        def state():
            return [(layer.id(), layer.source(), layer.featureCount(), layer.renderer().dump(), layer.crs())
                    for layer in project.mapLayers().values()]

        first = self.load_usual()
        before = state()
        self.assertIn("--overwrite is 'Replace an earlier result", self.refusal())
        self.assertEqual(state(), before)
        self.assertTrue(self.in_background(lambda step: True, MAX_PAGES=1, PER_PAGE=[0, 1, 2, 3, 4]).isCanceled())
        self.assertEqual(state(), before)
        self.assertEqual(first.report["pages"], first.results["PAGES"])
        self.assertEqual(os.listdir(self.scratch), ["out"])
        layer_of(top_groups()[0], "labels").startEditing()
        self.assertIn("is being edited", self.refusal(**QUICK))


main()
