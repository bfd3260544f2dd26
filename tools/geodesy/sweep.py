#!/usr/bin/python3
"""Map three sites in many coordinate systems, and compare what is written with PROJ through GDAL.

usage: sweep.py sample|full|CODE,CODE... JAVA...

JAVA... starts org.cladeatlas.cli.Batch, as SweepTest does. Each system is given in several forms, as the sites' system
and as --crs. A case passes if the sites (in the GeoPackage, the shapefile and the GeoJSON) and the base map are within
1 m or the stated accuracy of the datum shift, or if a refusal or warning names the system. The sample has one system of
each method, in one form. The faults are printed, and then the counts as JSON.
"""
import json
import math
import random
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import warnings
from collections import Counter, defaultdict
from functools import cache
from operator import itemgetter
from pathlib import Path
from typing import Any, Optional

import numpy
import pyproj
from osgeo import gdal, ogr, osr
from pyproj.transformer import TransformerGroup

Point = tuple[float, float]

SEED = 1
FORMS = ["code", "prj", "gpkg"]
FURTHER_FORMS = ["wkt2", "proj"]
DIALECTS = {"prj": "WKT1_ESRI", "gpkg": "WKT1_GDAL", "wkt2": "WKT2_2019"}
PER_METHOD = {"Transverse Mercator": 30, "Lambert Conic Conformal (2SP)": 15, "geographic": 20}
ALWAYS = ["EPSG:6933", "ESRI:54017", "EPSG:5513", "EPSG:5514", "EPSG:8857", "EPSG:3857", "EPSG:27572", "EPSG:28992",
          "EPSG:31287", "EPSG:4312", "ESRI:54009", "ESRI:54030", "ESRI:102003", "ESRI:54042", "ESRI:54012",
          "EPSG:27700", "EPSG:2056", "EPSG:2163", "EPSG:4807", "EPSG:32661"]
LATITUDE_OF_ORIGIN, LONGITUDE_OF_ORIGIN = "8801", "8802"
EXCUSES = re.compile("datum shift|disagree|deprecated")
TIPS = "abc"
FEWEST_VERTICES = 20
SHARED_VERTICES = 5
# The default, and then widths in mm that bring other levels of detail.
WIDTHS = [0, 350, 90, 700, 50]


@cache
def system_of(text: str) -> Any:
    system = osr.SpatialReference()
    system.SetFromUserInput(text)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


WGS84 = system_of("EPSG:4326")


def moved(points: list[Point], source: Any, target: Any) -> list[Point]:
    # Without a time GDAL takes the year 0, since when the continents have moved.
    timeless = [(x, y, 0, math.inf) for x, y in points]
    return [point[:2] for point in osr.CoordinateTransformation(source, target).TransformPoints(timeless)]


def metres_per_unit(system: Any) -> float:
    return float(system.GetAngularUnits() * 6378137 if system.IsGeographic() else system.GetLinearUnits())


def by_method() -> dict[str, list[str]]:
    """The codes of the Earth's systems in a seeded order, with the deprecated ones and then ESRI's last."""
    database = sqlite3.connect(f"file:{pyproj.datadir.get_data_dir()}/proj.db?mode=ro", uri=True)
    rows = database.execute(
        "SELECT crs.deprecated, crs.auth_name, crs.code, coalesce(method_name, text_definition) FROM projected_crs crs"
        " LEFT JOIN conversion ON (conversion.auth_name, conversion.code) = (conversion_auth_name, conversion_code)"
        " WHERE crs.auth_name = 'EPSG' OR (crs.auth_name = 'ESRI' AND crs.code + 0 < 103800)"
        " UNION SELECT deprecated, auth_name, code, 'geographic' FROM geodetic_crs"
        " WHERE auth_name = 'EPSG' AND type = 'geographic 2D' ORDER BY 2, 3").fetchall()
    random.Random(SEED).shuffle(rows)
    methods = defaultdict(list)
    for _, authority, number, method in sorted(rows, key=itemgetter(0, 1)):
        methods[re.sub(r'.*PROJECTION\["(.*?)".*', r"\1", method)].append(f"{authority}:{number}")
    return methods


def spread(west: float, south: float, east: float, north: float) -> list[Point]:
    width = (east - west) % 360 or 360
    return [((west + width * across + 180) % 360 - 180, south + (north - south) * up)
            for across, up in ((0.31, 0.36), (0.52, 0.71), (0.69, 0.43))]


def places_in(code: str) -> list[Point]:
    """Three places well within the system's area of use, or round its origin if it shows only a part of that."""
    places = spread(*pyproj.CRS(code).area_of_use.bounds)
    system = system_of(code)
    if can_show(system, places):
        return places
    stated = {parameter.code: parameter.value for parameter in pyproj.CRS(code).coordinate_operation.params}
    north, east = stated.get(LATITUDE_OF_ORIGIN, 0), stated.get(LONGITUDE_OF_ORIGIN, 0)
    return spread(east - 30, max(-90, north - 30), east + 30, min(90, north + 30))


def can_show(system: Any, places: list[Point]) -> bool:
    try:
        return bool(numpy.isfinite(moved(places, WGS84, system)).all())
    except (RuntimeError, TypeError):
        return False


def stated_accuracy(code: str, places: list[Point]) -> float:
    """That of our shift at the worst of the places. Where PROJ has a grid instead, that is off by its own."""
    try:
        ways = TransformerGroup(pyproj.CRS(code).geodetic_crs, "EPSG:4326").transformers
    except IndexError:
        return 0
    stated = [way for way in ways if way.accuracy >= 0 and way.area_of_use]
    return max(sum(min((float(way.accuracy) for way in stated
                        if holds(way.area_of_use, place) and ("grids=" in way.definition) == gridded), default=0)
                   for gridded in (False, True))
               for place in places)


def holds(area: Any, place: Point) -> bool:
    return bool(area.south <= place[1] <= area.north
                and (place[0] - area.west) % 360 <= ((area.east - area.west) % 360 or 360))


def write_layer(file: Path, system: Any, points: list[Point]) -> None:
    source = ogr.GetDriverByName("GPKG" if file.suffix == ".gpkg" else "ESRI Shapefile").CreateDataSource(str(file))
    layer = source.CreateLayer("sites", system, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
    layer.CreateField(ogr.FieldDefn("name"))
    for tip, (x, y) in zip(TIPS, points):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["name"] = tip
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({x!r} {y!r})"))
        layer.CreateFeature(feature)


def write_table(file: Path, points: list[Point]) -> Path:
    file.write_text("name,x,y\n" + "".join(f"{tip},{x:.9f},{y:.9f}\n" for tip, (x, y) in zip(TIPS, points)))
    return file


def read_sites(file: Path) -> tuple[Any, list[Point]]:
    source = ogr.Open(str(file))
    layer = source.GetLayer("sites") or source.GetLayer()
    points = {feature["tip"]: feature.GetGeometryRef().GetPoint_2D() for feature in layer}
    return layer.GetSpatialRef().Clone(), [points[tip] for tip in TIPS]


def read_land(result: Path) -> list[Any]:
    source = ogr.Open(str(result / "atlas.gpkg"))
    return [feature.GetGeometryRef().Clone() for feature in source.GetLayer("basemap")
            if feature["drawing"] == 0 and feature["kind"] == "land"]


def vertices(polygons: list[Any]) -> list[Point]:
    return [point for polygon in polygons for ring in polygon for point in ring.GetPoints()]


def clearly_on_land(land: list[Any], sites: list[Point]) -> list[Optional[bool]]:
    """None for a site near the edge of a polygon."""
    margin = math.dist(sites[0], sites[2]) / 50
    points = [ogr.CreateGeometryFromWkt(f"POINT({x!r} {y!r})") for x, y in sites]
    near = [[polygon for polygon in land if polygon.Distance(point) < margin] for point in points]
    return [None if any(polygon.Boundary().Distance(point) < margin for polygon in polygons) else bool(polygons)
            for point, polygons in zip(points, near)]


class Cladeatlas:
    """One Java that runs command after command."""

    def __init__(self, java: list[str], folder: Path) -> None:
        self.process = subprocess.Popen(java, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        self.tree = folder / "tree.nwk"
        self.tree.write_text("((a,b),c);")

    def map(self, result: Path, *options: object) -> tuple[int, str]:
        assert self.process.stdin and self.process.stdout
        shutil.rmtree(result, ignore_errors=True)
        words = ["map", "--tree", self.tree, "--out", result, "--figures", "none", "--page-layout", "filtered",
                 "--max-pages", 1, "--graticule", "none", "--quiet", *options]
        print(*words, sep="\t", file=self.process.stdin, flush=True)
        status, _, message = self.process.stdout.readline().partition("\t")
        return int(status), message.strip()


class Truth:
    """Where the sites and the base map are. The latter is taken from maps in the automatic projection."""

    def __init__(self, code: str, program: Cladeatlas, folder: Path) -> None:
        self.number = code.partition(":")[2]
        self.places = places_in(code)
        self.tolerance = max(1, stated_accuracy(code, self.places))
        self.table = write_table(folder / "degrees.csv", self.places)
        self.program = program
        self.reference = cache(self.draw)

    def draw(self, width: int) -> tuple[list[Point], list[Optional[bool]]]:
        """The vertices of the coast near the middle of a map, and which of its sites are on land."""
        result = self.table.with_name("reference")
        status, message = self.program.map(result, "--sites", self.table, "--per-page", "none",
                                           *(["--width", width] if width else []))
        assert status == 0, message
        system, sites = read_sites(result / "atlas.gpkg")
        land = read_land(result)
        middle = numpy.mean(sites, axis=0)
        nearest = sorted(set(vertices(land)), key=lambda point: math.dist(point, middle))[:300]
        return moved(nearest, system, WGS84) if nearest else [], clearly_on_land(land, sites)

    def error_in(self, system: Any, sites: list[Point]) -> float:
        return max(map(math.dist, moved(self.places, WGS84, system), sites)) * metres_per_unit(system)

    def base_map_error(self, system: Any, land: list[Any], sites: list[Point]) -> Optional[float]:
        """Maps at one level of detail share many vertices of a coast, and those must coincide."""
        coast, on_land = self.reference(0)
        if any({one, other} == {True, False} for one, other in zip(on_land, clearly_on_land(land, sites))):
            return math.inf
        drawn = numpy.unique(numpy.array([complex(*point) for point in vertices(land)]))
        if min(len(drawn), len(coast)) < FEWEST_VERTICES:
            return None
        error = math.inf
        for width in WIDTHS:
            if error > self.tolerance and len(coast := self.reference(width)[0]) >= SHARED_VERTICES:
                gaps = sorted(float(abs(drawn - complex(*point)).min()) for point in moved(coast, WGS84, system))
                error = min(error, gaps[SHARED_VERTICES - 1] * metres_per_unit(system))
        return error


@cache
def text_of(code: str, form: str) -> str:
    """Empty if GDAL cannot put the system in that form, or cannot read it back."""
    try:
        system = system_of(code)
        text = code if form == "code" else str(system.ExportToProj4()) if form == "proj" else str(
            system.ExportToWkt([f"FORMAT={DIALECTS[form]}", "MULTILINE=NO"]))
        return text if system_of(text) else ""
    except RuntimeError:
        return text_of(code, "wkt2") if form == "gpkg" else ""


def shapefile(file: Path, prj: str, points: list[Point]) -> Path:
    file.unlink(missing_ok=True)
    write_layer(file, None, points)
    file.with_suffix(".prj").write_text(prj)
    return file


def prepare(code: str, form: str, role: str, truth: Truth, folder: Path) -> tuple[Any, list[object]]:
    """Writes a case's files, and returns the system as GDAL reads it from them, and the options."""
    text = text_of(code, form)
    # In a file GDAL also goes by the code or the name, and the text alone may say less.
    system = system_of(code if (form, role) == ("gpkg", "sites") else text)
    if form == "prj":
        source = ogr.Open(str(shapefile(folder / "empty.shp", text, [])))
        system = source.GetLayer().GetSpatialRef().Clone()
    if role == "crs":
        return system, ["--sites", truth.table, "--crs", text]
    points = moved(truth.places, WGS84, system) if can_show(system, truth.places) else [(0, 0), (1, 2), (2, 1)]
    if form in ("code", "proj"):
        return system, ["--sites", write_table(folder / "sites.csv", points), "--sites-crs", text]
    if form != "gpkg":
        return system, ["--sites", shapefile(folder / "sites.shp", text, points)]
    file = folder / "sites.gpkg"
    file.unlink(missing_ok=True)
    write_layer(file, system, points)
    return system, ["--sites", file]


def keeps_code(asked: Any, written: Any) -> bool:
    """A code is owed unless the system is 3D, or its text says something else than the code."""
    number = asked.GetAuthorityCode(None)
    return bool(number in (None, written.GetAuthorityCode(None)) or asked.GetAxesCount() > 2
                or asked.ExportToProj4() != system_of(f"{asked.GetAuthorityName(None)}:{number}").ExportToProj4())


def errors_of(result: Path, kinds: list[str], asked: Optional[Any], truth: Truth) -> dict[str, float]:
    written, sites = read_sites(result / "atlas.gpkg")
    system = asked or written
    errors = {"coordinates": truth.error_in(system, sites), "gpkg": truth.error_in(written, sites)}
    for kind in kinds:
        errors[kind] = truth.error_in(*read_sites(result / f"pages/page-01-sites.{kind}"))
    base_map = truth.base_map_error(system, read_land(result), sites)
    if base_map is not None:
        errors["base map"] = base_map
    if written.GetAuthorityCode(None) != truth.number and not keeps_code(system, written):
        errors["code"] = math.inf
    return errors


def judge(code: str, form: str, role: str, truth: Truth, program: Cladeatlas, folder: Path) -> list[str]:
    """The verdict, and then any further facts to be counted."""
    system, options = prepare(code, form, role, truth, folder)
    # Sites keep their coordinates, so only the GeoJSON shows what place they were taken for.
    kinds = ["shp", "geojson"] if role == "sites" else ["shp"]
    result = folder / "result"
    status, message = program.map(result, *options, "--per-page", ",".join(kinds))
    text = text_of(code, form)
    names = [code, system.GetName()[:30], (text.split('"') * 2)[1][:30]]
    if status == 2 and any(name in message for name in names):
        return ["refused"]
    asked = None if role == "sites" and system.IsGeographic() else system
    try:
        errors = errors_of(result, kinds, asked, truth) if status == 0 else {message: math.inf}
    except (RuntimeError, TypeError, AttributeError) as failure:
        errors = {f"GDAL failed: {failure}": math.inf}
    wrong = {what: error for what, error in errors.items() if not error <= truth.tolerance}
    if not wrong:
        return ["within 1 m" if max(errors.values()) <= 1 else "within the shift's accuracy",
                *(["base maps measured"] if "base map" in errors else [])]
    told = json.loads((result / "report.json").read_text())["warnings"] if status == 0 else []
    if any(name in warning and EXCUSES.search(warning) for warning in told for name in names):
        return ["warned"]
    print(f"{code} as {form} for --{role}: {wrong}, where {truth.tolerance} m is allowed", flush=True)
    return ["faults"]


def plan(extent: str) -> dict[str, list[str]]:
    """The forms in which each system is tried."""
    forms = FORMS + FURTHER_FORMS
    if extent not in ("sample", "full"):
        return dict.fromkeys(extent.split(","), forms)
    chance = random.Random(SEED)
    chosen = {}
    for method, codes in sorted(by_method().items()):
        if extent == "sample":
            chosen[codes[0]] = [chance.choice([form for form in forms if text_of(codes[0], form)])]
        else:
            chosen |= dict.fromkeys(codes[:PER_METHOD.get(method, 4)], FORMS) | {codes[0]: forms}
    return chosen | dict.fromkeys(ALWAYS if extent == "full" else [], forms)


def main() -> int:
    gdal.UseExceptions()
    osr.UseExceptions()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.SetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF")
    warnings.simplefilter("ignore")
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        program = Cladeatlas(sys.argv[2:], folder)
        for code, forms in plan(sys.argv[1]).items():
            truth = Truth(code, program, folder)
            counts["systems"] += 1
            for form in (form for form in forms if text_of(code, form)):
                for role in ("sites", "crs"):
                    counts.update(["cases", *judge(code, form, role, truth, program, folder)])
        program.process.communicate()
    print(json.dumps(counts))
    return 1 if counts["faults"] else 0


if __name__ == "__main__":
    sys.exit(main())
