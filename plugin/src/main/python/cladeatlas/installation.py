"""Finds the program: inside the large plugin, or wherever it was installed beside the small one."""
import glob
import ntpath
import os
import posixpath
from pathlib import Path
from typing import List, Mapping, Optional

from .java import literal

PLUGIN = Path(__file__).parent
VARIABLE = "CLADEATLAS_HOME"
ADVICE = ("The cladeatlas program was not found. Unzip cladeatlas-VERSION-bin.zip, then give its folder in "
          f"Plugins > cladeatlas > Find the Program, or in the environment variable {VARIABLE}.")


def java_options(home: Path) -> Optional[str]:
    """The file of them, relative to the home."""
    return next((name for name in ("java.options", "bin/java.options") if os.path.isfile(home / name)), None)


def is_home(folder: Path) -> bool:
    return bool(java_options(folder) and glob.glob(literal(str(folder / "lib")) + "/cladeatlas-plugin*.jar"))


def home_at(place: str) -> Optional[Path]:
    """From the home, its launcher or that one's folder, a built source tree, or where it was unzipped."""
    if not os.path.exists(place):
        return None
    path = Path(os.path.realpath(place))
    folder = path if os.path.isdir(path) else path.parent
    unzipped = sorted(glob.glob(os.path.join(literal(str(folder)), "cladeatlas-*")), reverse=True)
    near = [folder, folder.parent, folder / "target" / "app", *map(Path, unzipped)]
    return next((each for each in near if is_home(each)), None)


def places(platform: str, environment: Mapping[str, str], chosen: str) -> List[str]:
    """Glob patterns, the most wanted first. Downloads is not among them: nothing there should run unasked."""
    windows = platform == "win32"
    join = ntpath.join if windows else posixpath.join

    def variable(name: str) -> str:
        return literal(environment.get(name, "").strip('"'))

    def under(name: str, *folders: str) -> List[str]:
        return [join(variable(name), folder) for folder in folders] if variable(name) else []

    on_path = [join(folder.strip('"'), "cladeatlas.bat" if windows else "cladeatlas")
               for folder in variable("PATH").split(";" if windows else ":") if folder]
    roots = ([*under("USERPROFILE", ""), *under("LOCALAPPDATA", "Programs"), *under("PROGRAMFILES", "")] if windows
             else [*under("HOME", "", "Applications", ".local/opt"), "/Applications", "/opt", "/usr/local"])
    return [*filter(None, [literal(chosen), variable(VARIABLE)]), *on_path,
            *(join(root, "cladeatlas*") for root in roots)]


def find(platform: str, environment: Mapping[str, str], chosen: str) -> Optional[Path]:
    if is_home(PLUGIN):
        return PLUGIN
    found = (home_at(place) for pattern in places(platform, environment, chosen)
             for place in sorted(glob.glob(pattern), reverse=True))
    return next(filter(None, found), None)
