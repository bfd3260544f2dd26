"""Calls the toolbox in each of Processing's ways, which differ in whether they load results."""
import shutil
import tempfile
from unittest import mock

from qgis.core import (QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProcessingException,
                       QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm,
                       QgsProcessingModelChildParameterSource, QgsProcessingModelOutput,
                       QgsProcessingOutputLayerDefinition)

from toolbox_case import DATA, MAP, QUICK, Run, ToolboxCase, algorithm, main, processing, project
from cladeatlas import program
from processing.gui.Postprocessing import handleAlgorithmResults

OWN_SYSTEM = QgsCoordinateReferenceSystem("EPSG:3857")


class Script(QgsProcessingAlgorithm):
    """As QGIS exports a model to Python."""

    def __init__(self, values):
        super().__init__()
        self.values = values

    def createInstance(self):
        return Script(self.values)

    def name(self):
        return "script"

    def displayName(self):
        return "Script"

    def initAlgorithm(self, configuration=None):
        pass

    def processAlgorithm(self, values, context, feedback):
        return processing.run(MAP, self.values, context=context, feedback=feedback, is_child_algorithm=True)


def model_of(values, shown):
    step = QgsProcessingModelChildAlgorithm(MAP)
    step.setChildId("step")
    for name, value in values.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    if shown:
        output = QgsProcessingModelOutput("atlas")
        output.setChildId("step")
        output.setChildOutputName("RESULT")
        step.setModelOutputs({"atlas": output})
    model = QgsProcessingModelAlgorithm("model")
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    return model


class Calls(ToolboxCase):
    """Only the calls differ, so the program runs once and its result is copied."""

    @classmethod
    def setUpClass(cls):
        cls.made = tempfile.mkdtemp()
        cls.addClassCleanup(shutil.rmtree, cls.made)
        processing.run(MAP, {"SITES": str(DATA / "example.gpkg"), "TREE": str(DATA / "example.nwk"),
                             "OUTPUT": cls.made, **QUICK}, feedback=Run(cls.made))

    def setUp(self):
        super().setUp()
        self.out = self.scratch / "out"
        self.enterContext(mock.patch.object(program, "run", lambda *_: shutil.copytree(self.made, self.out)))
        project.setCrs(OWN_SYSTEM)

    def assert_loaded(self, loaded):
        self.assertTrue((self.out / "atlas.qgz").is_file())
        self.assertEqual(len(project.layerTreeRoot().children()), int(loaded))
        self.assertEqual((project.count() > 0, project.crs() != OWN_SYSTEM), (loaded, loaded))

    def test_a_script_gets_a_table_and_leaves_the_project_alone(self):
        run = Run(self.out)
        table = processing.run(MAP, self.values(RESULT="TEMPORARY_OUTPUT"), feedback=run)["RESULT"]
        self.assertEqual({row["tip"]: row["page"] for row in table.getFeatures()}, run.report["page_of"])
        self.assert_loaded(False)

    def test_so_does_one_that_knows_only_the_folder(self):
        processing.run(MAP, self.values(), feedback=Run(self.out))
        self.assert_loaded(False)

    def test_a_script_that_asks_for_loading(self):
        self.load()
        self.assert_loaded(True)

    def test_a_table_that_was_saved_is_opened_too(self):
        self.load(RESULT=str(self.scratch / "pages.csv"))
        self.assertEqual(len((self.scratch / "pages.csv").read_text().splitlines()), 23)
        self.assertEqual(len(project.layerTreeRoot().children()), 2)

    def test_a_step_of_a_model(self):
        processing.runAndLoadResults(model_of(self.values(), False), {}, Run(self.out))
        self.assert_loaded(False)

    def test_a_step_of_a_script(self):
        processing.runAndLoadResults(Script(self.values()), {}, Run(self.out))
        self.assert_loaded(False)

    def test_the_output_of_a_model(self):
        model = model_of(self.values(), True)
        output, = model.destinationParameterDefinitions()
        processing.runAndLoadResults(model, {output.name(): "TEMPORARY_OUTPUT"}, Run(self.out))
        self.assert_loaded(True)

    def test_the_dialog_and_a_batch_follow_their_ticks(self):
        for given, loaded in (({}, False), ({"RESULT": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT")}, False),
                              ({"RESULT": QgsProcessingOutputLayerDefinition("", None)}, False),
                              ({"RESULT": QgsProcessingOutputLayerDefinition("", project)}, True)):
            shutil.rmtree(self.out, ignore_errors=True)
            processing.run(MAP, algorithm(MAP).preprocessParameters(self.values(**given)),
                           handleAlgorithmResults, Run(self.out))
            self.assert_loaded(loaded)

    def test_a_script_gets_our_message_from_before_the_run(self):
        with self.assertRaisesRegex(QgsProcessingException, r"^'[^\n]*is both picked \(city\) and typed"):
            processing.run(MAP, self.values(LABEL="city", LABEL_TEXT="{language}"), feedback=Run(self.out))


main()
