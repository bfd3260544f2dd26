"""Loads a result only where Processing loads layers: on completion, and if whoever ran the algorithm wants it."""
import traceback
from typing import Callable, Dict, List, Optional

from qgis.core import (QgsFeature, QgsMapLayer, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback,
                       QgsProcessingLayerPostProcessorInterface, QgsProcessingOutputLayerDefinition,
                       QgsProcessingParameterFeatureSink, QgsProject, QgsVectorLayer)
from qgis.PyQt import sip

from . import versions
from .parameters import Call

# Only a layer's destination has the dialog's "Open output file" and follows a batch's "Load layers on completion".
RESULT = "RESULT"
TABLE = "None?field=tip:string&field=page:integer"

Load = Callable[[QgsProject, QgsProcessingFeedback], None]


def parameter() -> QgsProcessingParameterFeatureSink:
    sink = QgsProcessingParameterFeatureSink(RESULT, "Result in this project", versions.VECTOR_OR_TABLE, optional=True)
    sink.setHelp("Opening it adds the result's layers and print layout to the project. What it saves, or gives to "
                 "the next step of a model, is a table of each tip's page.")
    return sink


def write_table(call: Call, page_of: Dict[str, int]) -> Optional[str]:
    table = QgsVectorLayer(TABLE, "", "memory")
    sink, name = call.algorithm.parameterAsSink(call.values, RESULT, call.context, table.fields(), table.wkbType(),
                                                table.crs())
    if sink is None:
        return None
    for row in page_of.items():
        feature = QgsFeature(table.fields())
        feature.setAttributes(list(row))
        if not sink.addFeature(feature):
            raise QgsProcessingException(f"{name} could not be written: {sink.lastError()}")
    return str(name)


def destination(call: Call) -> Optional[QgsProject]:
    """The project to load into, if the caller goes on to load layers, as processing.run() does not."""
    given = [call.values.get(name) for name in (RESULT, "OUTPUT")]
    named = [each.destinationProject for each in given if isinstance(each, QgsProcessingOutputLayerDefinition)]
    if named or RESULT in call.values or is_a_step(call.context):
        return next((project for project in named if project is not None), None)
    # runAndLoadResults() marks only the destinations that it was given.
    return call.context.project()


def is_a_step(context: QgsProcessingContext) -> bool:
    """Of a model or of a script's algorithm. Both share their context with us, and would load what we put in it."""
    return context.expressionContext().indexOfScope("algorithm_inputs") >= 0 or any(
        frame.f_code.co_name == "processAlgorithm" for frame, _ in traceback.walk_stack(None))


class Loader(QgsProcessingLayerPostProcessorInterface):
    """Processing loads single layers, so the table stands in for the result until then."""

    def __init__(self, project: QgsProject, load: Load) -> None:
        super().__init__()
        self.project = project
        self.load = load

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext,
                         feedback: QgsProcessingFeedback) -> None:
        if layer.providerType() == "memory":
            self.project.removeMapLayer(layer.id())
        try:
            self.load(self.project, feedback)
        except QgsProcessingException as fault:
            feedback.reportError(str(fault))


# A context owns only the C++ half of a loader, and the Python half would be collected before it is called.
WAITING: List[Loader] = []


def load_later(context: QgsProcessingContext, project: QgsProject, table: Optional[str], load: Load) -> None:
    if table is None or not context.willLoadLayerOnCompletion(table):
        table = context.temporaryLayerStore().addMapLayer(QgsVectorLayer(TABLE, RESULT, "memory")).id()
        context.addLayerToLoadOnCompletion(table, QgsProcessingContext.LayerDetails(RESULT, project, RESULT))
    loader = Loader(project, load)
    context.layerToLoadOnCompletionDetails(table).setPostProcessor(loader)
    WAITING[:] = [loader, *(each for each in WAITING if not sip.isdeleted(each))]
