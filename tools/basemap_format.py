"""Writes one level of the built-in base map.

NAME.index holds big-endian 32-bit numbers: the steps per degree of the level's grid, and
then for each tile its west, south, east and north, its ring, its first point's x and y, and its volume, offset
and length. The tile is that stretch of NAME-VOLUME.bin, deflated.

A tile is a series of records, all in zigzag varints: the kind, the number of paths, and for each path its number
of points and each point's step from the point before it in the tile. A polygon's paths are its shell and its holes,
which are not closed.

Shapes are whole, and lie in the tile of their centre, whose bounds grow to hold them. The exception is land with a
long coast, each of whose rings is spread over consecutive tiles of one path. Those tiles come first and share a ring
number, which is negative for a hole of the shell before it, and 0 in all other tiles. A reader can so replace a
stretch of coast that it does not need by the straight line to the next tile's first point, without reading it.
"""
import struct
import zlib
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import Iterator

import numpy

from basemap_sources import Points

TILE_POINTS = 1500
VOLUME_BYTES = 1 << 18


class Kind(IntEnum):
    LAND = 0
    SPECK = 1
    LAKE = 2
    RIVER = 3
    STATE = 4
    BORDER = 5


@dataclass
class Record:
    kind: Kind
    paths: list[Points]


@dataclass
class Tile:
    records: list[Record]
    ring: int = 0


def varints(numbers: Points) -> bytes:
    zigzag = (numbers << 1) ^ (numbers >> 63)
    groups = zigzag[:, None] >> numpy.arange(0, 35, 7)
    needed = groups > 0
    needed[:, 0] = True
    return bytes((groups & 0x7F | (groups >= 0x80) << 7)[needed].astype(numpy.uint8))


def encoded(tile: Tile) -> bytes:
    numbers, last = [], numpy.zeros((1, 2))
    for record in tile.records:
        numbers.append([record.kind, len(record.paths)])
        for path in record.paths:
            numbers += [[len(path)], numpy.diff(path, axis=0, prepend=last).ravel()]
            last = path[-1:]
    plain = varints(numpy.concatenate(numbers).astype(numpy.int64))
    packers = [zlib.compressobj(9, strategy=way) for way in (zlib.Z_DEFAULT_STRATEGY, zlib.Z_HUFFMAN_ONLY)]
    return min((packer.compress(plain) + packer.flush() for packer in packers), key=len)


def stretches(path: Points, points: int) -> list[Points]:
    return [path[start:start + points + 1] for start in range(0, len(path) - 1, points)]


def tiled(records: list[Record]) -> Iterator[Tile]:
    """Halves the records across their longer side until each tile is small."""
    sizes = numpy.array([sum(len(path) + 1 for path in record.paths) for record in records])
    centres = numpy.array([(record.paths[0].min(axis=0) + record.paths[0].max(axis=0)) / 2 for record in records])
    pending = [numpy.arange(len(records))]
    while pending:
        members = pending.pop()
        members = members[centres[members, numpy.ptp(centres[members], axis=0).argmax()].argsort(kind="stable")]
        if len(members) == 1 or sizes[members].sum() <= 2 * TILE_POINTS:
            yield Tile(sorted((records[at] for at in members), key=lambda record: record.kind))
        else:
            pending += [members[len(members) // 2:], members[:len(members) // 2]]


def tiles(records: list[Record]) -> Iterator[Tile]:
    whole, ring = [], 0
    for record in records:
        if record.kind == Kind.LAND and len(record.paths[0]) > 2 * TILE_POINTS:
            for at, path in enumerate(record.paths):
                ring += 1
                for stretch in stretches(numpy.vstack([path, path[:1]]), TILE_POINTS):
                    yield Tile([Record(Kind.LAND, [stretch])], -ring if at else ring)
        else:
            whole.append(record)
    yield from tiled(whole)


def write(folder: Path, name: str, steps_per_degree: int, records: list[Record]) -> int:
    """Writes the files, and gives their size."""
    index, volumes = [steps_per_degree], [b""]
    for tile in tiles(records):
        data = encoded(tile)
        if len(volumes[-1]) + len(data) > VOLUME_BYTES:
            volumes.append(b"")
        points = numpy.vstack([record.paths[0] for record in tile.records])
        index += [*points.min(axis=0), *points.max(axis=0), tile.ring, *points[0],
                  len(volumes) - 1, len(volumes[-1]), len(data)]
        volumes[-1] += data
    size = (folder / f"{name}.index").write_bytes(struct.pack(f">{len(index)}i", *map(int, index)))
    return size + sum((folder / f"{name}-{at}.bin").write_bytes(volume) for at, volume in enumerate(volumes))
