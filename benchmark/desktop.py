"""The real QGIS desktop on a screen of its own, with a new profile that has the plugin."""
import json
import os
import runpy
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path
from typing import Any, Callable, Mapping

import qgis.utils
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest

ARGUMENTS = "CLADEATLAS_DESKTOP_ARGUMENTS"
PATIENCE_IN_SECONDS = 300
# Without the news, the desktop asks nothing of the network.
SETTINGS = "[PythonPlugins]\ncladeatlas=true\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"


def run_in_desktop(script: str, plugins: Path, arguments: list[str], environment: Mapping[str, str]) -> int:
    """Returns the script's exit status."""
    with tempfile.TemporaryDirectory() as home:
        settings = Path(home, "profiles/default/QGIS/QGIS3.ini")
        settings.parent.mkdir(parents=True)
        settings.write_text(SETTINGS)
        starter = Path(home, "start.py")
        starter.write_text(f"import sys; sys.path[:0] = {[str(Path(each).parent) for each in (__file__, script)]!r}\n"
                           "import desktop; desktop.start()\n")
        # QGIS finds its Python library by the first python3 on the path.
        own = {"HOME": home, "PATH": "/usr/bin:" + os.environ["PATH"], "QT_QPA_PLATFORM": "xcb",
               "QGIS_PLUGINPATH": str(plugins), ARGUMENTS: json.dumps([script, *arguments])}
        return subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "qgis", "--nologo", "--noversioncheck",
                               "--profiles-path", home, "--code", starter],
                              env={**os.environ, **own, **environment}).returncode


def start() -> None:
    QTimer.singleShot(0, run_script)


def run_script() -> None:
    sys.argv = json.loads(os.environ[ARGUMENTS])
    qgis.utils.iface.mainWindow().setGeometry(0, 0, 1400, 900)
    status = 0
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
    except SystemExit as end:
        status = int(bool(end.code))
    except Exception:
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)  # QGIS would ask whether to save.


def until(condition: Callable[[], Any]) -> Any:
    end = time.monotonic() + PATIENCE_IN_SECONDS
    while not (found := condition()):
        if time.monotonic() > end:
            raise TimeoutError("The desktop did not get there.")
        QTest.qWait(10)
    return found


def settle() -> None:
    """Until the canvas has drawn all that it was asked to. A resize asks only after half a second."""
    canvas = qgis.utils.iface.mapCanvas()
    for _ in range(2):
        QTest.qWait(30)
        until(lambda: not canvas.isDrawing() and not any(
            timer.isActive() and timer.isSingleShot() for timer in canvas.findChildren(QTimer)))
