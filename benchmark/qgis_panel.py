#!/usr/bin/python3
"""Measures a page turn in QGIS's desktop, from the key to the finished canvas."""
import argparse
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from statistics import median

import qgis.utils
from qgis.PyQt.QtCore import QEventLoop

from desktop import run_in_desktop, settle
from harness import ROOT, cladeatlas, table

TURNS = 40
LIMIT_IN_MS = 300


def turns(project: str) -> list[tuple[float, float]]:
    """The milliseconds of each on the clock, and of all threads on the processor."""
    qgis.utils.iface.addProject(project)
    settle()
    panel, loop = qgis.utils.plugins["cladeatlas"].panel, QEventLoop()
    qgis.utils.iface.mapCanvas().mapCanvasRefreshed.connect(loop.quit)
    times: list[tuple[float, float]] = []
    while panel.next.isEnabled() and len(times) < TURNS:
        clock, processor = time.perf_counter(), time.process_time()
        panel.next.trigger()
        loop.exec()
        times.append((1000 * (time.perf_counter() - clock), 1000 * (time.process_time() - processor)))
        settle()
    return times


def measure(projects: list[str]) -> bool:
    """Prints the table, and says whether the limit was kept."""
    times = {Path(project).parent.name: list(zip(*turns(project))) for project in projects}
    table("The panel in QGIS", ["Result", "Turns", "Page turn", "Slowest turn", "Processor time"],
          [[name, len(clock), *(f"{value:.0f} ms" for value in (median(clock), max(clock), median(processor)))]
           for name, (clock, processor) in times.items()])
    return all(median(clock) < LIMIT_IN_MS for clock, _ in times.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__ + " Needs the zips of 'mvn package'.")
    parser.add_argument("--data", type=Path, required=True, help="the published data")
    data = parser.parse_args().data / "field/austronesian"
    with tempfile.TemporaryDirectory() as scratch:
        with zipfile.ZipFile(max((ROOT / "plugin/target").glob("cladeatlas-qgis-*-small.zip"))) as plugin:
            plugin.extractall(scratch)
        folders = {command: Path(scratch, f"Austronesian {command}") for command in ("book", "map")}
        for command, folder in folders.items():
            cladeatlas(command, "--tree", data / "summary.trees", "--sites", data / "languages.gpkg", "--out", folder,
                       "--figures", "none", "--per-page", "none", "--quiet")
        return run_in_desktop(__file__, Path(scratch), [str(folder / "atlas.qgz") for folder in folders.values()], {})


if __name__ == "__main__":
    sys.exit(not measure(sys.argv[1:]) if qgis.utils.iface else main())
