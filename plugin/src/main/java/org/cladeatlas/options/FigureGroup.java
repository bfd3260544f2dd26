package org.cladeatlas.options;

import org.cladeatlas.core.figure.FigureOptions;
import org.cladeatlas.core.figure.Maps;
import org.cladeatlas.core.layout.LabelStyle;

/** What only a figure has. */
public final class FigureGroup {
  public static final Group GROUP = new Group("Figure");

  public static final Option<String> GROUPS =
      GROUP.add(
          Option.of(
                  "groups",
                  Type.COLUMN_OR_TEXT.shownAs("auto|N|COLUMN|none"),
                  "Groups: auto, a number, a column or none",
                  "The groups that link tree and map: chosen by geography, exactly N of those, or a column's values. Without it: those of --color-by if it has up to eight categories, and else auto.")
              .onlyFor(Product.FIGURE)
              .common());

  public static final Option<Maps> MAPS =
      GROUP.add(
          Option.of(
                  "maps",
                  Type.choice(Maps.class),
                  "Close-ups",
                  "A close-up for each group: if they show more, never, or always.")
              .byDefault(Maps.AUTO)
              .onlyFor(Product.FIGURE));

  public static final Option<Double> HEIGHT =
      GROUP.add(
          Option.of(
                  "height",
                  Type.NUMBER.shownAs("MM"),
                  "The sheet's greatest height in mm",
                  "The most that the sheet may be high, in mm.")
              .byDefault(225.0)
              .between(20, 5000)
              .onlyFor(Product.FIGURE));

  private FigureGroup() {}

  public static FigureOptions figure(Settings settings) {
    return new FigureOptions(
        settings.get(LookGroup.WIDTH),
        settings.get(HEIGHT),
        settings.get(MAPS),
        settings.find(PagingGroup.LEADERS),
        settings.get(LookGroup.TIP_LABELS),
        !settings.isGiven(LookGroup.LABEL)
            && settings.find(LookGroup.LABEL_STYLE) != LabelStyle.RAW,
        LookGroup.layout(settings),
        PagingGroup.paging(settings.with(PagingGroup.MAX_PAGES, 1)));
  }
}
