"""Takes the sites out of QGIS, and brings the styled result back in."""
from pathlib import Path

import qgis.utils
from qgis.core import (QgsCoordinateTransformContext, QgsFeatureRequest, QgsProcessingException,
                       QgsProcessingFeatureSource, QgsProcessingFeedback, QgsProject, QgsVectorFileWriter)


def export_sites(source: QgsProcessingFeatureSource, file: Path, feedback: QgsProcessingFeedback) -> None:
    """Writes whatever QGIS can read, with its selection, joins and unsaved edits, as a GeoPackage."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerOptions = ["SPATIAL_INDEX=NO"]
    # The user's own columns of these names need not be fit for a key or a geometry.
    for option, name in (("FID", "fid"), ("GEOMETRY_NAME", "geom")):
        if source.fields().lookupField(name) >= 0:
            options.layerOptions += [f"{option}=exported_{name}"]
    writer = QgsVectorFileWriter.create(str(file), source.fields(), source.wkbType(), source.sourceCrs(),
                                        QgsCoordinateTransformContext(), options)
    for feature in source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks):
        if feedback.isCanceled() or writer.hasError() or not writer.addFeature(feature):
            break
    fault = writer.errorMessage() if writer.hasError() else ""
    del writer  # Only this closes the file.
    if fault:
        raise QgsProcessingException(f"The sites could not be exported: {fault}")


def load_result(result: Path, title: str, project: QgsProject, feedback: QgsProcessingFeedback) -> int:
    """Copies the groups of a result's own project into the open one, and returns their number."""
    own = QgsProject()
    if not own.read(str(result), QgsProject.FlagDontLoadLayouts):
        raise QgsProcessingException(f"{result} could not be opened: {own.error()}")
    if project.crs() != own.crs():
        project.setCrs(own.crs())
        feedback.pushInfo("The project now has the atlas's coordinate system, in which no leaders of a page cross.")
    top = project.layerTreeRoot().insertGroup(0, title)
    drawings = own.layerTreeRoot().children()[0].children()
    for drawing in drawings:
        group = top.addGroup(drawing.name())
        for node in drawing.findLayers():
            group.addLayer(project.addMapLayer(node.layer().clone(), False)).setExpanded(False)
        group.setExpanded(False)
    top.setIsMutuallyExclusive(True, 0)
    top.setExpanded(True)
    if qgis.utils.iface and project is QgsProject.instance():
        canvas = qgis.utils.iface.mapCanvas()
        canvas.setReferencedExtent(own.viewSettings().defaultViewExtent())
        canvas.refresh()
    return len(drawings)
