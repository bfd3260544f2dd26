"""Does in a book's atlas.qgz what a user would, and checks the pixels on the canvas and in print.

Its arguments are the book, coloured by a column and with a relief file, and the same book with neither.
"""
import http.server
import json
import os
import shutil
import sqlite3
import sys
import tempfile
import threading
import types
import unittest
from contextlib import closing

import qgis.utils
from osgeo import gdal
from qgis.core import (QgsApplication, QgsExpression, QgsExpressionContextScope, QgsExpressionContextUtils as Scopes,
                       QgsFeature, QgsFeatureRequest, QgsFillSymbol, QgsGeometry, QgsLayoutExporter, QgsMapLayerModel,
                       QgsMapRendererSequentialJob, QgsMapSettings, QgsPalLayerSettings, QgsProject, QgsRasterLayer,
                       QgsRectangle, QgsRenderContext, QgsSingleSymbolRenderer, QgsVectorLayer,
                       QgsVectorLayerSimpleLabeling)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QBuffer, QSize
from qgis.PyQt.QtGui import QColor, QFont, QImage

import numpy

RED, GREEN = "#ff0000", "#00ff00"
DPI = 100


def rgb(image):
    image = image.convertToFormat(QImage.Format_RGBA8888)
    pixels = numpy.frombuffer(image.constBits().asstring(image.byteCount()), numpy.uint8)
    return pixels.reshape(image.height(), image.width(), 4)[:, :, :3].astype(int)


def where(image, colour):
    """The x and y of the pixels that are nearly of a colour."""
    return numpy.nonzero(abs(rgb(image) - QColor(colour).getRgb()[:3]).max(axis=2) < 30)[::-1]


def count(image, colour):
    return len(where(image, colour)[0])


class GreenTiles(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        tile, png = QImage(256, 256, QImage.Format_RGB32), QBuffer()
        tile.fill(QColor(GREEN))
        tile.save(png, "PNG")
        self.send_response(200)
        self.send_header("Content-Type", "image/png")
        self.end_headers()
        self.wfile.write(bytes(png.data()))

    def log_message(self, *unused):
        pass


class InProject(unittest.TestCase):
    def setUp(self):
        self.project = QgsProject.instance()
        self.scratch = tempfile.TemporaryDirectory()
        self.addCleanup(self.scratch.cleanup)

    def open(self, folder):
        self.assertTrue(self.project.read(folder + "/atlas.qgz"))

    def layer(self, name):
        return self.project.mapLayersByName(name)[0]

    def rows(self, name, page):
        return list(self.layer(name).getFeatures(f"drawing = {page}"))

    def frame(self, page):
        return QgsGeometry.fromWkt(self.rows("drawings", page)[0]["frame_wkt"]).boundingBox()

    def canvas(self, page, scope=None):
        """A page at the size in which it prints."""
        Scopes.setProjectVariable(self.project, "cladeatlas_drawing", page)
        drawing, = self.rows("drawings", page)
        self.settings = settings = QgsMapSettings()
        settings.setLayers(self.project.layerTreeRoot().checkedLayers())
        settings.setDestinationCrs(self.project.crs())
        settings.setLabelingEngineSettings(self.project.labelingEngineSettings())
        settings.setOutputDpi(DPI)
        settings.setOutputSize(QSize(*(round(1.2 * drawing[side] / 25.4 * DPI) for side in ("width_mm", "height_mm"))))
        settings.setExtent(drawing.geometry().boundingBox().scaled(1.2))
        context = self.project.createExpressionContext()
        context.appendScope(Scopes.mapSettingsScope(settings))
        context.appendScope(scope or QgsExpressionContextScope())
        settings.setExpressionContext(context)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        self.results = job.takeLabelingResults()
        return job.renderedImage()

    def labels(self, name="labels"):
        return [label for label in self.results.allLabels() if label.layerID == self.layer(name).id()]

    def printed(self, page):
        layout, = self.project.layoutManager().printLayouts()
        layout.atlas().beginRender()
        layout.atlas().seekTo(self.rows("sheets", page)[0]["sheet"] - 1)
        image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=DPI)
        layout.atlas().endRender()
        return image

    def symbols(self, name):
        return self.layer(name).renderer().symbols(QgsRenderContext())

    def test_the_variable_picks_the_page_and_reaches_the_provider(self):
        self.open(PLAIN)
        self.assertLessEqual(len(self.project.mapLayers()), 25)
        previewed = QgsExpressionContextScope()
        previewed.setVariable("atlas_feature", self.rows("sheets", 1)[0])
        self.canvas(2, previewed)
        self.assertEqual({label.featureId for label in self.labels()}, {row.id() for row in self.rows("labels", 2)})
        for layer in self.project.mapLayers().values():
            request = QgsFeatureRequest().setFilterExpression(layer.renderer().rootRule().filterExpression())
            context = layer.createExpressionContext()
            request.filterExpression().prepare(context)
            rows = layer.dataProvider().getFeatures(request.setExpressionContext(context))
            self.assertEqual(int(rows.compileStatus()), 2, layer.name() + " is not filtered by SQL alone")

    def test_closing_the_project_empties_the_lists_of_layers(self):
        self.open(PLAIN)
        listed = QgsMapLayerModel([node.layer() for node in self.project.layerTreeRoot().findLayers()])
        self.project.clear()
        self.assertEqual(listed.rowCount(), 0)

    def test_a_button_shows_and_frames_a_page(self):
        self.open(PLAIN)
        canvas = QgsMapCanvas()
        canvas.setRenderFlag(False)
        canvas.setDestinationCrs(self.project.crs())
        qgis.utils.iface = types.SimpleNamespace(mapCanvas=lambda: canvas)
        action, = self.layer("drawings").actions().actions("Feature")
        for page in (2, 0):
            context = self.layer("drawings").createExpressionContext()
            row, = self.rows("drawings", page)
            context.setFeature(row)
            exec(QgsExpression.replaceExpressionText(action.command(), context), {})
            self.assertEqual(int(Scopes.projectScope(self.project).variable("cladeatlas_drawing")), page)
            box, seen = row.geometry().boundingBox(), canvas.extent()
            self.assertTrue(seen.contains(box))
            self.assertGreater(max(box.width() / seen.width(), box.height() / seen.height()), 0.8)

    def test_one_symbol_colours_and_widens_the_leaders_of_all_pages(self):
        self.open(PLAIN)
        self.assertEqual(count(self.canvas(1), RED), 0)
        self.assertGreater(count(self.canvas(2), self.rows("leaders", 2)[0]["color"]), 100)
        symbol, = self.symbols("leaders")
        symbol.setColor(QColor(RED))
        symbol.setWidth(1.5)
        thin = count(self.canvas(1), RED)
        symbol.setWidth(4)
        self.assertTrue(self.project.write(self.scratch.name + "/atlas.qgz"))
        self.open(self.scratch.name)
        self.assertGreater(count(self.canvas(1), RED), 2 * thin)
        for page in (1, 2):
            self.assertAlmostEqual(count(self.printed(page), RED) / count(self.canvas(page), RED), 1, delta=0.1)

    def test_the_locator_shows_the_sites_of_the_page_over_what_all_pages_share(self):
        copy = shutil.copytree(PLAIN, self.scratch.name + "/copy")
        with closing(sqlite3.connect(copy + "/atlas.gpkg")) as database:
            # As a large table has. It changes the order in which rows come.
            database.execute("CREATE INDEX IF NOT EXISTS sheet_areas_by_drawing ON sheet_areas (drawing)")
        self.open(copy)
        sheet = self.printed(2)
        box = json.loads(self.rows("sheets", 2)[0]["places"])["locator"]
        locator = sheet.copy(*(round(millimetres / 25.4 * DPI) for millimetres in box))
        self.assertGreater(count(locator, self.rows("sites", 2)[0]["color"]), 0)

    def test_another_renderer_still_shows_one_page(self):
        self.open(PLAIN)
        before = self.canvas(1)
        for layer in map(self.layer, ("labels", "leaders")):
            layer.setRenderer(QgsSingleSymbolRenderer.convertFromRenderer(layer.renderer()))
        self.assertLess((abs(rgb(self.canvas(1)) - rgb(before)).max(axis=2) > 60).sum(), 20)

    def test_labels_take_a_size_in_points_a_font_and_a_colour(self):
        self.open(PLAIN)

        def set_text(size, family):
            settings = self.layer("labels").labeling().settings()
            text = settings.format()
            text.setSize(size)
            text.setFont(QFont(family))
            text.setColor(QColor(RED))
            settings.setFormat(text)
            self.layer("labels").setLabeling(QgsVectorLayerSimpleLabeling(settings))
            return self.canvas(1)

        ink = count(set_text(14, "DejaVu Sans"), RED)
        points = {round(label.labelFont.pixelSize() * 72 / DPI) for label in self.labels()}
        self.assertEqual((points, len(self.labels())), ({14}, len(self.rows("labels", 1))))
        self.assertAlmostEqual(count(self.printed(1), RED) / ink, 1, delta=0.3)
        self.assertLess(count(set_text(7, "DejaVu Sans"), RED), ink / 3)
        self.assertNotEqual(count(set_text(14, "DejaVu Sans Mono"), RED), ink)

    def test_the_legend_has_the_categories_in_their_colours(self):
        self.open(COLOURED)
        colours = {row["habitat"] or "no value": row["color"] for row in self.layer("sites").getFeatures()}
        for name in ("sites", "leaders"):
            legend = {item.label(): item.symbol().color().name()
                      for item in self.layer(name).renderer().legendSymbolItems() if item.symbol()}
            self.assertLessEqual(colours.items(), legend.items())
        site = next(row for row in self.rows("sites", 1) if row["habitat"] and not row["pie_to"])
        rule, = (each for each in self.layer("sites").renderer().rootRule().children()
                 if each.label() == site["habitat"])
        rule.symbol().setColor(QColor(RED))
        small = count(self.canvas(1), RED)
        rule.symbol().symbolLayer(0).setSize(2 * rule.symbol().symbolLayer(0).size())
        self.assertGreater(small, 0)
        self.assertGreater(count(self.canvas(1), RED), 2 * small)

    def test_one_layer_has_the_relief_of_each_page_in_the_place_of_the_shared_one(self):
        self.open(COLOURED)
        page = next(self.layer("basemap_tiles").getFeatures())["drawing"]
        tree = self.project.layerTreeRoot()
        own = rgb(self.canvas(page))
        tree.findLayer(self.layer("basemap_tiles")).setItemVisibilityChecked(False)
        flat = rgb(self.canvas(page))
        self.layer("basemap_raster").pipe().dataDefinedProperties().clear()
        shared = rgb(self.canvas(page))
        self.assertLess(abs(own - shared).mean(), abs(flat - shared).mean() / 2)

    def assert_fills_the_frames_only(self, layer):
        self.assertTrue(layer.isValid())
        self.project.layerTreeRoot().findGroup("Your layers").addLayer(self.project.addMapLayer(layer, False))
        for page in (0, 2):
            image, frame = self.canvas(page), self.frame(page)
            xs, ys = where(image, GREEN)
            to_map = self.settings.mapToPixel().toMapCoordinates
            seen = QgsRectangle(to_map(int(xs.min()), int(ys.min())), to_map(int(xs.max()), int(ys.max())))
            pixel = self.settings.mapUnitsPerPixel()
            self.assertTrue(frame.buffered(2 * pixel).contains(seen))
            self.assertGreater(len(xs) * pixel ** 2, 0.7 * frame.area())
            self.assertAlmostEqual(count(self.printed(page), GREEN) / len(xs), 1, delta=0.05)
        marker = self.settings.mapToPixel().transform(self.rows("sites", 2)[0].geometry().asPoint())
        self.assertNotEqual(image.pixelColor(int(marker.x()), int(marker.y())).name(), GREEN)

    def test_your_raster_shows_and_prints(self):
        self.open(PLAIN)
        file = self.scratch.name + "/green.tif"
        raster = gdal.GetDriverByName("GTiff").Create(file, 360, 160, 3)
        raster.SetGeoTransform((-180, 1, 0, 80, 0, -1))
        raster.SetProjection("EPSG:4326")
        raster.GetRasterBand(2).Fill(255)
        del raster
        self.assert_fills_the_frames_only(QgsRasterLayer(file, "own"))

    def test_your_web_map_shows_and_prints(self):
        self.open(PLAIN)
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), GreenTiles) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            self.addCleanup(server.shutdown)
            source = f"type=xyz&url=http://127.0.0.1:{server.server_port}/{{z}}/{{x}}/{{y}}.png&zmax=3"
            self.assert_fills_the_frames_only(QgsRasterLayer(source, "own", "wms"))

    def test_your_polygons_show_and_print_with_their_labels_inside_the_frame(self):
        self.open(PLAIN)
        self.layer("basemap_points").setLabelsEnabled(False)
        own = QgsVectorLayer("Polygon", "own", "memory")
        own.setCrs(self.project.crs())
        frame = self.frame(2)
        beside = self.rows("labels", 2)[0]
        boxes = [self.frame(0).scaled(3), frame.scaled(0.1)]
        boxes.append(QgsRectangle(*[beside["text_x"], beside["text_y"]] * 2).buffered(beside["size"] / 10))
        for box in boxes:
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry.fromRect(box))
            own.dataProvider().addFeature(feature)
        own.renderer().setSymbol(QgsFillSymbol.createSimple({"color": GREEN, "outline_style": "no"}))
        settings = QgsPalLayerSettings()
        settings.fieldName, settings.isExpression = "if($id > 1, 'x', NULL)", True
        own.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        own.setLabelsEnabled(True)
        self.assert_fills_the_frames_only(own)
        self.assertIn(2, [label.featureId for label in self.labels("own")])
        self.assertTrue(all(frame.contains(label.labelRect.center()) for label in self.labels("own")))


if __name__ == "__main__":
    COLOURED, PLAIN = sys.argv[1:3]
    application = QgsApplication([], True, tempfile.mkdtemp(dir=os.path.dirname(PLAIN)))
    application.initQgis()
    outcome = unittest.main(argv=sys.argv[:1] + sys.argv[3:], exit=False).result
    os._exit(int(not outcome.wasSuccessful()))  # QGIS can crash while tearing down.
