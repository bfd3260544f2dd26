"""Makes a green GeoTIFF and a layer of lines over Europe, both in Web Mercator."""
import sys

from osgeo import gdal, ogr, osr

gdal.UseExceptions()
mercator = osr.SpatialReference()
mercator.ImportFromEPSG(3857)
raster = gdal.GetDriverByName("GTiff").Create(sys.argv[1] + "/green.tif", 80, 80, 3, options=["COMPRESS=LZW"])
raster.SetGeoTransform((-3e6, 1e5, 0, 11e6, 0, -1e5))
raster.SetSpatialRef(mercator)
raster.GetRasterBand(2).Fill(255)
del raster
roads = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(sys.argv[1] + "/roads.shp")
layer = roads.CreateLayer("roads", mercator, ogr.wkbLineString)
road = ogr.Feature(layer.GetLayerDefn())
road.SetGeometry(ogr.CreateGeometryFromWkt("LINESTRING (-1e6 4.7e6, 2e6 8e6)"))
layer.CreateFeature(road)
del roads
print("{}")
