"""Reads one page's files back with GDAL, and prints its sites in degrees and any faults as JSON."""
import json
import sys
from pathlib import Path

from osgeo import gdal, osr

gdal.UseExceptions()
stem = sys.argv[1]
degrees = osr.SpatialReference(osr.SRS_WKT_WGS84_LAT_LONG)
degrees.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
package = gdal.OpenEx(stem + ".gpkg")
result = {"faults": []}


def sites_of(layer):
    places = {}
    for feature in layer:
        point = feature.GetGeometryRef()
        point.TransformTo(degrees)
        places[feature["tip"]] = [round(point.GetX(), 4), round(point.GetY(), 4)]
    return places


def positions(coordinates):
    """Every run of positions in a GeoJSON geometry."""
    if coordinates and isinstance(coordinates[0], list):
        if isinstance(coordinates[0][0], list):
            for part in coordinates:
                yield from positions(part)
        else:
            yield coordinates


result["gpkg"] = sites_of(package.GetLayer("sites"))
for name in ("drawings", "basemap", "frames", "tree", "leaders", "sites", "labels"):
    for kind in ("shp", "geojson"):
        file = gdal.OpenEx(f"{stem}-{name}.{kind}")
        if len(list(file.GetLayer())) != len(package.GetLayer(name)):
            result["faults"].append(f"{name}.{kind} has another number of rows")
        if name == "sites":
            result[kind] = sites_of(file.GetLayer())
    result["faults"] += [f"no {name}.{kind}" for kind in ("cpg", "qml", "sld")
                         if not Path(f"{stem}-{name}.{kind}").stat().st_size]
    for feature in json.loads(Path(f"{stem}-{name}.geojson").read_text("utf-8"))["features"]:
        for run in positions((feature["geometry"] or {}).get("coordinates")):
            if any(abs(x) > 180 for x, _ in run):
                result["faults"].append(f"{name}.geojson runs past 180 degrees")
            if name == "leaders" and any(abs(a[0] - b[0]) > 180 for a, b in zip(run, run[1:])):
                result["faults"].append("a leader is not cut at 180 degrees")
print(json.dumps(result))
