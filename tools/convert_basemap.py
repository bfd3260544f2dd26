#!/usr/bin/env python3
"""Make the built-in base map from GSHHG (LGPL 3 or later) and Natural Earth (public domain).

usage: convert_basemap.py SHARE FOLDER

SHARE is /usr/share with Debian 12's gmt-gshhg-full and libmagics++-data installed. The script itself needs
python3-gdal, python3-netcdf4 and python3-shapely. FOLDER is the resource folder org/cladeatlas/adapter/basemap/earth
of geotools-adapter, whose files are replaced. basemap_format.py describes them.
"""
import sys
import warnings
from pathlib import Path
from typing import Any

import basemap_detail as detail
import basemap_format
import basemap_sources as sources
from basemap_detail import Areas, Level
from basemap_estuaries import estuaries
from basemap_format import Kind, Record
from basemap_states import Edges, whole

LEVELS = [
    Level(80, river_rank=4, state_rank=11, has_detailed_rivers=True),
    Level(220, river_rank=3, state_rank=9, has_detailed_rivers=True),
    Level(500, river_rank=9, state_rank=8),
    Level(1100, river_rank=7, state_rank=6.7),
    Level(2400, river_rank=5, state_rank=4.7),
    Level(5200, river_rank=4, state_rank=3),
    Level(11500, river_rank=2, state_rank=0),
    Level(25000, river_rank=-1, state_rank=0),
]
COARSEST_WITH_ESTUARIES = 2400

# In square metres. A state's border may end at such a lake.
LARGE_LAKE = 5e8

# A long line is stored in stretches, so that it does not widen its tile.
LINE_POINTS = 250


def polygon_records(kind: Kind, shapes: list[Any]) -> list[Record]:
    return [Record(kind, [ring[:-1] for ring in detail.rings(shape)]) for shape in shapes]


def line_records(kind: Kind, lines: list[sources.Points]) -> list[Record]:
    return [Record(kind, [stretch]) for line in lines for stretch in basemap_format.stretches(line, LINE_POINTS)]


class World:
    def __init__(self, share: Path) -> None:
        self.land, self.lakes = sources.shores(share)
        self.detailed_rivers = sources.detailed_rivers(share)
        self.rivers = sources.rivers(share)
        rough_land = sources.land(share)
        self.estuaries = estuaries(self.rivers, rough_land, self.land)
        self.borders = sources.borders(share)
        self.states = whole(sources.states(share), Edges(
            [part for shape in rough_land for part in detail.polygons(shape)],
            [line.points for line in self.borders]
            + [lake.ring for lake in self.lakes if lake.square_metres > LARGE_LAKE]))

    def records(self, level: Level) -> list[Record]:
        land, specks = detail.land_and_specks(self.land, level)
        # GSHHG's rivers have gaps where it draws them as lakes, and Natural Earth's do not.
        wide = [lake for lake in self.lakes if lake.is_river and level.has_detailed_rivers]
        wide += self.estuaries if level.tolerance <= COARSEST_WITH_ESTUARIES else []
        land, lakes = detail.opened(land, [shape for river in wide for shape in detail.generalised(river, level)])
        dry = Areas(land, 360 * level.steps_per_degree)
        # An estuary may have swallowed a lake.
        lakes += [lake for lake in detail.lakes(self.lakes, level) if dry.hold(lake.representative_point())]
        wet = Areas(lakes, 360 * level.steps_per_degree)
        rivers = detail.ranked(self.detailed_rivers if level.has_detailed_rivers else self.rivers,
                               level.river_rank, level)
        borders = detail.ranked(self.borders, 0, level)
        states = detail.ranked(self.states, level.state_rank, level)
        records = polygon_records(Kind.LAND, land) + polygon_records(Kind.LAKE, lakes)
        records += [Record(Kind.SPECK, [speck[None]]) for speck in specks]
        for kind, lines, met, water in ((Kind.RIVER, rivers, [], wet), (Kind.STATE, states, borders, wet),
                                        (Kind.BORDER, borders, [], None)):
            records += line_records(
                kind, detail.on_land(detail.reaching_the_coast(lines, met, dry, level), dry, water, level))
        return records


def convert(share: Path, folder: Path) -> None:
    world = World(share)
    folder.mkdir(parents=True, exist_ok=True)
    for old in [*folder.glob("*.index"), *folder.glob("*.bin")]:
        old.unlink()
    for level in LEVELS:
        name = f"{level.tolerance}m"
        print(f"{name}:", basemap_format.write(folder, name, level.steps_per_degree, world.records(level)), "bytes")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    warnings.filterwarnings("ignore", "STRtree will be changed")
    convert(Path(sys.argv[1]), Path(sys.argv[2]))
