package org.cladeatlas.style.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layer.Heights;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.style.Palette;

/** Heights as a picture: in the tints of the bands, and lit from the upper left. */
public final class ShadedRelief {
  private static final HeightBand[] BANDS = HeightBand.values();
  private static final int[] TINTS =
      Arrays.stream(BANDS).mapToInt(band -> Integer.decode(Palette.of(band))).toArray();
  private static final int LAND = Integer.decode(Palette.LAND);
  private static final int SEA = Integer.decode(Palette.SEA);
  private static final int SHADOW = 0x6b6660;
  private static final int LIGHT = 0xffffff;

  // How far a slope goes towards those, at most. Leaders must stay the darkest thing by far.
  private static final double DARKEST = 0.2;
  private static final double LIGHTEST = 0.7;

  /** Slopes look right as they are at this detail, in metres. Coarser data flattens them. */
  private static final double TRUE_DETAIL = 15;

  private static final double EXAGGERATION = 0.5;

  /** In pixels. The outlines of the polygons below show through a gap of this width. */
  private static final float GAP = 1.6f;

  private final Heights heights;
  private final View view;
  private final double steepening;

  private ShadedRelief(Heights heights) {
    this.heights = heights;
    view =
        new View(heights.bounds(), new Rectangle2D.Double(0, 0, heights.width(), heights.height()));
    steepening =
        Math.pow(Math.max(1, heights.detailMetres() / TRUE_DETAIL), EXAGGERATION)
            / heights.pixelMetres();
  }

  /**
   * The picture that goes over a frame's polygons. It leaves their lakes and outlines free. Where
   * they have no sea, the heights alone tell land from water.
   */
  public static Raster over(List<Feature> features, Heights heights) {
    return new Raster(new ShadedRelief(heights).picture(features), heights.bounds());
  }

  private BufferedImage picture(List<Feature> features) {
    boolean hasSea = features.stream().anyMatch(each -> each.kind() == Kind.SEA);
    byte[] land = mask(pen -> fill(pen, features, Kind.LAND));
    byte[] free =
        mask(
            pen -> {
              fill(pen, features, Kind.LAKE);
              pen.setStroke(new BasicStroke(GAP, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
              features.stream()
                  .filter(each -> List.of(Kind.LAND, Kind.LAKE, Kind.AREA).contains(each.kind()))
                  .forEach(each -> pen.draw(view.path(each.geometry())));
            });
    int[] pixels = new int[land.length];
    for (int at = 0; at < pixels.length; at++) {
      float metres = heights.metres()[at];
      boolean dry = hasSea ? land[at] < 0 : metres > 0;
      // Many files give the sea no depth but 0.
      boolean known = dry ? !Float.isNaN(metres) : metres < 0;
      if (known) {
        int water = metres > HeightBand.SHELF.metres() ? TINTS[0] : SEA;
        pixels[at] = (~free[at] & 0xFF) << 24 | (dry ? lit(tint(metres), at) : water);
      }
    }
    BufferedImage image =
        new BufferedImage(heights.width(), heights.height(), BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), pixels);
    return image;
  }

  private byte[] mask(Consumer<Graphics2D> painting) {
    BufferedImage image =
        new BufferedImage(heights.width(), heights.height(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(Color.WHITE);
    painting.accept(pen);
    pen.dispose();
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }

  private void fill(Graphics2D pen, List<Feature> features, Kind kind) {
    features.stream()
        .filter(each -> each.kind() == kind)
        .forEach(each -> pen.fill(view.path(each.geometry())));
  }

  /** A band's own tint where it starts, and a blend from there to the next. */
  private static int tint(float metres) {
    int colour = LAND;
    double from = 0;
    for (int band = 1; band < BANDS.length; band++) {
      if (metres < BANDS[band].metres()) {
        return mixed(
            colour, TINTS[band], Math.max(0, metres - from) / (BANDS[band].metres() - from));
      }
      colour = TINTS[band];
      from = BANDS[band].metres();
    }
    return colour;
  }

  private int lit(int colour, int at) {
    int width = heights.width();
    int column = at % width;
    double rise =
        difference(at, column > 0 ? at - 1 : at, column + 1 < width ? at + 1 : at)
            + difference(
                at,
                at >= width ? at - width : at,
                at + width < heights.metres().length ? at + width : at);
    double facing = steepening * rise / (2 * Math.sqrt(2));
    double light = facing / Math.sqrt(1 + facing * facing);
    return light > 0
        ? mixed(colour, LIGHT, LIGHTEST * light)
        : mixed(colour, SHADOW, -DARKEST * light);
  }

  /** A neighbour without data counts as level with the pixel itself. */
  private double difference(int own, int before, int after) {
    float[] metres = heights.metres();
    return metres[Float.isNaN(metres[after]) ? own : after]
        - metres[Float.isNaN(metres[before]) ? own : before];
  }

  private static int mixed(int one, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (one >> shift) & 0xFF;
      mixed |= (int) (from + (((other >> shift) & 0xFF) - from) * share + 0.5) << shift;
    }
    return mixed;
  }
}
