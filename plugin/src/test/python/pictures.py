"""Measures what QGIS has rendered."""
import numpy
from qgis.PyQt.QtGui import QImage


def pixels(picture):
    """Rows of red, green and blue."""
    plain = picture.convertToFormat(QImage.Format_RGBA8888)
    flat = numpy.frombuffer(plain.constBits().asstring(plain.sizeInBytes()), numpy.uint8)
    return flat.reshape(plain.height(), plain.width(), 4)[:, :, :3].astype(int)


def count_of(colour, picture):
    return int((abs(pixels(picture) - list(bytes.fromhex(colour[1:]))).max(axis=2) < 30).sum())
