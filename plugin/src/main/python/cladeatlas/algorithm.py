"""The Processing algorithms, which differ only in the command that they run."""
import json
import os
import re
import tempfile
import threading
from pathlib import Path
from typing import List, Optional, Tuple

import qgis.utils
from qgis.core import (QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException,
                       QgsProcessingFeatureSourceDefinition, QgsProcessingFeedback, QgsProcessingOutputBoolean,
                       QgsProcessingOutputFile, QgsProcessingOutputNumber, QgsProcessingParameterFeatureSource,
                       QgsProcessingParameterFolderDestination, QgsProject)
from qgis.PyQt.QtGui import QIcon

from . import asking, completion, exports, java, loading, program, versions
from .earlier import EarlierLayers
from .parameters import Call, Values, Word, advanced, any_file, options_of
from .threads import on_main_thread

SITES_FILE = "Sites from a file that is no layer, such as a Darwin Core archive"
SHARED_HELP = ("\n\nThe sites may be points, lines, polygons or a table with coordinates. Leave them empty if the "
               "tree's file has the coordinates."
               "\n\nOpening the result adds its layers and print layout to the project, which takes its coordinate "
               "system. The output folder also gets a PDF and a project of its own."
               f"\n\nNeeds Java {java.LEAST} or later.")


class AtlasAlgorithm(QgsProcessingAlgorithm):
    COMMAND = ""
    NOUN = ""
    FILES = {"PROJECT": "atlas.qgz", "GEOPACKAGE": "atlas.gpkg", "PDF": "atlas.pdf", "HTML": "atlas.html"}

    def __init__(self) -> None:
        super().__init__()
        self.options = options_of(self.COMMAND)
        self.arguments: List[Tuple[str, Word]] = []
        self.folder = Path()
        self.earlier = EarlierLayers(None, self.folder)
        self.results: Values = {}
        self.title = ""
        self.destination: Optional[QgsProject] = None
        self.fault: Optional[QgsProcessingException] = None

    def createInstance(self) -> "AtlasAlgorithm":
        return type(self)()

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else QIcon()

    def initAlgorithm(self, configuration: Optional[Values] = None) -> None:
        self.addParameter(any_file("TREE", "Tree", optional=False))
        self.addParameter(QgsProcessingParameterFeatureSource(
            "SITES", "Sites", [versions.VECTOR_OR_TABLE], optional=True))
        parameters = [parameter for option in self.options for parameter in option.parameters()]
        parameters.insert(0, advanced(any_file("SITES_FILE", SITES_FILE, optional=True)))
        parameters.append(advanced(any_file("JAVA", "Java program", optional=True)))
        for parameter in sorted(parameters, key=lambda each: bool(each.flags() & versions.ADVANCED)):
            self.addParameter(parameter)
        self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", "Output folder"))
        self.addParameter(completion.parameter())
        for name, file in self.FILES.items():
            self.addOutput(QgsProcessingOutputFile(name, file))
        self.addOutput(QgsProcessingOutputNumber("PAGES", "Pages"))
        self.addOutput(QgsProcessingOutputNumber("CROSSINGS", "Crossings within pages"))
        self.addOutput(QgsProcessingOutputBoolean("OPTIMAL", "Proven optimal"))

    def preprocessParameters(self, values: Values) -> Values:
        """The dialog leaves out an output that is skipped, which must not pass for a script's silence."""
        return {completion.RESULT: None, **values}

    def prepareAlgorithm(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> bool:
        try:
            self.take(Call(self, values, context))
        except QgsProcessingException as fault:
            # Raised from here, it would reach a script without its text.
            self.fault = QgsProcessingException(str(fault))
        return True

    def take(self, call: Call) -> None:
        """Takes all that is needed from the layers, while still on their thread."""
        tree = os.path.abspath(call.read("File", "TREE"))
        self.title = f"{self.NOUN} of {Path(tree).name}"
        self.folder = Path(call.read("FileOutput", "OUTPUT")).absolute()
        self.arguments = [("--tree", tree), ("--out", str(self.folder)), *self.sites(call),
                          *(argument for option in self.options for argument in option.arguments(call))]
        self.earlier = EarlierLayers(call.context.project(), self.folder)
        self.destination = completion.destination(call)

    def sites(self, call: Call) -> List[Tuple[str, Word]]:
        if call.is_blank("SITES"):
            return [("--sites", os.path.abspath(file)) for file in call.texts("SITES_FILE")]
        if not call.is_blank("SITES_FILE"):
            raise QgsProcessingException(f"Both 'Sites' and '{SITES_FILE}' are given. Clear one of them.")
        source = call.read("Source", "SITES")
        if source is None:
            raise QgsProcessingException(self.invalidSourceError(call.values, "SITES"))
        whole = not isinstance(call.values["SITES"], QgsProcessingFeatureSourceDefinition)
        return [("--sites", exports.of_source(source, call.read("VectorLayer", "SITES") if whole else None))]

    def processAlgorithm(self, values: Values, context: QgsProcessingContext,
                         feedback: QgsProcessingFeedback) -> Values:
        if self.fault:
            raise self.fault
        try:
            runtime = program.Program(java.find(self.parameterAsFile(values, "JAVA", context)), asking.home())
        except java.NoJava as missing:
            raise QgsProcessingException(str(missing)) from missing
        with tempfile.TemporaryDirectory() as scratch:
            # With "=" a value that starts with a dash is still a value.
            words = [f"{flag}={word if isinstance(word, str) else word(Path(tempfile.mkdtemp(dir=scratch)), feedback)}"
                     for flag, word in self.arguments]
            self.arguments = []  # They hold the layers' files open.
            if not feedback.isCanceled():
                self.write(runtime, words, scratch, Call(self, values, context), feedback)
        # A run without the desktop is soon over, and should leave nothing running.
        if self.results and qgis.utils.iface:
            threading.Thread(target=runtime.prepare, daemon=True).start()
        return self.results

    def write(self, runtime: program.Program, words: List[str], scratch: str, call: Call,
              feedback: QgsProcessingFeedback) -> None:
        try:
            if self.earlier.sources:
                on_main_thread(self.earlier.release).result()
            program.run(runtime, [self.COMMAND, *words], feedback, lambda line: self.reworded(line, scratch))
            if not feedback.isCanceled():
                report = json.loads((self.folder / "report.json").read_text("utf-8"))
                table = completion.write_table(call, report["page_of"])
                self.results = {
                    **({completion.RESULT: table} if table else {}),
                    "OUTPUT": str(self.folder),
                    **{name: str(self.folder / file) for name, file in self.FILES.items() if file in report["files"]},
                    **{name: report[name.lower()] for name in ("PAGES", "CROSSINGS", "OPTIMAL")}}
        finally:
            # After a failure or a cancellation QGIS calls nothing more.
            earlier, title = self.earlier, self.title
            on_main_thread(earlier.restore if self.results else lambda: earlier.renew(title, QgsProcessingFeedback()))

    def reworded(self, message: str, scratch: str) -> str:
        """Names the dialog's fields beside the flags, and leaves out where layers were exported to."""
        titles = {"--sites": "Sites", "--out": "Output folder", **{each.flag: each.title for each in self.options}}
        named = [f"{flag} is '{titles[flag]}'" for flag in dict.fromkeys(re.findall(r"--[a-z-]+", message))
                 if flag in titles]
        short = re.sub(re.escape(scratch) + r"[/\\]\w+[/\\]", "", message)
        return f"{short} (In the dialog, {' and '.join(named)}.)" if named else short

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        folder, title = self.folder, self.title
        if self.results and self.earlier.sources:
            on_main_thread(lambda: self.earlier.renew(title, feedback)).result()
        if self.results and self.destination is not None:
            completion.load_later(context, self.destination, self.results.get(completion.RESULT),
                                  lambda project, told: loading.load(folder, title, project, told))
        return self.results


class PagedGeophylogeny(AtlasAlgorithm):
    COMMAND = "map"
    NOUN = "Atlas"

    def name(self) -> str:
        return "pagedgeophylogeny"

    def displayName(self) -> str:
        return "Paged geophylogeny"

    def shortHelpString(self) -> str:
        return ("Draws a tree beside a map, joins each tip to its sites, and splits those lines into the fewest "
                "pages on which none cross." + SHARED_HELP)


class Book(AtlasAlgorithm):
    COMMAND = "book"
    NOUN = "Book"

    def name(self) -> str:
        return "book"

    def displayName(self) -> str:
        return "Book"

    def shortHelpString(self) -> str:
        return ("Prints a tree of any size beside maps of its sites, as an index and nested pages on one size of "
                "paper, so that every line can be followed." + SHARED_HELP)


class Figure(AtlasAlgorithm):
    COMMAND = "figure"
    NOUN = "Figure"
    FILES = {**AtlasAlgorithm.FILES, "CAPTION": "caption.txt"}

    def name(self) -> str:
        return "figure"

    def displayName(self) -> str:
        return "Figure"

    def shortHelpString(self) -> str:
        return ("Puts a tree of any size and maps of its sites on one sheet of a journal, linked by the colours of "
                "its groups." + SHARED_HELP)
