"""Runs cladeatlas as a whole process and measures it."""
import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Sequence

ROOT = Path(__file__).resolve().parent.parent
Line = dict[str, Any]


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str

    @property
    def lines(self) -> list[Line]:
        return [json.loads(line) for line in self.output.splitlines()]


def cladeatlas(*arguments: object) -> Run:
    """Wall time and peak resident memory, Java's start included."""
    start = time.monotonic()
    with subprocess.Popen([str(ROOT / "cladeatlas"), *map(str, arguments)], stdout=subprocess.PIPE, text=True) as child:
        output = child.stdout.read() if child.stdout else ""
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"cladeatlas {arguments[0]} ended with status {child.returncode}")
    return Run(time.monotonic() - start, usage.ru_maxrss / (2 ** 20 if sys.platform == "darwin" else 1024), output)


def median_run(*arguments: object) -> Run:
    """The middle one of three."""
    return sorted((cladeatlas(*arguments) for _ in range(3)), key=lambda run: run.seconds)[1]


def generate(folder: Path, kind: str, tips: int, count: int = 1) -> list[Path]:
    pattern = f"{kind}-n{tips}-s*.json"
    if not any(folder.glob(pattern)):
        cladeatlas("generate", "--kind", kind, "--tips", tips, "--count", count, "--out", folder)
    return sorted(folder.glob(pattern))


def table(title: str, header: Sequence[object], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n## {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
