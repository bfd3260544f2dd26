"""The constants whose spelling differs between QGIS 3.22 and 4. Qt 6 has only the scoped ones."""
from typing import Any

import qgis.core


def constant(*spellings: str) -> Any:
    """The first of these names in qgis.core that exists."""
    for spelling in spellings:
        found: Any = qgis.core
        for part in spelling.split("."):
            found = getattr(found, part, None)
        if found is not None:
            return found
    raise AttributeError(f"This QGIS has none of {', '.join(spellings)}.")


ADVANCED = constant("Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced")
INTEGER = constant("Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Type.Integer")
DOUBLE = constant("Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Type.Double")
VECTOR_OR_TABLE = constant("Qgis.ProcessingSourceType.Vector", "QgsProcessing.SourceType.TypeVector")
ANY_LAYER = constant("Qgis.ProcessingSourceType.MapLayer", "QgsProcessing.SourceType.TypeMapLayer")
EVEN_INVALID_SHAPES = constant("Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
                               "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks")
WITHOUT_LAYOUTS = constant("Qgis.ProjectReadFlag.DontLoadLayouts", "QgsProject.ReadFlag.FlagDontLoadLayouts")
WKT2 = constant("Qgis.CrsWktVariant.Preferred", "QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED")
FORWARD = constant("Qgis.TransformDirection.Forward")
FEATURES_WRITTEN = constant("QgsVectorFileWriter.WriterError.NoError")
RASTER_WRITTEN = constant("Qgis.RasterFileWriterResult.Success", "QgsRasterFileWriter.WriterError.NoError")
POINT = constant("Qgis.GeometryType.Point", "QgsWkbTypes.GeometryType.PointGeometry")
LINE = constant("Qgis.GeometryType.Line", "QgsWkbTypes.GeometryType.LineGeometry")
POLYGON = constant("Qgis.GeometryType.Polygon", "QgsWkbTypes.GeometryType.PolygonGeometry")
WARNING = constant("Qgis.MessageLevel.Warning")
