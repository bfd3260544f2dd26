"""Keeps only those borders of states and provinces that do not end in mid-air, as many of Natural Earth's do."""
from collections import defaultdict
from typing import Any

from shapely.geometry import LineString, Point
from shapely.strtree import STRtree

from basemap_detail import Areas
from basemap_format import stretches
from basemap_sources import Line, Points, merged

# In degrees: how near an end must come to another state's border, and to a shore or a country's border.
TOUCHING = 0.005
NEAR = 0.04

# A country that loses more of its borders than this share would show provinces that do not exist.
MOST_LOST = 0.1


class Edges:
    """Where a border may end: at sea, or near a shore or one of some other lines."""

    def __init__(self, land: list[Any], paths: list[Points]) -> None:
        self.land = Areas(land, 0)
        self.others = STRtree([LineString(part) for path in paths for part in stretches(path, 64)])

    def hold(self, end: Any) -> bool:
        near = end.buffer(NEAR, 1)
        edges = [*self.land.edges.query_geoms(near), *self.others.query_geoms(near)]
        return any(edge.distance(end) < NEAR for edge in edges) or not self.land.hold(end)


def anchored(lines: list[Line], edges: Edges) -> set[int]:
    """Which lines are left when those with a loose end are taken away, again and again."""
    shapes = [LineString(line.points) for line in lines]
    index = STRtree(shapes)
    ends = [(at, {other for other in index.query_items(end.buffer(TOUCHING, 1))
                  if other != at and shapes[other].distance(end) < TOUCHING})
            for at, line in enumerate(lines) if not shapes[at].is_closed
            for end in map(Point, line.points[[0, -1]]) if not edges.hold(end)]
    kept = set(range(len(lines)))
    while loose := {at for at, met in ends if at in kept and not met & kept}:
        kept -= loose
    return kept


def whole(by_country: dict[str, list[Line]], edges: Edges) -> list[Line]:
    """Each line gets the lowest rank at which it, and nearly all that show with it, have no loose end."""
    by_rank: dict[float, list[Points]] = defaultdict(list)
    for lines in by_country.values():
        shown: set[int] = set()
        lines = sorted(lines, key=lambda line: line.rank)
        for rank in sorted({line.rank for line in lines}):
            lengths = [LineString(line.points).length for line in lines if line.rank <= rank]
            kept = anchored(lines[:len(lengths)], edges)
            if sum(lengths[at] for at in kept) >= (1 - MOST_LOST) * sum(lengths):
                by_rank[rank] += [lines[at].points for at in sorted(kept - shown)]
                shown |= kept
    return merged(by_rank)
