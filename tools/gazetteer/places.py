"""Joins the sources into places that know what they lie within."""
import math
import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from shapely.geometry import Point, box
from shapely.ops import polylabel, unary_union
from shapely.strtree import STRtree

import sources

# Where a state's postal code is in everyday use.
CODED_STATES = ("AU", "BR", "CA", "US")
# Two sources mean one state if it has this share of the settlements of each.
AGREEMENT = 0.75


@dataclass(eq=False)
class Place:
    kind: str
    name: str
    longitude: float = 0
    latitude: float = 0
    size: float = 0
    within: list["Place"] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)
    foreign: list[str] = field(default_factory=list)
    parts: list[Any] = field(default_factory=list)
    # The island that has nearly all of a state. Its islets are not on it, so a patch does not inherit this.
    holder: "Place | None" = None

    def cover(self, polygons: list[Any], main: Any = None) -> "Place":
        self.parts = polygons
        self.size = sum(map(square_km, polygons))
        self.longitude, self.latitude = middle(main or max(polygons, key=square_km))
        return self


def key(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name.lower().replace("đ", "d").replace("ð", "d"))
    plain = re.sub(r"\b(province|provincia|state|region|department|departamento|district|prefecture|oblast|county"
                   r"|governorate|of|de|del)\b", "", plain)
    return re.sub("[^a-z0-9]", "", plain)


def parts(shape: Any) -> list[Any]:
    return list(getattr(shape, "geoms", [shape]))


def square_km(polygon: Any) -> float:
    return float(polygon.area * 111.2 ** 2 * math.cos(math.radians(polygon.centroid.y)))


def middle(polygon: Any) -> tuple[float, float]:
    """The centroid if that is well inside, and else the point furthest from the edge."""
    point, across = polygon.centroid, math.sqrt(polygon.area)
    if not polygon.contains(point) or polygon.boundary.distance(point) < across / 8:
        point = polylabel(polygon.simplify(across / 40), across / 30)
    point = point if polygon.contains(point) else polygon.representative_point()
    return point.x, point.y


def islands(land: list[Any]) -> list[Place]:
    """Each is the polygons under its points, with those of other countries that they touch."""
    index, found = STRtree(land), []
    for names, where in sources.own_table("islands.txt")[""].items():
        numbers = [float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", where)]
        if ".." in where:
            frame = box(numbers[1], numbers[0], numbers[3], numbers[2])
            own = [part for part in index.query(frame) if frame.contains(part)]
        else:
            points = [Point(x, y) for y, x in zip(numbers[::2], numbers[1::2])]
            own = [part for point in points for part in index.query(point) if part.contains(point)]
            if len(own) != len(points):
                raise ValueError(f"A point of {names} is not on land")
            for part in own:
                own += [other for other in index.query(part)
                        if not any(other is known for known in own) and other.intersects(part)]
                if sum(map(square_km, own)) > 1e6:
                    raise ValueError(f"{names} is no island")
        name, *others = names.split("|")
        found.append(Place("island", name, names=others).cover(parts(unary_union(own))))
    return found


def countries(share: Path, land: dict[str, list[Any]], named_islands: list[Place]) -> dict[str, Place]:
    table = sources.own_table("countries.txt")
    isles = STRtree([part for island in named_islands for part in island.parts])
    found = {}
    for row in [*sources.iso(share, "3166-1"), {"alpha_2": "XK", "alpha_3": "XKX", "name": "Kosovo"}]:
        code = row["alpha_2"]
        names = [row[column] for column in ("common_name", "name", "official_name") if column in row]
        found[code] = Place("country", table["shown"].get(code, names[0]), codes=[code, row["alpha_3"]],
                            foreign=[other for name in names[:2] for other in sources.translations(share, name)],
                            names=names + table["names"].get(code, "").split("|"))
        if code in land:
            largest = max(land[code], key=square_km)
            # Malaysia's main land is the peninsula, though it has more of Borneo.
            mainland = [part for part in land[code] if square_km(part) > square_km(largest) / 2
                        and not any(isle.contains(part.representative_point()) for isle in isles.query(part))]
            found[code].cover(land[code], max(mainland, key=square_km, default=largest))
    for code, territories in table["territories"].items():
        for territory in territories.split():
            found[territory].within.append(found[code])
    return found


def zones(by_code: dict[str, Place]) -> list[Place]:
    members: dict[str, list[Place]] = {}
    found = []
    for name, listed in sources.own_table("countries.txt")["zones"].items():
        members[name] = list(dict.fromkeys(country for item in listed.split("|") for country in
                                           members.get(item) or [by_code[code] for code in item.split()]))
        found.append(Place("zone", name, size=sum(country.size for country in members[name])))
        for country in members[name]:
            country.within.append(found[-1])
    return found


def divisions(names: dict[str, str], by_code: dict[str, Place], states: list[Place],
              settled: list[tuple[sources.Town, Place | None]]) -> dict[str, Place]:
    """GeoNames's states: each is one of Natural Earth's, or a new place that holds some or lies in one."""
    members = defaultdict(list)
    for town, state in settled:
        if town.division in names and town.country in by_code:
            members[town.division].append((town, state))
    own_names = sources.own_table("countries.txt")["states"]
    totals = Counter(state for _, state in settled)
    by_name = {(state.within[0], key(state.name)): state for state in states}
    found = {}
    for code, own in members.items():
        country, name = by_code[code[:2]], names[code]
        shares = Counter(state for _, state in own if state and state.within[0] is country)
        held = [state for state, count in shares.items() if count >= AGREEMENT * totals[state]]
        holder = [state for state, count in shares.items() if count >= AGREEMENT * len(own)]
        namesake = by_name.get((country, key(name)))
        if len(held) == 1 and held == holder and len(own) > 2 and namesake in (None, held[0]):
            place = held[0]
            place.names += [place.name, name]
            # GeoNames's are in English, but some say what kind of division they are.
            place.name = place.name if namesake else name
        elif namesake and len(held) < 2:
            place = namesake
            place.names.append(name)
        else:
            x, y = (sum(getattr(town, axis) for town, _ in own) / len(own) for axis in ("longitude", "latitude"))
            central = min((town for town, _ in own), key=lambda town: math.hypot(town.longitude - x, town.latitude - y))
            place = Place("state", name, central.longitude, central.latitude, within=[country])
            if len(held) > 1:
                place.size = sum(state.size for state in held)
                for state in held:
                    state.within.append(place)
            else:
                place.within += holder
        if f"{code[:2]} {name}" in own_names:
            place.name, *others = own_names[f"{code[:2]} {name}"].split("|")
            place.names += [name, *others]
        found[code] = place
    return found


def add_iso_states(share: Path, by_code: dict[str, Place], states: list[Place]) -> None:
    by_name = defaultdict(set)
    for state in states:
        for name in (state.name, *state.names):
            by_name[state.within[0], key(name)].add(state)
    for row in sources.iso(share, "3166-2"):
        country, own = row["code"].split("-")
        for state in by_name[by_code[country], key(row["name"])]:
            state.codes += [row["code"], own] if country in CODED_STATES else [row["code"]]
