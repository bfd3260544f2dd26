"""The QGIS plugin: Processing algorithms that run the Java program, and a panel that turns the pages."""


def classFactory(iface: object) -> object:
    # Imported late, so that the modules which need no QGIS can be tested without it.
    from .plugin import Plugin
    return Plugin(iface)
