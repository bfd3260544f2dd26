"""Finds a Java that is recent enough. What differs between systems is decided by pure functions."""
import contextlib
import glob
import ntpath
import os
import posixpath
import re
import subprocess
import sys
from typing import Callable, Iterable, List, Mapping, NamedTuple, Optional

LEAST = 17
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
WINDOWS_VENDORS = ["Eclipse Adoptium", "Java", "Microsoft", "Zulu", "Amazon Corretto", "BellSoft", "Semeru", "RedHat"]
MAC_HOMES = ["/Library/Java/JavaVirtualMachines/*/Contents/Home", "~/Library/Java/JavaVirtualMachines/*/Contents/Home",
             "/opt/homebrew/opt/openjdk*", "/usr/local/opt/openjdk*", "~/.sdkman/candidates/java/*"]
LINUX_HOMES = ["/usr/lib/jvm/*", "/usr/lib64/jvm/*", "~/.sdkman/candidates/java/*", "~/.jdks/*"]


class NoJava(Exception):
    """Its message says what to install."""


class Java(NamedTuple):
    program: str
    # What "java -version" prints, which names the exact build.
    build: str


def places(platform: str, environment: Mapping[str, str], given: str = "") -> List[str]:
    """Glob patterns for the program, the most wanted first. What is given may be the program or its home."""
    windows = platform == "win32"
    join = ntpath.join if windows else posixpath.join
    program = "java.exe" if windows else "java"

    def variable(name: str) -> str:
        return literal(environment.get(name, "").strip('"'))

    folders = [folder.strip('"') for folder in variable("PATH").split(";" if windows else ":") if folder]
    if given:
        named = literal(given)
        on_path = [join(folder, program) for folder in folders] if given in ("java", program) else []
        return on_path or [named, named + ".exe", join(named, "bin", program),
                           join(named, "Contents", "Home", "bin", program)]
    if windows:
        roots = [variable("PROGRAMW6432"), variable("PROGRAMFILES"),
                 variable("LOCALAPPDATA") and join(variable("LOCALAPPDATA"), "Programs")]
        homes = [join(root, vendor, "*") for root in dict.fromkeys(roots) if root for vendor in WINDOWS_VENDORS]
        homes += [join(variable("USERPROFILE"), ".jdks", "*"),
                  join(variable("USERPROFILE"), "scoop", "apps", "*", "current")]
    else:
        homes = [home.replace("~", variable("HOME")) for home in (MAC_HOMES if platform == "darwin" else LINUX_HOMES)]
    if platform == "darwin":
        # Apple's /usr/bin/java only forwards to one of those homes, and opens a dialog if there is none.
        folders = [folder for folder in folders if folder != "/usr/bin"]
    first = [join(variable("JAVA_HOME"), "bin")] if variable("JAVA_HOME") else []
    return [join(folder, program) for folder in first + folders + [join(home, "bin") for home in homes]]


def literal(path: str) -> str:
    return re.sub(r"[*?[]", r"[\g<0>]", path)


def advice(platform: str) -> str:
    way = {"win32": "the Temurin .msi installer from adoptium.net",
           "darwin": "the Temurin .pkg installer from adoptium.net"}.get(
               platform, "your system's package, such as default-jre")
    return f"Install Java {LEAST} or later, for example with {way}, or name its program under Advanced Parameters."


def major_version(build: str) -> int:
    found = re.search(r'version "(?:1\.)?(\d+)', build)
    return int(found[1]) if found else 0


def choose(programs: Iterable[str], ask: Callable[[str], str], platform: str) -> Java:
    """The first program that is recent enough."""
    fault: Optional[str] = None
    for program in programs:
        build = ask(program)
        version = major_version(build)
        if version >= LEAST:
            return Java(program, build)
        fault = fault or (f"{program} is Java {version}, which is too old." if version
                          else f"{program} does not run as Java.")
    raise NoJava(f"{fault or 'Java was not found.'} {advice(platform)}")


def stored_path() -> List[str]:
    """The PATH that a new console gets on Windows, where QGIS replaces its own."""
    parts: List[str] = []
    if sys.platform == "win32":
        import winreg
        for root, key in ((winreg.HKEY_LOCAL_MACHINE, r"SYSTEM\CurrentControlSet\Control\Session Manager\Environment"),
                          (winreg.HKEY_CURRENT_USER, "Environment")):
            with contextlib.suppress(OSError), winreg.OpenKey(root, key) as opened:
                parts.append(os.path.expandvars(winreg.QueryValueEx(opened, "Path")[0]))
    return parts


def console_environment() -> Mapping[str, str]:
    return {**os.environ, "PATH": os.pathsep.join([os.environ.get("PATH", ""), *stored_path()])}


def find(given: str) -> Java:
    programs = (os.path.abspath(file) for pattern in places(sys.platform, console_environment(), given)
                for file in sorted(glob.glob(pattern), reverse=True) if os.path.isfile(file))
    return choose(programs, ask_version, sys.platform)


def ask_version(program: str) -> str:
    try:
        return subprocess.run([program, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=30,
                              encoding="utf-8", errors="replace", creationflags=NO_WINDOW).stderr
    except (OSError, subprocess.TimeoutExpired):
        return ""


def failure(said: str, status: int) -> str:
    """The program's own message, or one for a Java that died."""
    if "EXCEPTION_ACCESS_VIOLATION" in said and "msvcp140.dll" in said.lower():
        return "This Java's C++ runtime is too old for the solver. Install the newest Temurin, and remove the old Java."
    return said or f"Java stopped with status {status}."


def locale_for(platform: str, current: str) -> Mapping[str, str]:
    """In the plain C locale Java cannot name files beyond ASCII. Windows and macOS name them in Unicode anyway."""
    return {"LC_ALL": "C.UTF-8"} if platform not in ("win32", "darwin") and current in ("C", "POSIX") else {}
