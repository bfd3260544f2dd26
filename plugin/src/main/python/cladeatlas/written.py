"""A result's atlas.qgz as the program wrote it: the source of our layers and layout, and the measure of changes."""
import base64
import html
import re
import tempfile
import zipfile
import zlib
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Iterator, NamedTuple, Optional

from qgis.core import QgsLayerTreeGroup, QgsPrintLayout, QgsProcessingException, QgsProject, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from . import versions
from .results import ROLE, Result

PREFIX = "cladeatlas_id_"
RELATIVE_SOURCE = re.compile(r"(<datasource>(?:GPKG:)?)(?:\./|(?=\.\./))")
KEPT = "cladeatlas/as_written"


def text_in(folder: Path) -> str:
    try:
        with zipfile.ZipFile(folder / "atlas.qgz") as archive:
            return "".join(archive.read(name).decode("utf-8") for name in archive.namelist() if name.endswith(".qgs"))
    except (OSError, ValueError, zipfile.BadZipFile, zlib.error) as fault:
        raise QgsProcessingException(f"{folder / 'atlas.qgz'} could not be read: {fault}") from fault


def keep(result: Result, text: str) -> None:
    if (group := result.group()) is not None:
        group.setCustomProperty(KEPT, base64.b64encode(zlib.compress(text.encode("utf-8"))).decode("ascii"))


def kept(result: Result) -> Optional[str]:
    packed = None if (group := result.group()) is None else group.customProperty(KEPT)
    return zlib.decompress(base64.b64decode(packed)).decode("utf-8") if packed else None


def keep_if_unsaved(result: Result) -> None:
    """Before QGIS can save over it."""
    if result.prefix and kept(result) is None:
        with suppress(QgsProcessingException):
            text = text_in(result.file.parent)
            if not re.search(r"<qgis [^>]*saveDateTime=", text):
                keep(result, text)


def group_in(own: QgsProject) -> QgsLayerTreeGroup:
    """A copy, since the tree itself loses each layer that is taken from its project."""
    for group in own.layerTreeRoot().findGroups():
        if group.customProperty(ROLE) == "result":
            return group.clone()
    raise QgsProcessingException("The result's project has lost its group of layers. Open it by itself.")


def layout_from(document: QDomDocument, project: QgsProject) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.undoStack().blockCommands(True)
    layout.readLayoutXml(document.elementsByTagName("Layout").item(0).toElement(), document, QgsReadWriteContext())
    layout.undoStack().blockCommands(False)
    return layout


class Copy(NamedTuple):
    """With ids of its own, so that several can live in one project."""
    text: str

    @staticmethod
    def of(text: str, folder: Path, prefix: str) -> "Copy":
        if PREFIX not in text:
            raise QgsProcessingException(f"{folder / 'atlas.qgz'} is from an earlier release, or another project was "
                                         "saved over it, so it cannot be added. Open it by itself, or make it again.")
        home = html.escape(folder.as_posix(), quote=False)
        return Copy(RELATIVE_SOURCE.sub(lambda found: f"{found[1]}{home}/", text.replace(PREFIX, prefix)))

    @contextmanager
    def opened(self) -> Iterator[QgsProject]:
        project = QgsProject()
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, "atlas.qgs")
            file.write_text(self.text, "utf-8")
            try:
                if not project.read(str(file), versions.WITHOUT_LAYOUTS):
                    raise QgsProcessingException(f"The result's project could not be opened: {project.error()}")
                yield project
            finally:
                project.clear()  # Closes its files now, not when Python next collects garbage.

    def layout(self, project: QgsProject) -> QgsPrintLayout:
        """For a project that has the layers."""
        document = QDomDocument()
        document.setContent(self.text)
        return layout_from(document, project)
