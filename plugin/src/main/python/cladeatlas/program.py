"""Finds Java and runs the bundled program, never through a shell."""
import locale
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Dict, List

from qgis.core import QgsProcessingException, QgsProcessingFeedback

LEAST_JAVA = 17
LIBRARIES = Path(__file__).parent / "lib" / "*"
PROGRESS = re.compile(r"progress: (\d+)% (.*)")
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
REMEDY = f"Install Java {LEAST_JAVA} or later and restart QGIS, or name it under Advanced Parameters."


def find_java(given: str) -> str:
    """The given program, or else the first recent enough one in JAVA_HOME or on the PATH."""
    home = os.environ.get("JAVA_HOME")
    candidates = [given] if given else [os.path.join(home, "bin", "java"), "java"] if home else ["java"]
    fault = "Java was not found."
    for java in filter(None, [shutil.which(each) for each in candidates]):
        version = version_of(java)
        if version >= LEAST_JAVA:
            return java
        fault = f"{java} is too old." if version else f"{java} does not run as Java."
    raise QgsProcessingException(f"{fault} {REMEDY}")


def version_of(java: str) -> int:
    try:
        answer = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True,
                                timeout=30, creationflags=NO_WINDOW)
    except (OSError, subprocess.TimeoutExpired):
        return 0
    found = re.search(rb'version "(\d+)', answer.stderr)
    return int(found[1]) if found else 0


def environment() -> Dict[str, str]:
    """In the plain C locale Java cannot read arguments or file names beyond ASCII."""
    plain = sys.platform != "win32" and locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX")
    return {**os.environ, "LC_ALL": "C.UTF-8"} if plain else dict(os.environ)


def run(java: str, arguments: List[str], feedback: QgsProcessingFeedback) -> None:
    """Passes progress and messages on. A failure becomes the program's own message."""
    command = [java, "--enable-native-access=ALL-UNNAMED", "-Xlog:disable", "-XX:+UseSerialGC",
               "-cp", str(LIBRARIES), "org.cladeatlas.cli.Main"]
    said: List[str] = []
    step = ""
    with subprocess.Popen([*command, *arguments, "--progress"], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace", env=environment(),
                          creationflags=NO_WINDOW) as process:
        # Progress comes five times a second, so a cancellation is seen as soon.
        for line in map(str.rstrip, process.stdout or ()):
            if feedback.isCanceled():
                process.terminate()
            progress = PROGRESS.fullmatch(line)
            if progress:
                feedback.setProgress(int(progress[1]))
                if progress[2] != step:
                    step = progress[2]
                    feedback.setProgressText(step)
            elif line.startswith("warning: "):
                feedback.pushWarning(line.partition(" ")[2])
            else:
                said.append(re.sub("^error: ", "", line))
    if process.returncode and not feedback.isCanceled():
        raise QgsProcessingException("\n".join(said) or f"Java stopped with status {process.returncode}.")
    for line in said:
        feedback.pushInfo(line)
