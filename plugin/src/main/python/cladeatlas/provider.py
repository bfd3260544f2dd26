"""Puts the algorithms into the Processing toolbox."""
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithm import Book, Figure, PagedGeophylogeny
from .installation import PLUGIN


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "cladeatlas"

    def name(self) -> str:
        return "cladeatlas"

    def icon(self) -> QIcon:
        return QIcon(str(PLUGIN / "icon.svg"))

    def loadAlgorithms(self) -> None:
        for algorithm in (Book, Figure, PagedGeophylogeny):
            self.addAlgorithm(algorithm())
