"""Runs the program, never through a shell."""
import contextlib
import locale
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Callable, List, NamedTuple

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from .installation import java_options
from .java import NO_WINDOW, Java, failure, locale_for

# Apart from the launcher's, whose archive fits only its own class path.
QUICK = "quick-start-qgis"
PROGRESS = re.compile(r"progress: (\d+)% (.*)")


class Program(NamedTuple):
    java: Java
    home: Path

    def command(self) -> List[str]:
        """Relative to the home: on Windows Java garbles arguments beyond the code page, as a user's name may be."""
        return [self.java.program, f"@{java_options(self.home)}", "-cp", os.path.join("lib", "*")]

    def stamp(self) -> bytes:
        """What makes a start quick fits one Java and one place, and would slow any other down."""
        return os.fsencode(f"{self.java.program}\n{self.home}\n") + self.java.build.encode()

    def is_prepared(self) -> bool:
        file = self.home / QUICK / "stamp"
        return os.access(file, os.R_OK) and file.read_bytes() == self.stamp()

    def quick_start(self) -> List[str]:
        archive = os.path.join(QUICK, "classes.jsa")
        ready = self.is_prepared() and (self.home / archive).is_file()
        return [f"-XX:SharedArchiveFile={archive}", f"-Dorg.sqlite.lib.path={QUICK}"] if ready else []

    def prepare(self) -> None:
        """Makes later starts quicker, at most once for each Java. Nothing but time is lost if it fails."""
        with contextlib.suppress(OSError):
            if not self.is_prepared():
                (self.home / QUICK).mkdir(exist_ok=True)
                (self.home / QUICK / "stamp").write_bytes(self.stamp())
                subprocess.run([*self.command(), "org.cladeatlas.cli.QuickStart", QUICK, "test-data"], cwd=self.home,
                               stdin=subprocess.DEVNULL, capture_output=True, creationflags=NO_WINDOW)


def run(program: Program, arguments: List[str], feedback: QgsProcessingFeedback, reword: Callable[[str], str]) -> None:
    """Passes progress and messages on. A failure becomes the program's own message."""
    command = [*program.command(), *program.quick_start(), *os.environ.get("CLADEATLAS_JAVA_OPTS", "").split(),
               "org.cladeatlas.cli.Main", "--piped"]
    environment = {**os.environ, **locale_for(sys.platform, locale.setlocale(locale.LC_CTYPE))}
    said: List[str] = []
    step = ""
    with subprocess.Popen(command, cwd=program.home, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, creationflags=NO_WINDOW) as process:
        tell(process, "".join(word + "\0" for word in [*arguments, "--progress"]) + "\0")
        # Progress comes five times a second, so a cancellation is seen as soon.
        for raw in process.stdout or ():
            if feedback.isCanceled():
                tell(process, "cancel")
            line = raw.decode("utf-8", "replace").rstrip()
            progress = PROGRESS.fullmatch(line)
            if progress:
                feedback.setProgress(int(progress[1]))
                if progress[2] != step:
                    step = progress[2]
                    feedback.setProgressText(step)
            elif line.startswith("warning: "):
                feedback.pushWarning(reword(line.partition(" ")[2]))
            else:
                said.append(reword(re.sub("^error: ", "", line)))
    if process.returncode and not feedback.isCanceled():
        raise QgsProcessingException(failure("\n".join(said), process.returncode))
    for line in said:
        feedback.pushInfo(line)


def tell(process: "subprocess.Popen[bytes]", text: str) -> None:
    """A program that has ended no longer listens, and its status says why."""
    unsent = text.encode("utf-8", "replace")
    with contextlib.suppress(OSError):
        while unsent and process.stdin:
            unsent = unsent[os.write(process.stdin.fileno(), unsent):]
