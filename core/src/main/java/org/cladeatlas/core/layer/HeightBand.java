package org.cladeatlas.core.layer;

/** The ground above a height. Each band holds the higher ones, and is drawn before them. */
public enum HeightBand {
  SHELF(Kind.SHELF, -200),
  HILLS(Kind.ABOVE_200, 200),
  UPLANDS(Kind.ABOVE_500, 500),
  MOUNTAINS(Kind.ABOVE_1000, 1000),
  HIGH_MOUNTAINS(Kind.ABOVE_2000, 2000),
  HIGHEST(Kind.ABOVE_3000, 3000);

  private final Kind kind;
  private final int metres;

  HeightBand(Kind kind, int metres) {
    this.kind = kind;
    this.metres = metres;
  }

  /** That of its rows. */
  public Kind kind() {
    return kind;
  }

  /** Where it starts. */
  public int metres() {
    return metres;
  }
}
