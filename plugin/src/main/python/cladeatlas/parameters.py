"""The program's options as QGIS parameters, and their values as its arguments: one class for each kind."""
import json
import os
from pathlib import Path
from typing import Any, Dict, List, NamedTuple, Optional, Tuple, Type, Union

from qgis.core import (QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsProcessingAlgorithm,
                       QgsProcessingContext, QgsProcessingException, QgsProcessingParameterBoolean,
                       QgsProcessingParameterCrs, QgsProcessingParameterDefinition, QgsProcessingParameterEnum,
                       QgsProcessingParameterExtent, QgsProcessingParameterField, QgsProcessingParameterFile,
                       QgsProcessingParameterMultipleLayers, QgsProcessingParameterNumber,
                       QgsProcessingParameterString)

from . import exports, versions

# What "cladeatlas options" prints, put here by the build.
DECLARED = Path(__file__).parent / "options.json"
LEFT_OUT = {"layer": "QGIS's picker already names one layer or sheet"}
# A dialog cannot tell an empty text from one that was never typed.
EMPTY = "''"

Values = Dict[str, Any]
Word = Union[str, exports.Export]
Parameters = List[QgsProcessingParameterDefinition]


class Call(NamedTuple):
    """One run's values, with what is needed to read them."""
    algorithm: QgsProcessingAlgorithm
    values: Values
    context: QgsProcessingContext

    def read(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, "parameterAs" + kind)(self.values, name, self.context)

    def texts(self, name: str) -> List[str]:
        """QGIS would read a list as no text at all."""
        value = self.values.get(name)
        return [str(each) for each in (value if isinstance(value, list) else [self.read("String", name)]) if each]

    def is_blank(self, name: str) -> bool:
        value = self.values.get(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return not value.isValid()
        # A null QVariant comes from dialogs and models under Qt 5.
        return value is None or value in ("", []) or (type(value).__name__ == "QVariant" and value.isNull())


def advanced(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    parameter.setFlags(parameter.flags() | versions.ADVANCED)
    return parameter


def any_file(name: str, title: str, optional: bool) -> QgsProcessingParameterDefinition:
    """QGIS's own filter refuses a name without a dot, such as "java" or PHYLIP's "outtree"."""
    return QgsProcessingParameterFile(name, title, optional=optional, fileFilter="All files (*)")


class Option:
    """Free text, which also serves for a kind that has no class of its own."""

    def __init__(self, declared: Values) -> None:
        self.declared = declared
        self.flag: str = "--" + declared["name"]
        self.name: str = declared["name"].upper().replace("-", "_")
        self.title: str = declared["title"]
        self.default: Optional[str] = declared["default"]
        self.choices: List[str] = declared["choices"]

    def parameters(self) -> Parameters:
        """The first is named after the option. Any other is under Advanced."""
        made = self.make()
        for parameter in made:
            parameter.setHelp(f"{self.declared['help']} On the command line: {self.flag}.")
            if parameter is not made[0] or not self.declared["common"]:
                advanced(parameter).setDescription(f"{self.declared['group']}: {parameter.description()}")
        return made

    def make(self) -> Parameters:
        hint = f", or {EMPTY} for none" if EMPTY in self.declared["help"] else ""
        return [QgsProcessingParameterString(self.name, self.title + hint, self.default, optional=True)]

    def arguments(self, call: Call) -> List[Tuple[str, Word]]:
        """Nothing for a default, so that the program tells it from a choice as it does on the command line."""
        words = self.words(call)
        return [] if words == [self.default] else [(self.flag, word) for word in words]

    def words(self, call: Call) -> List[Word]:
        text = call.read("String", self.name)
        if text.strip().startswith("@") and "@FILE" in self.declared["help"]:
            return ["@" + os.path.abspath(text.strip()[1:])]
        return [""] if text == EMPTY else [text] if text else []


class WordOrFile(Option):
    """A word is typed. A file may be typed too, or picked in a second box."""

    def make(self) -> Parameters:
        typed, = super().make()
        subject, _, hint = self.title.partition(": ")
        typed.setDescription(f"{subject}: {hint or ', '.join(self.declared['placeholder'].split('|')[:-1])}")
        return [typed, any_file(self.name + "_FILE", f"{subject} from a file", optional=True)]

    def words(self, call: Call) -> List[Word]:
        typed, picked = call.read("String", self.name), call.read("File", self.name + "_FILE")
        if picked and typed not in ("", self.default):
            raise QgsProcessingException(f"'{self.title}' is both typed ({typed}) and picked ({picked}). "
                                         "Clear one of them.")
        # The program runs in a folder of its own.
        is_file = picked or (os.path.splitext(typed)[1] and os.path.isfile(typed))
        return [os.path.abspath(picked or typed)] if is_file else super().words(call)


class Switch(Option):
    def make(self) -> Parameters:
        return [QgsProcessingParameterBoolean(self.name, self.title, defaultValue=self.default == "true")]

    def words(self, call: Call) -> List[Word]:
        return ["true" if call.read("Boolean", self.name) else "false"]


class SwitchOrText(Option):
    def make(self) -> Parameters:
        title = f"{self.title}, with its {self.declared['placeholder'].lower()} value"
        return [QgsProcessingParameterBoolean(self.name, self.title, defaultValue=False),
                QgsProcessingParameterString(self.name + "_TEXT", title, optional=True)]

    def words(self, call: Call) -> List[Word]:
        # A script may give the value in the switch's place, as on the command line.
        direct = call.read("String", self.name)
        text = call.read("String", self.name + "_TEXT") or ("" if direct.lower() in ("true", "false", "0", "1")
                                                            else direct)
        return [text] if text or call.read("Boolean", self.name) else []


class Number(Option):
    def make(self) -> Parameters:
        whole = self.declared["kind"] == "integer"
        default = None if self.default is None else (int if whole else float)(self.default)
        limits = {limit: self.declared[key] for limit, key in (("minValue", "least"), ("maxValue", "most"))
                  if key in self.declared}
        number = QgsProcessingParameterNumber(self.name, self.title, versions.INTEGER if whole else versions.DOUBLE,
                                              default, optional=default is None, **limits)
        number.setMetadata({} if whole else {"widget_wrapper": {"decimals": 2}})
        return [number]

    def words(self, call: Call) -> List[Word]:
        return [] if call.is_blank(self.name) else [str(call.read("Double", self.name)).removesuffix(".0")]


class Choice(Option):
    """Models store a choice by its position."""

    def make(self) -> Parameters:
        default = None if self.default is None else self.choices.index(self.default)
        return [QgsProcessingParameterEnum(self.name, self.title, self.choices, defaultValue=default,
                                           optional=default is None)]

    def words(self, call: Call) -> List[Word]:
        return [] if call.is_blank(self.name) else [self.choices[call.read("Enum", self.name)]]


class Choices(Option):
    def make(self) -> Parameters:
        default = [at for at, choice in enumerate(self.choices) if choice in (self.default or "").split(",")]
        return [QgsProcessingParameterEnum(self.name, self.title, self.choices, allowMultiple=True,
                                           defaultValue=default, optional=True)]

    def words(self, call: Call) -> List[Word]:
        if call.is_blank(self.name):
            return ["none"] if call.values.get(self.name) in ("", []) else []
        return [",".join(self.choices[at] for at in sorted(call.read("Enums", self.name)))]


class Column(Option):
    def make(self) -> Parameters:
        return [QgsProcessingParameterField(self.name, self.title, parentLayerParameterName="SITES", optional=True)]


class ColumnOrText(Column):
    """The picker lists only the sites' columns, so a second box takes templates and annotations."""

    def make(self) -> Parameters:
        typed = QgsProcessingParameterString(self.name + "_TEXT", f"{self.title} (typed, not picked)", optional=True)
        return [*super().make(), typed]

    def words(self, call: Call) -> List[Word]:
        given = [text for text in (call.read("String", self.name), call.read("String", self.name + "_TEXT")) if text]
        if len(set(given)) > 1:
            raise QgsProcessingException(f"'{self.title}' is both picked ({given[0]}) and typed under Advanced "
                                         f"Parameters ({given[1]}). Clear one of them.")
        return given[:1]


class Columns(ColumnOrText):
    def make(self) -> Parameters:
        picker, typed = super().make()
        picker.setAllowMultiple(True)
        picker.setDescription(self.title.partition(":")[0])  # The rest says how to type them.
        return [picker, typed]

    def words(self, call: Call) -> List[Word]:
        columns = dict.fromkeys(call.texts(self.name) + call.texts(self.name + "_TEXT"))
        return [",".join(columns)] if columns else []


class Conditions(Option):
    def words(self, call: Call) -> List[Word]:
        return [*call.texts(self.name)]


class Crs(Option):
    def make(self) -> Parameters:
        return [QgsProcessingParameterCrs(self.name, self.title, optional=True)]

    def words(self, call: Call) -> List[Word]:
        if call.is_blank(self.name):
            return []
        crs = call.read("Crs", self.name)
        if not crs.isValid():
            # The program either reads what QGIS does not, or says what is wrong with it.
            return [str(call.values[self.name])]
        return [crs.authid() if crs.authid().startswith(("EPSG:", "ESRI:")) else crs.toWkt(versions.WKT2)]


class Extent(Option):
    def make(self) -> Parameters:
        return [QgsProcessingParameterExtent(self.name, self.title, optional=True)]

    def words(self, call: Call) -> List[Word]:
        if call.is_blank(self.name):
            return []
        box, own, wanted = call.read("Extent", self.name), call.read("ExtentCrs", self.name), self.system(call)
        given = call.values[self.name]
        # For bare numbers QGIS would answer with the project's system, which a script does not mean.
        bare = isinstance(given, str) and "[" not in given and given.count(",") == 3
        if own.isValid() and own != wanted and not bare:
            try:
                box = QgsCoordinateTransform(own, wanted, call.context.transformContext()).transformBoundingBox(
                    box, versions.FORWARD, True)
            except QgsCsException as fault:
                raise QgsProcessingException(f"'{self.title}' lies outside {wanted.userFriendlyIdentifier()}. "
                                             "Choose a smaller one.") from fault
        return [f"{box.xMinimum()},{box.yMinimum()},{box.xMaximum()},{box.yMaximum()}"]

    @staticmethod
    def system(call: Call) -> QgsCoordinateReferenceSystem:
        """The one in which the program reads an extent."""
        named = [call.read("Crs", name) for name in ("CRS", "SITES_CRS") if not call.is_blank(name)]
        sites = call.read("Source", "SITES")
        systems = [*named, *([] if sites is None else [sites.sourceCrs()]), QgsCoordinateReferenceSystem("EPSG:4326")]
        return next(crs for crs in systems if crs.isValid())


class File(Option):
    def make(self) -> Parameters:
        return [any_file(self.name, self.title, optional=True)]

    def words(self, call: Call) -> List[Word]:
        return [] if call.is_blank(self.name) else [os.path.abspath(call.read("File", self.name))]


class Tables(Option):
    def make(self) -> Parameters:
        return [QgsProcessingParameterMultipleLayers(self.name, self.title, versions.VECTOR_OR_TABLE, optional=True)]

    def words(self, call: Call) -> List[Word]:
        if call.is_blank(self.name):
            return []
        given, layers = call.values[self.name], call.read("LayerList", self.name)
        if len(layers) < (len(given) if isinstance(given, list) else 1):
            raise QgsProcessingException(f"'{self.title}': QGIS cannot open all of {given}. Check the paths.")
        return [exports.of_layer(layer) for layer in layers]


class Basemaps(Tables):
    BUILT_IN = ["only if no layer is chosen", "under the chosen layers", "over the chosen layers", "never"]

    def make(self) -> Parameters:
        return [QgsProcessingParameterMultipleLayers(self.name, self.title + ", from the bottom up",
                                                     versions.ANY_LAYER, optional=True),
                QgsProcessingParameterEnum(self.name + "_BUILTIN", "Draw the built-in base map", self.BUILT_IN,
                                           defaultValue=0)]

    def words(self, call: Call) -> List[Word]:
        layers = super().words(call)
        ways: List[List[Word]] = [layers, ["builtin", *layers], [*layers, "builtin"], layers or ["none"]]
        return ways[int(call.read("Enum", self.name + "_BUILTIN"))]


KINDS: Dict[str, Type[Option]] = {
    "switch": Switch, "switch_or_text": SwitchOrText, "integer": Number, "number": Number, "choice": Choice,
    "choices": Choices, "column": Column, "column_or_text": ColumnOrText, "crs": Crs, "extent": Extent, "file": File,
    "files": Tables, "layers": Basemaps, "conditions": Conditions}


def option_for(declared: Values) -> Option:
    if declared["kind"] == "text" and declared["placeholder"].endswith("|FILE"):
        return WordOrFile(declared)
    if declared["placeholder"] == "COLUMN,...":
        return Columns(declared)
    return KINDS.get(declared["kind"], Option)(declared)


def options_of(command: str) -> List[Option]:
    return [option_for(declared) for declared in json.loads(DECLARED.read_text("utf-8"))[command]
            if declared["name"] not in LEFT_OUT]
