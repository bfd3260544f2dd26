package org.cladeatlas.core.layer;

import org.locationtech.jts.geom.Envelope;

/**
 * The ground's height at each pixel of a picture that fills {@code bounds}, north up.
 *
 * @param metres row by row, with NaN where it is not known
 * @param pixelMetres the true size of a pixel
 * @param detailMetres that of the finest thing that they show, which is at least a pixel
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of numbers, which nobody compares.
public record Heights(
    float[] metres, int width, Envelope bounds, double pixelMetres, double detailMetres) {
  /** In pixels. */
  public int height() {
    return metres.length / width;
  }
}
