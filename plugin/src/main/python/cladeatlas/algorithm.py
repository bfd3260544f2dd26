"""The Processing algorithm: its parameters, and how they become a command line."""
import json
import tempfile
from pathlib import Path
from typing import Any, Dict, List, Optional

from qgis.core import (QgsProcessing, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException,
                       QgsProcessingFeedback, QgsProcessingOutputBoolean, QgsProcessingOutputFile,
                       QgsProcessingOutputNumber, QgsProcessingParameterBoolean, QgsProcessingParameterDefinition,
                       QgsProcessingParameterEnum, QgsProcessingParameterFeatureSource, QgsProcessingParameterField,
                       QgsProcessingParameterFile, QgsProcessingParameterFolderDestination,
                       QgsProcessingParameterNumber)

from . import layers, program

Values = Dict[str, Any]

# Each name is also a command-line option, and each choice one of its values. Models store a choice
# by its position, so new ones go last.
CHOICES = {
    "SIDE": ("The tree's edge", ["top", "bottom", "left", "right", "best"]),
    "COLORING": ("A page is one clade, or free to be any tips", ["clades", "free"]),
    "PAGE_LAYOUT": ("Page layout", ["sliding", "fixed", "filtered"]),
    "MULTI_SITE": ("Sites of a tip that get a leader", ["all", "central"]),
}
SWITCHES = {
    "BRANCH_LENGTHS": "Draw the branches to scale",
    "SUPPORT": "Print the inner labels",
    "OVERWRITE": "Replace an earlier result in the folder",
}
FILES = {"PROJECT": "atlas.qgz", "GEOPACKAGE": "atlas.gpkg", "PDF": "atlas.pdf"}


def option(name: str) -> str:
    return "--" + name.lower().replace("_", "-")


class PagedGeophylogeny(QgsProcessingAlgorithm):
    def __init__(self) -> None:
        super().__init__()
        self.results: Optional[Values] = None
        self.title = ""

    def name(self) -> str:
        return "pagedgeophylogeny"

    def displayName(self) -> str:
        return "Paged geophylogeny"

    def shortHelpString(self) -> str:
        return ("Draws a tree beside a map, joins each tip to its sites, and splits those lines into the fewest "
                "pages on which none cross. The result is loaded as a group per page, and the project takes "
                "its coordinate system. The output folder also gets a PDF, and a project with a print atlas."
                "\n\nNeeds Java 17 or later.")

    def createInstance(self) -> "PagedGeophylogeny":
        return PagedGeophylogeny()

    def initAlgorithm(self, configuration: Optional[Values] = None) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource("SITES", "Sites", [QgsProcessing.TypeVectorPoint]))
        self.addParameter(QgsProcessingParameterField(
            "NAME_FIELD", "Field with the tips' names", parentLayerParameterName="SITES", optional=True))
        self.addParameter(QgsProcessingParameterFile("TREE", "Tree (Newick or NEXUS)"))
        self.addParameter(QgsProcessingParameterNumber(
            "MAX_PAGES", "At most this many pages, with the fewest crossings", optional=True, minValue=1))
        for name, (title, choices) in CHOICES.items():
            self.addParameter(QgsProcessingParameterEnum(name, title, choices, defaultValue=0))
        for name, title in SWITCHES.items():
            self.addParameter(QgsProcessingParameterBoolean(name, title, defaultValue=False))
        for advanced in (QgsProcessingParameterNumber("TIME_LIMIT", "Seconds for solving", defaultValue=30, minValue=0),
                         QgsProcessingParameterFile("JAVA", "Java program", optional=True)):
            advanced.setFlags(advanced.flags() | QgsProcessingParameterDefinition.FlagAdvanced)
            self.addParameter(advanced)
        self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", "Output folder"))
        for name, file in FILES.items():
            self.addOutput(QgsProcessingOutputFile(name, file))
        self.addOutput(QgsProcessingOutputNumber("PAGES", "Pages"))
        self.addOutput(QgsProcessingOutputNumber("CROSSINGS", "Crossings within pages"))
        self.addOutput(QgsProcessingOutputBoolean("OPTIMAL", "Proven optimal"))

    def options(self, values: Values, context: QgsProcessingContext) -> List[str]:
        # With "=" a value that starts with a dash is still a value.
        words = [f"--tree={self.parameterAsFile(values, 'TREE', context)}",
                 f"--time-limit={self.parameterAsDouble(values, 'TIME_LIMIT', context)}"]
        words += [f"{option(name)}={choices[self.parameterAsEnum(values, name, context)]}"
                  for name, (_, choices) in CHOICES.items()]
        words += [option(name) for name in SWITCHES if self.parameterAsBoolean(values, name, context)]
        optional = {"NAME_FIELD": self.parameterAsString(values, "NAME_FIELD", context),
                    "MAX_PAGES": self.parameterAsInt(values, "MAX_PAGES", context)}
        return words + [f"{option(name)}={value}" for name, value in optional.items() if value]

    def processAlgorithm(self, values: Values, context: QgsProcessingContext,
                         feedback: QgsProcessingFeedback) -> Values:
        java = program.find_java(self.parameterAsFile(values, "JAVA", context))
        source = self.parameterAsSource(values, "SITES", context)
        if source is None:
            raise QgsProcessingException(self.invalidSourceError(values, "SITES"))
        folder = Path(self.parameterAsFileOutput(values, "OUTPUT", context))
        with tempfile.TemporaryDirectory() as scratch:
            sites = Path(scratch) / "sites.gpkg"
            layers.export_sites(source, sites, feedback)
            if not feedback.isCanceled():
                program.run(java, ["map", f"--sites={sites}", f"--out={folder}", *self.options(values, context)],
                            feedback)
        if feedback.isCanceled():
            return {}
        self.title = "Atlas of " + Path(self.parameterAsFile(values, "TREE", context)).name
        report = json.loads((folder / "report.json").read_text("utf-8"))
        self.results = {"OUTPUT": str(folder), **{name: str(folder / file) for name, file in FILES.items()},
                        **{name: report[name.lower()] for name in ("PAGES", "CROSSINGS", "OPTIMAL")}}
        return self.results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        """Runs on the main thread, which alone may change the project."""
        if self.results and context.project():
            drawings = layers.load_result(Path(self.results["PROJECT"]), self.title, context.project(), feedback)
            if drawings <= self.results["PAGES"]:
                feedback.pushInfo("The pages are too many for a group each, so only the overview was loaded. "
                                  f"The print atlas of {self.results['PROJECT']} steps through them.")
        return self.results or {}
