"""Asks for the program's folder where it is not found, and remembers the answer."""
import sys
from pathlib import Path
from typing import Optional

import qgis.utils
from qgis.core import QgsProcessingException, QgsSettings
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox

from . import installation, java
from .threads import on_main_thread

SETTING = "cladeatlas/home"


def found_home() -> Optional[Path]:
    return installation.find(sys.platform, java.console_environment(), QgsSettings().value(SETTING, "", type=str))


def home() -> Path:
    found = found_home() or (on_main_thread(explain_and_ask).result() if qgis.utils.iface else None)
    if found is None:
        raise QgsProcessingException(installation.ADVICE)
    return found


def explain_and_ask() -> Optional[Path]:
    return ask() if agrees("This plugin runs the cladeatlas program, which was not found. Unzip "
                           "cladeatlas-VERSION-bin.zip anywhere, and then choose its folder.") else None


def agrees(text: str) -> bool:
    buttons = QMessageBox.StandardButton
    return bool(QMessageBox.information(QApplication.activeWindow(), "cladeatlas", text,
                                        buttons.Open | buttons.Cancel) == buttons.Open)


def ask() -> Optional[Path]:
    while folder := QFileDialog.getExistingDirectory(QApplication.activeWindow(), "Folder of the cladeatlas program",
                                                     str(found_home() or Path.home())):
        chosen = installation.home_at(folder)
        if chosen:
            QgsSettings().setValue(SETTING, str(chosen))
            return chosen
        if not agrees(f"{folder} does not hold the program. Its folder has bin and lib in it."):
            break
    return None
