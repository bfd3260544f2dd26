#!/usr/bin/env python3
"""Make the built-in base map from Natural Earth's 1:10m countries (public domain).

usage: convert_countries.py COUNTRIES_10M_JSON COUNTRIES_BIN

The input is countries-10m.json of the npm package world-atlas 2.0.2. The output is four big-endian
doubles (the grid's steps and origin in x and y), then per polygon: its bounds, the length in bytes of
the rest, its number of rings, and per ring the number of points and each point's step from the one
before. All of these are zigzag varints on the input's own grid, so nothing is lost. Longitudes run on
past 180 degrees, and a ring round a pole is closed through it, so every polygon is one in the plane.
"""
import itertools
import json
import struct
import sys
from pathlib import Path
from typing import Iterable

Ring = list[tuple[int, int]]


def varints(numbers: Iterable[int]) -> bytes:
    encoded = bytearray()
    for number in numbers:
        zigzag = 2 * number if number >= 0 else -2 * number - 1
        while zigzag >= 0x80:
            encoded.append(zigzag & 0x7F | 0x80)
            zigzag >>= 7
        encoded.append(zigzag)
    return bytes(encoded)


def absolute(moves: list[list[int]]) -> Ring:
    return list(zip(itertools.accumulate(x for x, _ in moves), itertools.accumulate(y for _, y in moves)))


def joined(arcs: list[Ring], indices: list[int], turn: int) -> Ring:
    """The points of some arcs, each within half a turn of the one before."""
    ring: Ring = []
    for index in indices:
        for x, y in arcs[index] if index >= 0 else reversed(arcs[~index]):
            point = (x + turn * round((ring[-1][0] - x) / turn) if ring else x, y)
            if not ring or point != ring[-1]:
                ring.append(point)
    return ring


def planar(rings: list[Ring], south_pole: int) -> list[Ring]:
    """Antarctica becomes its coast, closed through the pole."""
    round_pole = [ring for ring in rings if ring[0] != ring[-1]]
    if not round_pole:
        return [ring for ring in rings if len(ring) >= 4] if len(rings[0]) >= 4 else []
    coast = max(round_pole, key=len)
    return [coast + [(coast[-1][0], south_pole), (coast[0][0], south_pole), coast[0]]]


def encoded_polygon(rings: list[Ring]) -> bytes:
    numbers = [len(rings)]
    for ring in rings:
        numbers.append(len(ring))
        for before, point in itertools.pairwise([(0, 0), *ring]):
            numbers += [point[0] - before[0], point[1] - before[1]]
    body = varints(numbers)
    xs, ys = zip(*rings[0])
    return varints([min(xs), min(ys), max(xs), max(ys), len(body)]) + body


def convert(source: Path, target: Path) -> None:
    topology = json.loads(source.read_text("utf-8"))
    step, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [absolute(arc) for arc in topology["arcs"]]
    turn, south_pole = round(360 / step[0]), int((-90 - origin[1]) // step[1])
    data = struct.pack(">4d", *step, *origin)
    for country in topology["objects"]["countries"]["geometries"]:
        for polygon in country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]:
            if rings := planar([joined(arcs, ring, turn) for ring in polygon], south_pole):
                data += encoded_polygon(rings)
    target.write_bytes(data)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    convert(Path(sys.argv[1]), Path(sys.argv[2]))
