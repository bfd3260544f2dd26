"""What QGIS starts and stops: the toolbox's provider, and in the desktop the panel and a menu too."""
import html
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable, Optional

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QFileDialog

from . import asking, installation, loading, printing, written
from .provider import Provider
from .results import no_edit, open_results

MENU = "&cladeatlas"


def keep_as_written(*_: object) -> None:
    with no_edit(QgsProject.instance()):
        for result in open_results(QgsProject.instance()):
            written.keep_if_unsaved(result)


def keep_prints_apart(*_: object) -> None:
    printing.keep_apart(QgsProject.instance())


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
            root = QgsProject.instance().layerTreeRoot()
            self.connect(QgsProject.instance().readProject, keep_as_written)
            for signal in (root.addedChildren, root.removedChildren, root.visibilityChanged):
                self.connect(signal, keep_prints_apart)

    def connect(self, signal: Any, slot: Callable[..., None]) -> None:
        signal.connect(slot)
        self.undo.callback(signal.disconnect, slot)

    def initGui(self) -> None:
        self.initProcessing()
        self.add_panel()
        self.add_command("Add a Result…", self.add_result)
        if not installation.is_home(installation.PLUGIN):
            self.add_command("Find the Program…", asking.ask)

    def add_result(self) -> None:
        file, _ = QFileDialog.getOpenFileName(self.iface.mainWindow(), "Add a result to this project", "",
                                              "A result's project (atlas.qgz)")
        try:
            if file:
                folder = Path(file).parent
                loading.load(folder, folder.name, QgsProject.instance(), QgsProcessingFeedback())
        except QgsProcessingException as fault:
            self.iface.messageBar().pushCritical("cladeatlas", html.escape(str(fault)))

    def add_command(self, title: str, command: Callable[[], object]) -> None:
        action = QAction(title, self.iface.mainWindow())
        action.triggered.connect(lambda: command())
        self.undo.callback(action.deleteLater)
        self.add_to_menu(action)

    def add_panel(self) -> None:
        from .panel import Panel  # Without the desktop, qgis.gui may be missing.
        self.panel = Panel(self.iface.mapCanvas(), self.iface.mainWindow())
        self.undo.callback(self.panel.release)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.undo.callback(self.iface.removeDockWidget, self.panel)
        self.panel.hide()
        toggle = self.panel.toggleViewAction()
        toggle.setIcon(QIcon(str(installation.PLUGIN / "icon.svg")))
        self.add_to_menu(toggle)
        for action, keys in ((self.panel.previous, "Alt+Left"), (self.panel.next, "Alt+Right")):
            self.iface.registerMainWindowAction(action, keys)
            self.undo.callback(self.iface.unregisterMainWindowAction, action)
            self.add_to_menu(action)

    def add_to_menu(self, action: QAction) -> None:
        self.iface.addPluginToMenu(MENU, action)
        self.undo.callback(self.iface.removePluginMenu, MENU, action)

    def unload(self) -> None:
        self.undo.close()
        self.provider = None
