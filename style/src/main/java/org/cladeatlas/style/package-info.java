/**
 * The cartography, and its QML, SLD and QGIS project forms. Internal: not part of the supported
 * API.
 */
@NullMarked
package org.cladeatlas.style;

import org.jspecify.annotations.NullMarked;
