"""Reads GSHHG and Natural Earth, in degrees, from where Debian's packages put them."""
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Iterator

import netCDF4
import numpy
from osgeo import ogr
from shapely import wkb
from shapely.geometry import LineString
from shapely.ops import linemerge

# An array of rows x, y.
Points = Any

BIN = 65535
TURN = 360 * BIN
SEA_SHORE, LAKE_SHORE, ISLAND_IN_LAKE = 1, 2, 3


@dataclass
class Shore:
    """An island, continent or lake. Longitudes run on past 180 degrees, so that it has no jump in it."""
    ring: Points
    square_metres: float
    is_river: bool
    holes: list["Shore"] = field(default_factory=list)


@dataclass
class Line:
    """A river or border. The lower its rank, the smaller the scale at which it shows."""
    points: Points
    rank: float


def binned(path: Path) -> tuple[dict[str, Any], list[Points]]:
    """The variables of one of GMT's files with bins of a degree, and its segments in 65,535ths of a degree."""
    with netCDF4.Dataset(path) as file:
        file.set_auto_mask(False)
        data = {name: variable[:] for name, variable in file.variables.items()}
    starts = data["Id_of_first_point_in_a_segment"]
    points = numpy.column_stack([data[f"Relative_{axis}_from_SW_corner_of_bin"].astype(numpy.uint16)
                                 for axis in ("longitude", "latitude")]).astype(numpy.int64)
    bins = numpy.repeat(numpy.arange(360 * 180), data["N_segments_in_a_bin"])
    corners = numpy.column_stack([bins % 360, 89 - bins // 360]) * BIN
    points += numpy.repeat(corners, numpy.diff(starts, append=len(points)), axis=0)
    return data, numpy.split(points, starts[1:])


def joined(segments: list[Points]) -> Points:
    """The ring that was cut into these segments. One round the pole is closed through it."""
    following = defaultdict(list)
    for segment in segments[1:]:
        following[segment[0, 0] % TURN, segment[0, 1]].append(segment)
    chain = [segments[0]]
    while candidates := following[chain[-1][-1, 0] % TURN, chain[-1][-1, 1]]:
        # Where a ring touches a bin's edge twice in one point, the loop comes first.
        candidates.sort(key=lambda each: bool((each[0] == each[-1]).all()))
        segment = candidates.pop()
        chain.append(segment + (chain[-1][-1] - segment[0]))
    ring = numpy.concatenate(chain) / BIN
    if any(following.values()) or (chain[0][0] - chain[-1][-1]).tolist() not in ([0, 0], [TURN, 0], [-TURN, 0]):
        raise ValueError(f"The shore at {ring[0]} does not close")
    if ring[0, 0] != ring[-1, 0]:
        # It is cut open at 180 degrees, where a meridian meets Antarctica's coast only once.
        cut = numpy.flatnonzero(ring[:, 0] % 360 == 180)[0]
        ring = numpy.vstack([ring[cut:], ring[:cut + 1] + (ring[-1] - ring[0]).round()])
        ring = numpy.vstack([ring, [ring[-1, 0], -90], [ring[0, 0], -90], ring[0]])
    return ring - [360 * round((ring[:, 0].min() + ring[:, 0].max()) / 720), 0]


def shores(share: Path) -> tuple[list[Shore], list[Shore]]:
    """The land, with Antarctica out to its ice front, and the lakes with their islands. The largest come first."""
    data, segments = binned(share / "gmt-gshhg/binned_GSHHS_f.nc")
    levels = data["Embedded_npts_levels_exit_entry_for_a_segment"] >> 6 & 7
    by_level: dict[int, dict[int, list[Points]]] = defaultdict(lambda: defaultdict(list))
    for segment, level, number in zip(segments, levels.tolist(), data["Id_of_GSHHS_ID"].tolist()):
        by_level[level][number].append(segment)
    areas = data["The_km_squared_area_of_polygons"].tolist()
    land, lakes, islands = (
        {number: Shore(joined(parts), abs(areas[number]) * 1e6, areas[number] < 0)
         for number, parts in sorted(by_level[level].items(), key=lambda item: -abs(float(areas[item[0]])))}
        for level in (SEA_SHORE, LAKE_SHORE, ISLAND_IN_LAKE))
    for number, island in islands.items():
        lakes[data["Id_of_parent_polygons"][number]].holes.append(island)
    return list(land.values()), list(lakes.values())


def merged(by_rank: dict[float, list[Points]]) -> list[Line]:
    return [Line(numpy.array(line.coords), rank)
            for rank, parts in sorted(by_rank.items())
            for whole in [linemerge([LineString(part) for part in parts if len(part) > 1])]
            for line in getattr(whole, "geoms", [whole])]


def detailed_rivers(share: Path) -> list[Line]:
    """GSHHG's permanent rivers, of ranks 1 to 4, which fit its lakes."""
    data, segments = binned(share / "gmt-gshhg/binned_river_f.nc")
    by_rank: dict[float, list[Points]] = defaultdict(list)
    for segment, rank in zip(segments, data["Hierarchial_level_of_a_segment"].tolist()):
        if 1 <= rank <= 4:
            by_rank[rank].append((segment - [TURN * (segment[:, 0].min() >= TURN // 2), 0]) / BIN)
    return merged(by_rank)


def features(share: Path, name: str) -> Iterator[Any]:
    source = ogr.Open(str(share / f"magics/10m/ne_10m_{name}.shp"))
    yield from (feature for feature in source.GetLayer() if feature.GetGeometryRef())


def paths(feature: Any) -> list[Points]:
    return [numpy.array(part.GetPoints())[:, :2]
            for part in ogr.ForceToMultiLineString(feature.GetGeometryRef().Clone())]


def natural_earth_lines(share: Path, name: str, rank: str | None, left_out: tuple[str, ...] = ()) -> list[Line]:
    by_rank: dict[float, list[Points]] = defaultdict(list)
    for feature in features(share, name):
        if feature["featurecla"] not in left_out:
            by_rank[feature[rank] if rank else 0] += paths(feature)
    return merged(by_rank)


def rivers(share: Path) -> list[Line]:
    return natural_earth_lines(share, "rivers_lake_centerlines", "scalerank")


def borders(share: Path) -> list[Line]:
    return natural_earth_lines(share, "admin_0_boundary_lines_land", None,
                               ("Overlay limit", "Lease limit", "ForgetMagics"))


def states(share: Path) -> dict[str, list[Line]]:
    """By country, in the pieces that they come in."""
    by_country: dict[str, list[Line]] = defaultdict(list)
    for feature in features(share, "admin_1_states_provinces_lines"):
        by_country[feature["adm0_a3"]] += [Line(path, feature["min_zoom"]) for path in paths(feature) if len(path) > 1]
    return by_country


def land(share: Path) -> list[Any]:
    """Natural Earth's own land, as polygons."""
    return [wkb.loads(bytes(part.ExportToWkb())).buffer(0) for feature in features(share, "land")
            for part in ogr.ForceToMultiPolygon(feature.GetGeometryRef().Clone())]
