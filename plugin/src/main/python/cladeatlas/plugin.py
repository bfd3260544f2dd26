"""What QGIS starts and stops: the toolbox's provider, and in the desktop a menu too."""
from contextlib import ExitStack
from typing import Any, Optional

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction

from . import asking, installation
from .provider import Provider

MENU = "&cladeatlas"


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Optional[Provider] = None
        self.undo = ExitStack()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.undo.callback(QgsApplication.processingRegistry().removeProvider, self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if not installation.is_home(installation.PLUGIN):
            find = QAction("Find the Program…", self.iface.mainWindow())
            find.triggered.connect(lambda: asking.ask())
            self.add_to_menu(find)

    def add_to_menu(self, action: QAction) -> None:
        self.iface.addPluginToMenu(MENU, action)
        self.undo.callback(self.iface.removePluginMenu, MENU, action)

    def unload(self) -> None:
        self.undo.close()
        self.provider = None
