#!/usr/bin/python3
"""Make the tables of coordinate systems and datum shifts from the database of the installed PROJ.

usage: make_tables.py    (needs Debian's python3-gdal and python3-pyproj)

Each table is gzipped text with tabs between its columns:

  EPSG-27 ...  by thousands of codes: the code, its WKT and its ESRI WKT. A 3D or compound system has the code of its
               horizontal part instead. The WKT is GDAL's version 1 where that says all, and else version 2.
  names        the name of a system, in lower-case letters, digits and plus signs, and its code
  replaced     a deprecated code, and the one that GDAL reads in its place
  datums       |-separated keys, code, name, semi-major axis, prime meridian, and then its shifts to WGS 84 in the
               order in which PROJ prefers them: west, south, east, north and the seven of a position vector
  proj-words   a word of a PROJ string, and the numbers that it stands for
  robinson     for each five degrees of latitude, the cubics of Robinson's width and height
"""
import gzip
import math
import re
import sqlite3
import warnings
from collections import defaultdict
from operator import itemgetter
from pathlib import Path
from typing import Any, Iterable, Iterator, Optional

import numpy
import pyproj
from osgeo import gdal, osr
from pyproj.transformer import TransformerGroup

TABLES = Path(__file__).resolve().parents[2] / "geotools-adapter/src/main/resources/org/cladeatlas/adapter/geo/datum"
AUTHORITIES = "auth_name IN ('EPSG', 'ESRI')"
ARC_SECOND = math.radians(1 / 3600)
PLAIN_STEPS = {"pipeline", "noop", "unitconvert", "axisswap", "push", "pop", "cart", "longlat"}


def write(name: str, rows: Iterable[Iterable[object]]) -> None:
    text = "".join("\t".join(map(str, row)) + "\n" for row in rows)
    (TABLES / f"{name}.tsv.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


def key(name: str) -> str:
    return re.sub(r"[^a-z0-9+]", "", name.lower())


def numbers(values: Iterable[float]) -> list[str]:
    return [f"{value + 0.0:.12g}" for value in values]


def exported(system: Any, dialect: str) -> str:
    try:
        return str(system.ExportToWkt([f"FORMAT={dialect}", "MULTILINE=NO"]))
    except RuntimeError:
        return ""


def definitions(code: str) -> list[str]:
    crs = pyproj.CRS(code)
    if crs.is_compound:
        return [":".join(crs.sub_crs_list[0].to_authority() or ())]
    if len(crs.axis_info) > 2:
        flat = osr.SpatialReference()
        flat.SetFromUserInput(code)
        flat.DemoteTo2D(None)
        own = flat.GetAuthorityCode(None)
        return [f"{flat.GetAuthorityName(None)}:{own}" if own else exported(flat, "WKT1_GDAL")]
    system = osr.SpatialReference()
    system.SetFromUserInput(code)
    # Version 1 cannot tell the spherical form of this method from the ellipsoidal one.
    spherical = crs.is_projected and crs.coordinate_operation.method_code == "1027" and crs.ellipsoid.inverse_flattening
    wkt = "" if spherical else exported(system, "WKT1_GDAL")
    if not wkt or crs.is_projected and crs.coordinate_operation.method_name == "Orthographic (Spherical)":
        wkt = exported(system, "WKT2_2019")
    return [wkt, exported(system, "WKT1_ESRI")]


def write_systems(database: sqlite3.Connection) -> None:
    shards = defaultdict(list)
    names = []
    for authority, number, name in database.execute(
            f"SELECT auth_name, code, name FROM crs_view WHERE {AUTHORITIES}"
            " AND type IN ('projected', 'compound', 'geographic 2D', 'geographic 3D')"
            " ORDER BY deprecated, auth_name, code").fetchall():
        code = f"{authority}:{number}"
        texts = definitions(code)
        if texts[0]:
            shards[f"{authority}-{int(number) // 1000}"].append([code, *texts])
        if len(texts) == 2:
            names += [(each, code) for each in {key(name), *map(key, texts[1].split('"')[1:2])}]
    for shard, rows in shards.items():
        write(shard, sorted(rows))
    names.sort(key=itemgetter(0))
    write("names", names)


def replaced(database: sqlite3.Connection) -> Iterator[tuple[str, str]]:
    for (number,) in database.execute("SELECT code FROM crs_view WHERE auth_name = 'EPSG' AND deprecated ORDER BY 1"):
        system = osr.SpatialReference()
        system.ImportFromEPSG(int(number))
        if system.GetAuthorityCode(None) != str(number):
            yield f"EPSG:{number}", f"EPSG:{system.GetAuthorityCode(None)}"


def position_vector(pipeline: str) -> Optional[list[float]]:
    """The seven parameters that do what a pipeline does, if it needs no grid. They are small, so steps add up."""
    total = numpy.zeros(7)
    for step in pipeline.split(" step "):
        words = dict(word.partition("=")[::2] for word in step.split())
        if words["proj"] in ("helmert", "molobadekas"):
            shift, turn, pivot = (numpy.array([float(words.get(prefix + axis, 0)) for axis in "xyz"])
                                  for prefix in ("", "r", "p"))
            turn *= -1 if words.get("convention") == "coordinate_frame" else 1
            scale = float(words.get("s", 0))
            shift += pivot - (1 + scale / 1e6) * (pivot + numpy.cross(turn * ARC_SECOND, pivot))
            total += numpy.array([*shift, *turn, scale]) * (-1 if "inv" in words else 1)
        elif words["proj"] not in PLAIN_STEPS:
            return None
    return list(total)


def shifts(code: str) -> Iterator[str]:
    try:
        ways = TransformerGroup(code, "EPSG:4326").transformers
    except (pyproj.exceptions.ProjError, IndexError):
        return
    for way in sorted(ways, key=lambda way: (way.area_of_use is not None and "- offshore" in way.area_of_use.name,
                                             way.accuracy if way.accuracy >= 0 else math.inf)):
        values = None if "allpark" in way.description else position_vector(way.definition)
        if values is not None:
            yield " ".join(numbers([*(way.area_of_use.bounds if way.area_of_use else (-180, -90, 180, 90)), *values]))


def datums(database: sqlite3.Connection) -> Iterator[list[object]]:
    database.execute("CREATE TEMP TABLE aliases AS SELECT * FROM alias_name WHERE table_name = 'geodetic_datum'")
    for authority, number, name, geographic in database.execute(
            "SELECT auth_name, code, name, (SELECT auth_name || ':' || code FROM geodetic_crs"
            "  WHERE datum_auth_name = datum.auth_name AND datum_code = datum.code AND type = 'geographic 2D'"
            "  ORDER BY deprecated, auth_name, code)"
            f" FROM geodetic_datum datum WHERE {AUTHORITIES} ORDER BY deprecated, auth_name, code").fetchall():
        if geographic:
            system = osr.SpatialReference()
            system.SetFromUserInput(geographic)
            spelt = [re.findall(r'DATUM\["(.*?)"', exported(system, dialect)) for dialect in ("WKT1_GDAL", "WKT1_ESRI")]
            # An alias that two datums in use share, such as NAD83, would name the wrong one.
            aliases = [row[0] for row in database.execute(
                "SELECT alt_name FROM aliases own WHERE auth_name = ? AND code = ?"
                " AND NOT EXISTS (SELECT 1 FROM aliases JOIN geodetic_datum USING (auth_name, code)"
                "  WHERE alt_name = own.alt_name AND code <> own.code AND NOT deprecated)",
                (authority, number))]
            keys = {key(re.sub(r"^D_| ensemble$", "", each))
                    for each in [name, system.GetName(), *spelt[0], *spelt[1], *aliases]} - {""}
            prime = pyproj.CRS(geographic).prime_meridian
            yield ["|" + "|".join(sorted(keys)) + "|", f"{authority}:{number}", [*spelt[0], name][0],
                   *numbers([system.GetSemiMajor(), math.degrees(prime.longitude * prime.unit_conversion_factor)]),
                   *shifts(geographic)]


def proj_words() -> Iterator[tuple[str, str]]:
    for name in pyproj.get_ellps_map():
        ellipsoid = pyproj.Geod(ellps=name)
        yield f"ellps={name}", f"a={ellipsoid.a!r} f={ellipsoid.f!r}"
    for name in pyproj.get_prime_meridians_map():
        meridian = pyproj.CRS(f"+proj=longlat +ellps=WGS84 +pm={name}").prime_meridian
        yield f"pm={name}", f"pm={math.degrees(meridian.longitude * meridian.unit_conversion_factor):.12g}"
    for unit in pyproj.get_units_map(category="linear").values():
        if unit.proj_short_name:
            yield f"units={unit.proj_short_name}", f"to_meter={unit.conv_factor!r}"


def robinson() -> Iterator[list[str]]:
    project = pyproj.Proj("+proj=robin +R=1")
    shares = numpy.array([0.05, 0.35, 0.65, 0.95])
    for south in range(0, 90, 5):
        for values in project(numpy.full(4, math.degrees(1)), south + 5 * shares):
            yield numbers(numpy.polynomial.polynomial.polyfit(shares, values, 3).round(11))


def main() -> None:
    gdal.UseExceptions()
    osr.UseExceptions()
    warnings.simplefilter("ignore")
    TABLES.mkdir(parents=True, exist_ok=True)
    for old in TABLES.glob("*.tsv.gz"):
        old.unlink()
    database = sqlite3.connect(f"file:{pyproj.datadir.get_data_dir()}/proj.db?mode=ro", uri=True)
    write("robinson", robinson())
    write("proj-words", proj_words())
    write("replaced", replaced(database))
    gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
    write("datums", datums(database))
    write_systems(database)


if __name__ == "__main__":
    main()
