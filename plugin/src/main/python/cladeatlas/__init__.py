"""The QGIS plugin: one Processing algorithm that runs the bundled Java program."""
from .provider import Plugin


def classFactory(iface: object) -> Plugin:
    return Plugin()
