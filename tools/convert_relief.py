#!/usr/bin/env python3
"""Make the built-in heights from ETOPO5 (NOAA, public domain).

usage: convert_relief.py SHARE FOLDER

SHARE is /usr/share with Debian's ferret-datasets installed. The script itself needs python3-netcdf4. FOLDER is the
resource folder org/cladeatlas/adapter/basemap/relief of geotools-adapter, whose files are replaced.

N.bin is a grid with N minutes between its points, from 180 degrees west and the south pole, in square tiles. It starts
with the offset of each tile, row by row, and of the file's end, as big-endian 32-bit numbers. A tile is deflated, and
has a byte for each point: its step from the point before it in the tile. A point is 64 plus twice the signed square
root of its height in metres, which is finest near the sea's level.
"""
import struct
import sys
import zlib
from itertools import accumulate
from pathlib import Path
from typing import Any

import netCDF4
import numpy

MINUTES = [5, 10, 20, 40, 80]
TILE = 135
SEA_LEVEL = 64

# Nothing is drawn of the sea below the shelf, and a flat floor takes no room.
DEEPEST = -1000


def etopo5(share: Path) -> Any:
    with netCDF4.Dataset(share / "ferret-vis/data/etopo5.cdf") as file:
        file.set_auto_mask(False)
        metres = file["ROSE"][:-1].astype(float)
    return numpy.roll(metres, metres.shape[1] // 2, axis=1).clip(DEEPEST)


def halved(metres: Any) -> Any:
    """Every other point, as a mean with its neighbours."""
    padded = numpy.pad(numpy.pad(metres, ((1, 1), (0, 0)), "edge"), ((0, 0), (1, 1)), "wrap")
    rows = (padded[:-2:2] + 2 * padded[1:-1:2] + padded[2::2]) / 4
    return (rows[:, :-2:2] + 2 * rows[:, 1:-1:2] + rows[:, 2::2]) / 4


def encoded(metres: Any) -> bytes:
    codes = (SEA_LEVEL + 2 * numpy.sign(metres) * numpy.sqrt(abs(metres))).round().astype(int)
    tiles = [zlib.compress(numpy.diff(codes[row:row + TILE, column:column + TILE].ravel(), prepend=0)
                           .astype(numpy.uint8).tobytes(), 9)
             for row in range(0, codes.shape[0], TILE) for column in range(0, codes.shape[1], TILE)]
    offsets = list(accumulate(map(len, tiles), initial=4 * (len(tiles) + 1)))
    return struct.pack(f">{len(offsets)}i", *offsets) + b"".join(tiles)


def convert(share: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    metres = etopo5(share)
    for minutes in MINUTES:
        print(f"{minutes}:", (folder / f"{minutes}.bin").write_bytes(encoded(metres)), "bytes")
        metres = halved(metres)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    convert(Path(sys.argv[1]), Path(sys.argv[2]))
