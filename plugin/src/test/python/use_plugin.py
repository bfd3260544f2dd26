"""Runs the installed plugin as a user would: what it loads, and what a second or a failed run leaves."""
import os
import shutil
from pathlib import Path
from unittest import mock

from qgis.core import (QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext,
                       QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer)
from qgis.PyQt.QtCore import QEventLoop

from toolbox_case import BOOK, DATA, MAP, PLUGINS, QUICK, Run, ToolboxCase, algorithm, main, project


def top_groups():
    return project.layerTreeRoot().findGroups()


def outline(group):
    return [[node.name() for node in drawing.findLayers()] for drawing in group.children()]


def tips_in(drawing):
    return next(node for node in drawing.findLayers() if node.name() == "labels").layer().featureCount()


def open_files(folder):
    links = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
    return [link for link in links if link.startswith(str(folder))]


class Loading(ToolboxCase):
    def assert_loaded_whole(self, run, first):
        own = QgsProject()
        own.read(run.results["PROJECT"])
        top, = top_groups()
        self.assertEqual(outline(top), outline(own.layerTreeRoot().children()[0]))
        self.assertEqual(len(top.children()), run.results["PAGES"] + 1)
        self.assertEqual([group.name() for group in top.children() if group.isVisible()], [first])
        self.assertEqual(project.crs(), own.crs())
        for node in top.findLayers():
            self.assertTrue(node.layer().isValid())
            self.assertEqual(node.layer().renderer().type(), "RuleRenderer")
            self.assertTrue(node.name() != "labels" or node.layer().labelsEnabled())

    def test_a_map_of_the_selected_sites_in_an_oddly_named_folder(self):
        sites = project.addMapLayer(QgsVectorLayer(str(DATA / "example.gpkg"), "my sites", "ogr"))
        sites.selectByExpression("language < 'G'")
        run = self.load(SITES=QgsProcessingFeatureSourceDefinition(sites.id(), True),
                        OUTPUT=str(self.scratch / "all $HOME; 李"))
        self.assert_loaded_whole(run, "Overview")
        self.assertEqual(tips_in(top_groups()[0].children()[0]), 8)
        self.assertTrue(run.steps)

    def test_a_book(self):
        self.assert_loaded_whole(self.load(BOOK, FIGURES=[]), "Index")
        self.assertIn("pointers", outline(top_groups()[0])[0])

    def test_a_prepared_plugin_loads_from_its_archive(self):
        from cladeatlas import java, program
        self.addCleanup(shutil.rmtree, PLUGINS / "cladeatlas" / program.QUICK)
        program.Program(java.find(""), PLUGINS / "cladeatlas").prepare()
        with mock.patch.dict(os.environ, CLADEATLAS_JAVA_OPTS="-Xlog:class+load"):
            self.assertIn("org.cladeatlas.cli.Main source: shared objects file", "\n".join(self.succeed(**QUICK).said))

    def test_failures_say_what_to_do(self):
        self.assertRegex(self.refusal(JAVA=self.file("java", "")), "java does not run as Java. Install Java 17")
        self.assertIn("seems to be a table", self.refusal(TREE=str(DATA / "example.csv")))
        self.assertIn("Clear one", self.refusal(LABEL="city", LABEL_TEXT="{language}"))
        self.assertEqual(os.listdir(self.scratch), ["java"])


class RunningAgain(ToolboxCase):
    def setUp(self):
        super().setUp()
        self.first = self.load(**QUICK)

    def in_background(self, cancel_at=None, **changes):
        """As the dialog runs it."""
        context = QgsProcessingContext()
        context.setProject(project)
        run, made = Run(self.first.folder, cancel_at), algorithm(MAP)
        task = QgsProcessingAlgRunnerTask(made, self.values(**QUICK, **changes), context, run)
        loop = QEventLoop()
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        return run

    def test_the_new_result_takes_the_place_of_the_old(self):
        project.layerTreeRoot().insertGroup(0, "mine")
        dragged = project.addMapLayer(QgsVectorLayer(f"{self.first.folder}/atlas.gpkg|layername=drawings", "d", "ogr"),
                                      False)
        top_groups()[0].addLayer(dragged)
        dragged.setOpacity(0.5)
        self.assertTrue(open_files(self.first.folder))
        held = []
        run = self.in_background(lambda step: held.extend(open_files(self.first.folder)), MAX_PAGES=1)
        self.assertEqual((run.errors, held), ([], []))
        self.assertEqual([group.name() for group in top_groups()], ["mine", "Atlas of example.nwk"])
        self.assertEqual([tips_in(drawing) for drawing in top_groups()[1].children()], [22, 22])
        self.assertEqual(project.count(), len(project.layerTreeRoot().findLayers()))
        self.assertEqual((dragged.featureCount(), dragged.opacity()), (2, 0.5))

    def test_the_results_own_project_is_refreshed_too(self):
        project.read(self.first.results["PROJECT"])
        self.succeed(**QUICK, MAX_PAGES=1)
        self.assertEqual([group.name() for group in top_groups()], ["Atlas of example.nwk", "Print layout"])
        self.assertEqual(len(top_groups()[0].children()), 2)
        self.assertTrue(all(layer.isValid() for layer in project.mapLayers().values()))

    def test_a_refused_or_cancelled_run_leaves_the_old_one(self):
        def state():
            return [(layer.id(), layer.source(), layer.featureCount(), layer.renderer().dump(), layer.crs())
                    for layer in project.mapLayers().values()]

        before = state()
        self.assertIn("--overwrite is 'Replace an earlier result", self.refusal())
        self.assertEqual(state(), before)
        self.assertTrue(self.in_background(lambda step: True, MAX_PAGES=1, PER_PAGE=[0, 1, 2, 3, 4]).isCanceled())
        self.assertEqual(state(), before)
        self.assertEqual(self.first.report["pages"], self.first.results["PAGES"])
        self.assertEqual(os.listdir(self.scratch), ["out"])
        top_groups()[0].findLayers()[0].layer().startEditing()
        self.assertIn("is being edited", self.refusal(**QUICK))


main()
