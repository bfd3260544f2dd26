"""Makes base maps over Europe: green.tif and roads.shp, red GeoTIFFs of the Alps, krovak.shp round Prague,
and ridges.tif, which has heights in Iberia."""
import sys

import numpy
from osgeo import gdal, ogr, osr

gdal.UseExceptions()


def system(code):
    reference = osr.SpatialReference()
    reference.SetFromUserInput(code)
    return reference


def raster(name, code, west, north, pixel, band):
    file = gdal.GetDriverByName("GTiff").Create(f"{sys.argv[1]}/{name}.tif", 80, 80, 3, options=["COMPRESS=LZW"])
    file.SetGeoTransform((west, pixel, 0, north, 0, -pixel))
    file.SetSpatialRef(system(code))
    file.GetRasterBand(band).Fill(255)


def ridges():
    """They run north to south, 8 km apart, and a square round Madrid has no data."""
    file = gdal.GetDriverByName("GTiff").Create(f"{sys.argv[1]}/ridges.tif", 1000, 800, 1, gdal.GDT_Int16)
    file.SetGeoTransform((2.6e6, 1e3, 0, 2.5e6, 0, -1e3))
    file.SetSpatialRef(system("EPSG:3035"))
    metres = numpy.tile(1200 + 300 * numpy.sin(numpy.arange(1000) * numpy.pi / 4), (800, 1))
    metres[440:500, 530:590] = -32768
    file.GetRasterBand(1).SetNoDataValue(-32768)
    file.GetRasterBand(1).WriteArray(metres)


def shapefile(name, code, wkt):
    shape = ogr.CreateGeometryFromWkt(wkt)
    file = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(f"{sys.argv[1]}/{name}.shp")
    layer = file.CreateLayer(name, system(code), shape.GetGeometryType())
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(shape)
    layer.CreateFeature(feature)


ridges()
raster("green", "EPSG:3857", -3e6, 11e6, 1e5, 2)
raster("alps-6933", "EPSG:6933", 5e5, 5.6e6, 1e4, 1)
raster("alps-54009", "ESRI:54009", 4e5, 5.9e6, 1e4, 1)
shapefile("roads", "EPSG:3857", "LINESTRING (-1e6 4.7e6, 2e6 8e6)")
shapefile("krovak", "EPSG:5514", "POLYGON ((-9e5 -12e5, -6e5 -12e5, -6e5 -9.5e5, -9e5 -9.5e5, -9e5 -12e5))")
print("{}")
