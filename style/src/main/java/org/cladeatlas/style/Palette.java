package org.cladeatlas.style;

import java.util.List;
import org.cladeatlas.core.layer.HeightBand;

/** The colours, as {@code #rrggbb}. */
public final class Palette {
  /**
   * The pages' colours, from the colour-blind-safe schemes of Okabe and Ito and of Paul Tol. None
   * is grey like the backbone, or too pale for a thin line.
   */
  public static final List<String> PAGES =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#332288", "#56b4e9", "#661100");

  /**
   * For numbers and dates: viridis, by Smith and van der Walt, less the yellow that is too pale.
   */
  public static final List<String> RAMP =
      List.of(
          "#440154", "#482475", "#414487", "#355f8d", "#2a788e", "#21918c", "#22a884", "#44bf70",
          "#7ad151");

  public static final String BACKBONE = "#8c8c8c";

  /** The backbone where a paler grey means a missing value. */
  public static final String DARK_BACKBONE = "#555555";

  public static final String GRID = "#dcdcdc";
  public static final String INK = "#1a1a1a";
  public static final String FAINT_INK = "#555555";
  public static final String PAPER = "#ffffff";
  public static final String SEA = "#eaf2f8";
  public static final String LAND = "#f3eee0";
  public static final String COAST = "#a3a39b";

  private Palette() {}

  /**
   * A band's tint. Each is only a little darker than the last, so that leaders stand out on all.
   */
  public static String of(HeightBand band) {
    return switch (band) {
      case SHELF -> "#dcedf1";
      case HILLS -> "#efe8d6";
      case UPLANDS -> "#eae1cc";
      case MOUNTAINS -> "#e5d9c2";
      case HIGH_MOUNTAINS -> "#dfd0b9";
      case HIGHEST -> "#d8c8b6";
    };
  }
}
