"""Every declared option is in the toolbox, and has its effect when given there."""
import inspect
import json
import os
import re
import sys
from pathlib import Path

from osgeo import gdal
from qgis.core import (QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProcessingContext,
                       QgsProcessingException, QgsProcessingParameterDefinition, QgsVectorLayer)

from toolbox_case import BOOK, DATA, FIGURE, MAP, PLUGINS, ToolboxCase, algorithm, main, project

DECLARED = json.loads((PLUGINS / "cladeatlas" / "options.json").read_text("utf-8"))
NOT_IN_THE_TOOLBOX = {"layer": "QGIS's picker already names one layer or sheet"}
PICKERS = {"column": "field", "column_or_text": "field", "crs": "crs", "extent": "extent", "files": "multilayer",
           "layers": "multilayer", "choice": "enum", "choices": "enum"}
EXAMPLE = [line.split(",") for line in (DATA / "example.csv").read_text("utf-8").splitlines()[1:]]
DATED = ("((A_x[&place=p,lon=2,lat=48]:1,B_x[&place=q,lon=4,lat=50]:1)99:2,"
         "((C_x[&place=r,lon=10,lat=52]:1,D_x[&place=s,lon=12,lat=45]:1)80:1,E_x[&place=t,lon=20,lat=47]:2)50:1);")


def name_of(option):
    return option["name"].upper().replace("-", "_")


def pick(name, *choices, command=MAP):
    positions = [algorithm(command).parameterDefinition(name).options().index(choice) for choice in choices]
    return {name: positions if algorithm(command).parameterDefinition(name).allowMultiple() else positions[0]}


def memory_layer(definition, name, rows):
    layer = QgsVectorLayer(definition, name, "memory")
    for shape, *cells in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes(cells)
        layer.dataProvider().addFeature(feature)
    return project.addMapLayer(layer).id()


class Dialogs(ToolboxCase):
    def test_each_option_is_offered_in_its_place_or_has_a_reason(self):
        for command, made in (("map", algorithm(MAP)), ("book", algorithm(BOOK)), ("figure", algorithm(FIGURE))):
            for option in DECLARED[command]:
                with self.subTest(command=command, option=option["name"]):
                    parameter = made.parameterDefinition(name_of(option))
                    self.assertEqual(parameter is None, option["name"] in NOT_IN_THE_TOOLBOX)
                    if parameter:
                        advanced = parameter.flags() & QgsProcessingParameterDefinition.FlagAdvanced
                        self.assertEqual(not advanced, option["common"])
                        self.assertEqual(parameter.type(), PICKERS.get(option["kind"], parameter.type()))

    def test_each_option_is_run_below(self):
        runs = inspect.getsource(Effects)
        names = {name_of(option) for options in DECLARED.values() for option in options
                 if option["name"] not in NOT_IN_THE_TOOLBOX}
        self.assertEqual({name for name in names if not re.search(rf'\b{name}(_TEXT)?=|pick\("{name}"', runs)}, set())

    def test_choices_keep_the_positions_that_models_have_stored(self):
        for name, choices in {"SIDE": "top bottom left right best", "COLORING": "clades free",
                              "PAGE_LAYOUT": "sliding fixed filtered", "MULTI_SITE": "all central"}.items():
            offered = algorithm(MAP).parameterDefinition(name).options()
            self.assertEqual(offered[:len(choices.split())], choices.split())

    def arguments(self, name=MAP, **changes):
        made, context = algorithm(name), QgsProcessingContext()
        context.setProject(project)
        call = sys.modules["cladeatlas.parameters"].Call(made, self.values(**changes), context)
        return [argument for option in made.options for argument in option.arguments(call)]

    def test_an_untouched_dialog_passes_no_option(self):
        for name in (MAP, BOOK, FIGURE):
            defaults = {each.name(): each.defaultValue() for each in algorithm(name).parameterDefinitions()}
            self.assertEqual(self.arguments(name, **defaults), [])
            self.assertEqual(self.arguments(name), [])

    def test_a_word_or_a_file_is_typed_or_picked(self):
        font = self.file("my.ttf", "")
        self.assertEqual(self.arguments(FONT="Arial"), [("--font", "Arial")])
        self.assertEqual(self.arguments(FONT=os.path.relpath(font)), [("--font", font)])
        self.assertEqual(self.arguments(FIGURE, FONT_FILE=font), [("--font", font)])
        with self.assertRaisesRegex(QgsProcessingException, "Clear one"):
            self.arguments(FONT="Arial", FONT_FILE=font)

    def test_several_columns_or_conditions_may_come_as_a_list(self):
        self.assertEqual(self.arguments(TRAITS=["a", "b"], TRAITS_TEXT="K*"), [("--traits", "a,b,K*")])
        self.assertEqual(self.arguments(WHERE=["a=1", "b=2"]), [("--where", "a=1"), ("--where", "b=2")])

    def test_a_missing_layer_is_not_passed_over(self):
        with self.assertRaisesRegex(QgsProcessingException, "cannot open"):
            self.arguments(BASEMAP=[str(DATA / "example.gpkg"), str(self.scratch / "missing.gpkg")])

    def test_an_extent_is_given_in_the_system_that_the_program_expects(self):
        project.setCrs(QgsCoordinateReferenceSystem("EPSG:3035"))
        self.assertEqual(self.arguments(EXTENT="-30,40,30,70"), [("--extent", "-30.0,30.0,40.0,70.0")])
        (_, box), = self.arguments(EXTENT="-1113194.9,1113194.9,0,1118890 [EPSG:3832]")
        self.assertEqual([round(float(side)) for side in box.split(",")], [140, 0, 160, 10])
        (_, box), = self.arguments(EXTENT="2226389.8,4452779.6,0,1118890 [EPSG:3832]")
        self.assertEqual([round(float(side)) for side in box.split(",")], [170, 0, -170, 10])


class Effects(ToolboxCase):
    """Each run takes options whose effects can be told apart."""

    def values(self, **changes):
        return super().values(**{"FIGURES": [], "PER_PAGE": [], **changes})

    def test_pages_and_files(self):
        run = self.succeed(MAX_PAGES=2, TRADEOFF=True, OVERWRITE=True, TITLE="-Łódź 李", WIDTH=300,
                           **pick("SIDE", "left"), **pick("COLORING", "free"), **pick("PAGE_LAYOUT", "filtered"),
                           **pick("FIGURES", "svg", "pdf", "html"), **pick("PER_PAGE", "geojson"),
                           SITES=str(DATA / "example.csv"), HTML_COLUMNS="city")
        self.assertEqual((run.report["side"], run.report["coloring"], run.results["PAGES"]), ("left", "free", 2))
        self.assertEqual(run.report["tradeoff"][1], run.results["CROSSINGS"])
        self.assertEqual(run.query("SELECT title, round(width_mm) FROM drawings WHERE drawing = 0"), [("-Łódź 李", 300)])
        self.assertEqual(run.query("SELECT count(DISTINCT frame_wkt) FROM drawings"), [1])
        self.assertLessEqual({"overview.svg", "atlas.pdf", "pages/page-01-sites.geojson"}, set(run.report["files"]))
        self.assertIn("graticule", run.query("SELECT kind FROM basemap_lines"))
        self.assertIn("Quimper", Path(run.results["HTML"]).read_text("utf-8"))
        self.assertNotIn("longitude", Path(run.results["HTML"]).read_text("utf-8"))
        self.assertFalse({"overview.png", "pages/page-01.gpkg"} & set(run.report["files"]))

    def test_lettering(self):
        run = self.succeed(FONT="Liberation Sans", FONT_SIZE=11, TREE_SHARE=50, WIDTH=200, **pick("SIDE", "left"),
                           **pick("TIP_LABELS", "none"), **pick("FIGURES", "svg"))
        picture = (run.folder / "overview.svg").read_text("utf-8")
        self.assertIn("Liberation Sans", picture)
        self.assertEqual(set(re.findall(r'font-size="([^"]+)"', picture)), {"11"})
        self.assertNotIn("Breton", picture)
        tree, frame = (run.features("frames", f"drawing = 0 AND kind = '{kind}'")[0].boundingBox().width()
                       for kind in ("tree", "map"))
        self.assertAlmostEqual(tree / (tree + frame), 0.5, delta=0.03)

    def test_cells_order_and_support(self):
        sites = self.file("s.csv", "name,lon,lat,kind,K1,K2\n" + "".join(
            f"{name}_x,{at},{45 + at % 2},{'pq'[at % 2]},1,3\n" for at, name in enumerate("ABCDE")))
        run = self.succeed(TREE=self.file("t.nwk", re.sub(r"\[.*?]", "", DATED)), SITES=sites, TRAITS="kind", BARS="K*",
                           MIN_SUPPORT=90, **pick("TIP_ORDER", "ladder"))
        self.assertEqual(run.query("SELECT value FROM cells WHERE drawing = 0 AND tip = 'B_x'"), ["q", "0.25", "0.75"])
        self.assertEqual(run.query("SELECT tip FROM labels WHERE drawing = 0 ORDER BY rank"),
                         ["C_x", "D_x", "E_x", "A_x", "B_x"])

    def test_names_of_places_for_coordinates(self):
        towns = self.file("towns.csv", "name,town\nBreton,Quimper\nWelsh,Aberystwyth\nIrish,Tralee\n")
        run = self.succeed(SITES=towns, PLACE_FIELD="town")
        self.assertEqual(run.query("SELECT DISTINCT precision FROM sites"), ["town"])

    def test_names_on_the_map(self):
        run = self.succeed(SITES=str(DATA / "example.csv"), SITE_LABEL="city", PAGE_TITLE="city",
                           **pick("PLACE_NAMES", "none"))
        self.assertIn("Quimper", run.query("SELECT text FROM notes WHERE kind = 'site'"))
        self.assertEqual(run.query("SELECT DISTINCT kind FROM basemap_points"), ["graticule"])
        self.assertIn("--page-title", self.refusal(PAGE_TITLE_TEXT="missing", OVERWRITE=True))

    def test_solvers(self):
        self.assertFalse(self.succeed(TIME_LIMIT=0, MAX_PAGES=2, **pick("COLORING", "free")).results["OPTIMAL"])
        self.assertIn("--method", self.refusal(**pick("METHOD", "dp"), **pick("COLORING", "free"), OVERWRITE=True))
        tangled = self.succeed(OVERWRITE=True).report["total_crossings"]
        self.assertLess(self.succeed(**pick("ORDER", "crossings"), OVERWRITE=True).report["total_crossings"], tangled)

    def test_a_plain_table_with_a_second_one_and_its_looks(self):
        places = self.file("places.csv", "city;a;b\n" + "".join(f"{city};{x};{y}\n" for _, city, y, x in EXAMPLE))
        kinds = memory_layer("None?field=name:string&field=city:string&field=half:string", "kinds",
                             [("", name, city, "ab"[name > "G"]) for name, city, _, _ in EXAMPLE])
        run = self.succeed(SITES=places, TABLE=[kinds], NAME_FIELD_TEXT="{name}", X_FIELD="a", Y_FIELD="b",
                           COLOR_BY_TEXT="half", COLORS_TEXT="a=#112233,b=#445566", LABEL="city", TITLE="''",
                           NO_KEY=True, SUPPORT=True, MIN_GAP=4, CRS="EPSG:3035", **pick("GRATICULE", "none"),
                           EXTENT="-30,40,30,70 [EPSG:4326]", **pick("LEADERS", "elbow"), **pick("SIDE", "top"),
                           RELIEF="none")
        self.assertEqual(run.query("SELECT DISTINCT color FROM leaders ORDER BY 1"), ["#112233", "#445566"])
        self.assertEqual(run.query("SELECT DISTINCT text FROM labels WHERE tip = 'Breton'"), ["Quimper"])
        self.assertFalse(run.query("SELECT title FROM drawings WHERE drawing = 0")[0])
        self.assertIn("Celtic", run.query("SELECT text FROM tree"))
        self.assertEqual(run.report["crs"], "EPSG:3035")
        self.assertGreater(run.features("frames", "drawing = 0 AND kind = 'map'")[0].boundingBox().width(), 6e6)
        self.assertEqual(max(len(line.asPolyline()) for line in run.features("leaders", "drawing = 0")), 3)
        self.assertNotIn("graticule", run.query("SELECT kind FROM basemap_lines"))
        self.assertNotIn("shelf", run.query("SELECT kind FROM basemap"))
        ports = run.query("SELECT drawing, size FROM labels WHERE drawing > 0 GROUP BY 1 HAVING count(*) > 1")
        for drawing, size in ports:
            xs = sorted(port.asPoint().x() for port in run.features("labels", f"drawing = {drawing}"))
            self.assertGreater(min(right - left for left, right in zip(xs, xs[1:])), 3.9 * size)
        self.assertTrue(ports)
        self.assertEqual(run.query("SELECT text FROM sheet_text WHERE text IN ('a', 'b')"), [])

    def test_a_tree_that_has_its_own_coordinates(self):
        trees = self.file("outtree", "(x,y);\n" + DATED)
        run = self.succeed(SITES=None, TREE=trees, TREE_INDEX=2, X_FIELD_TEXT="lat", Y_FIELD_TEXT="lon",
                           CRS="EPSG:4326", TIME_AXIS=True, TIME_AXIS_TEXT="2020", SUPPORT_DOTS="70,95",
                           DROP="@" + self.file("drop.txt", "E_x\n"), **pick("LABEL_STYLE", "raw"))
        self.assertEqual(sorted(run.query("SELECT text FROM labels WHERE drawing = 0")), ["A_x", "B_x", "C_x", "D_x"])
        self.assertEqual(run.features("sites", "drawing = 0 AND tip = 'A_x'")[0].asWkt(3), "Point (48 2)")
        self.assertIn("2020", run.query("SELECT text FROM tree"))
        self.assertEqual(run.query("SELECT count(*) FROM notes WHERE drawing = 0 AND kind LIKE '%support%'"), [2])

    def test_matching_and_editing_the_tree(self):
        rows = [(f"POLYGON(({x} {y}, {x + 9000} {y}, {x} {y + 9000}, {x} {y}))", key, group) for x, y, key, group in (
            (0, 0, "p", "u"), (5e4, 9e4, "q", "u"), (3e5, 0, "r", "v"), (4e5, 2e5, "s", "w"), (6e5, 3e5, "s", "w"),
            (9e5, 5e5, "s", "w"))]
        sites = memory_layer("Polygon?crs=EPSG:3035&field=key:string&field=group:string", "ranges", rows)
        given = dict(SITES=sites, TREE=self.file("t.nwk", DATED), TIP_KEY="place", NAME_FIELD="key")
        self.assertIn("E_x", self.refusal(**given, STRICT=True))
        run = self.succeed(**given, SITES_CRS=QgsCoordinateReferenceSystem("EPSG:3857"), KEEP_UNPLACED=True, ROOT="E_x",
                           COLLAPSE_BY="group", BRANCH_LENGTHS=True, **pick("MULTI_SITE", "central"))
        self.assertEqual(run.report["crs"], "EPSG:3857")
        self.assertEqual([run.query(f"SELECT count(*) FROM {layer} WHERE drawing = 0")[0]
                          for layer in ("labels", "leaders")], [4, 3])
        self.assertRegex((run.folder / "tree.nwk").read_text(), r"^\(E_x:[\d.]+,\(|\)[^()]*,E_x:[\d.]+\)[^()]*$")
        self.assertIn("extension", run.query("SELECT kind FROM tree"))

    def test_chosen_rows_and_codes(self):
        tree = self.file("four.nwk", "((A,B),(C,D));")
        table = self.file("codes.csv", "name,lat,lon,ST\nA,10,5,11\nB,11,6,12\nC,12,7,258\nD,13,8,258\n")
        run = self.succeed(TREE=tree, SITES=table, WHERE="name!=C; name!=D", COLOR_BY_TEXT="ST",
                           **pick("COLOR_SCALE", "categories"))
        self.assertEqual(sorted(run.query("SELECT tip FROM labels WHERE drawing = 0")), ["A", "B"])
        self.assertNotIn("ramp", " ".join(run.report["warnings"]))

    def test_a_table_and_a_tree_that_could_be_read_in_several_ways(self):
        tree = self.file("t.nwk", "((A_ott1:1,B_ott2:1):3:7,(C:1,D:1)Inner:1);")
        table = self.file("pairs.csv", "code,coordinates\nold,1 1\ncode,coordinates\n"
                                       "a,10 50\nb,11 51\nc,12 53\nd,14 52\ni,15 50\n")
        names = self.file("names.csv", "name,key,decoy\nA,a,b\nB,b,a\nC,c,d\nD,d,c\nInner,i,i\n")
        run = self.succeed(TREE=tree, SITES=table, HEADER_LINE=3, TABLE=[names], JOIN_ON="code=key", CRS="EPSG:4326",
                           NAME_FIELD_TEXT="name", PLAIN_NAMES=True, NO_INNER_SITES=True,
                           **pick("PAIR_ORDER", "lon-lat"))
        self.assertEqual(sorted(run.query("SELECT tip FROM labels WHERE drawing = 0")), ["C", "D"])
        self.assertEqual(run.features("sites", "drawing = 0 AND tip = 'C'")[0].asWkt(3), "Point (12 53)")
        self.assertNotIn("old", run.report["unmatched_sites"])

        table = self.file("o.csv", "name,lat,lon\nA_ott1,10N,5O\nB_ott2,11N,6O\nC,12N,7O\n")
        run = self.succeed(TREE=tree, SITES=table, CRS="EPSG:4326", OVERWRITE=True, **pick("LETTER_O", "west"),
                           **pick("SUPPORT_FIELD", "second"))
        self.assertEqual(run.features("sites", "drawing = 0 AND tip = 'C'")[0].asWkt(3), "Point (-7 12)")
        self.assertIn(")7:3", (run.folder / "tree.nwk").read_text())

        table = self.file("utm.csv", "name,easting,northing,strip\nC,500000,0,31N\nD,500000,9000,33N\n")
        run = self.succeed(TREE=tree, SITES=table, CRS="EPSG:4326", OVERWRITE=True, ZONE_FIELD="strip")
        self.assertEqual(run.features("sites", "drawing = 0 AND tip = 'C'")[0].asWkt(3), "Point (3 0)")

    def test_a_figure(self):
        run = self.succeed(FIGURE, GROUPS_TEXT="3", HEIGHT=120, **pick("MAPS", "each", command=FIGURE))
        self.assertEqual((run.report["coloring"], run.results["PAGES"]), ("groups", 3))
        self.assertEqual(run.query("SELECT drawing FROM drawings ORDER BY 1"), [0, 1, 2, 3])
        self.assertLessEqual(run.query("SELECT height_mm FROM sheets")[0], 120)
        self.assertIn("3 groups", Path(run.results["CAPTION"]).read_text("utf-8"))

    def test_an_auspice_tree(self):
        places = {"country": {"x": (1, 2), "y": (3, 4)}, "town": {"x": (5, 6), "y": (7, 8)}}
        tree = self.file("t.json", json.dumps({
            "version": "v2",
            "meta": {"geo_resolutions": [
                {"key": key, "demes": {name: {"longitude": x, "latitude": y} for name, (x, y) in demes.items()}}
                for key, demes in places.items()]},
            "tree": {"name": "root", "children": [
                {"name": name.upper(), "node_attrs": {key: {"value": name} for key in places}} for name in "xy"]}}))
        run = self.succeed(TREE=tree, SITES=None, GEO_RESOLUTION="country", CRS="EPSG:4326")
        self.assertEqual(run.features("sites", "drawing = 0 AND tip = 'X'")[0].asWkt(3), "Point (1 2)")

    def test_a_book_over_chosen_base_maps(self):
        road = memory_layer("LineString?crs=EPSG:4326", "a road", [("LINESTRING(-9 38, 25 57)",)])
        grid = self.file("grid.asc", "ncols 2\nnrows 2\nxllcorner -10\nyllcorner 30\ncellsize 20\n1 2\n3 4\n")
        gdal.Translate(str(self.scratch / "grid.img"), grid, outputSRS="EPSG:4326")
        tree = self.file("t.nwk", re.sub(r"(?<=[(,])(\w+)", r"\1_x1", (DATA / "example.nwk").read_text()))
        run = self.succeed(BOOK, TREE=tree, TIP_PATTERN="(.*)_x1", CLADE="Irish_x1,German_x1", PAPER="150x200",
                           BASEMAP=[str(self.scratch / "grid.img"), road], BASEMAP_BUILTIN=1)
        self.assertEqual((run.report["coloring"], run.report["tips"]), ("book", 15))
        self.assertEqual(set(run.query("SELECT round(width_mm * height_mm) FROM sheets")), {30000})
        self.assertIn("tiles", run.query("SELECT data_type FROM gpkg_contents"))
        self.assertIn("land", run.query("SELECT kind FROM basemap"))
        self.assertTrue(run.features("basemap_lines", "drawing = 0 AND kind = 'line'"))


main()
