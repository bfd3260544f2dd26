package org.cladeatlas.options;

import java.util.List;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.trait.ColorScale;
import org.cladeatlas.core.trait.ColourFile;

/** How the drawings look. */
public final class LookGroup {
  public static final Group GROUP = new Group("Look");

  public static final Option<String> COLOR_BY =
      GROUP.add(
          Option.of(
                  "color-by",
                  Type.COLUMN_OR_TEXT,
                  "Colour by",
                  "Colour markers, leaders and branches by this column or tip annotation, with a legend.")
              .common());
  public static final Option<String> COLORS =
      GROUP.add(
          Option.of(
              "colors",
              Type.COLUMN_OR_TEXT
                  .shownAs("VALUE=COLOR,...|COLUMN|FILE")
                  .namingFile(ColourFile::isName),
              "Colours, as a=#1b9e77,b=#d95f02",
              "The colours of the values, as in 'a=#1b9e77,b=#d95f02', a column of colours, or Nextstrain's colors.tsv."));

  public static final Option<ColorScale> COLOR_SCALE =
      GROUP.add(
          Option.of(
                  "color-scale",
                  Type.choice(ColorScale.class),
                  "Colour scale",
                  "Whether the values of --color-by are categories, as codes are, or lie on a ramp.")
              .byDefault(ColorScale.AUTO));
  public static final Option<String> TRAITS =
      GROUP.add(
          Option.of(
              "traits",
              Type.TEXT.shownAs("COLUMN,..."),
              "Strips beside the tips: columns between commas",
              "A coloured strip beside the tips for each of these columns. Those of yes and no make one matrix."));

  public static final Option<String> BARS =
      GROUP.add(
          Option.of(
              "bars",
              Type.TEXT.shownAs("COLUMN,..."),
              "Stacked bars beside the tips: columns, as K*",
              "A stacked bar of these columns beside each tip, such as ancestry; 'K*' names several. Unless something else colours them, markers become pies."));

  public static final Option<String> LABEL =
      GROUP.add(
          Option.of(
                  "label",
                  Type.COLUMN_OR_TEXT,
                  "Label the tips with",
                  "Label the tips with this column, or a template such as '{Name} ({ID})'. '{tip:1}' is the first field of the tip's name.")
              .common());
  public static final Option<LabelStyle> LABEL_STYLE =
      GROUP.add(
          Option.of(
                  "label-style",
                  Type.choice(LabelStyle.class),
                  "Label style",
                  "Underscores as spaces; the same with species names in italics; or as spelled.")
              .byDefault(LabelStyle.PLAIN)
              .inFigure(null));
  public static final Option<TipNames> TIP_LABELS =
      GROUP.add(
          Option.of(
                  "tip-labels",
                  Type.choice(TipNames.class),
                  "Print the tips' names",
                  "Print the tips' names if they fit the width, always, or never.")
              .byDefault(TipNames.ALL)
              .inFigure(TipNames.AUTO));

  public static final Option<String> FONT =
      GROUP.add(
          Option.of(
                  "font",
                  Type.FONT,
                  "Font: a family or a .ttf file",
                  "The font of all text: an installed family or a TrueType file. 'Liberation Sans', with Arial's widths, and 'DejaVu Sans' are bundled.")
              .inFigure("Liberation Sans"));

  public static final Option<Double> FONT_SIZE =
      GROUP.add(
          Option.of(
                  "font-size",
                  Type.NUMBER.shownAs("PT"),
                  "Size of all text in points",
                  "The size of all text in points.")
              .between(4, 14));

  public static final Option<Double> TREE_SHARE =
      GROUP.add(
          Option.of(
                  "tree-share",
                  Type.NUMBER.shownAs("PERCENT"),
                  "The branches' share of the width, in percent",
                  "The part of the width that the branches take, or of the height if the tree is above or below.")
              .between(5, 80));

  public static final Option<Boolean> BRANCH_LENGTHS =
      GROUP.add(
          Option.flag("branch-lengths", "Draw the branches to scale", "Draw the branches to scale.")
              .inFigure(true)
              .common());
  public static final Option<Boolean> SUPPORT =
      GROUP.add(
          Option.flag(
              "support", "Print the inner labels", "Print the inner nodes' labels or support."));
  public static final Option<List<Double>> SUPPORT_DOTS =
      GROUP.add(
          Option.of(
              "support-dots",
              Type.numbersOrNone("LOW,HIGH", "numbers between commas, as in 70,95"),
              "Mark support from, as 70,95",
              "Mark the nodes whose support reaches these thresholds, on the scale of 0 to 1 or 0 to 100. A figure has dots unless this is none."));
  public static final Option<String> TIME_AXIS =
      GROUP.add(
          Option.of(
              "time-axis",
              Type.SWITCH_OR_TEXT.shownAs("YOUNGEST"),
              "Time axis",
              "Draw a dated tree to scale with an axis: of ages, or of years if the tips have dates or the youngest one's is given."));
  public static final Option<PageLayout> PAGE_LAYOUT =
      GROUP.add(
          Option.of(
                  "page-layout",
                  Type.choice(PageLayout.class),
                  "Page layout",
                  "A page is zoomed in with each label near its site, zoomed in on evenly spaced ports, or the overview without the other pages.")
              .byDefault(PageLayout.SLIDING)
              .onlyFor(Product.MAP));
  public static final Option<Double> MIN_GAP =
      GROUP.add(
          Option.of(
                  "min-gap",
                  Type.NUMBER.shownAs("G"),
                  "Least distance between labels",
                  "The least distance between a page's labels, in label heights.")
              .byDefault(1.0)
              .between(0, 50)
              .onlyFor(Product.MAP, Product.BOOK));
  public static final Option<String> TITLE =
      GROUP.add(
          Option.of(
              "title", Type.TEXT, "Title", "The title of the overview or index; '' for none."));

  public static final Option<String> PAGE_TITLE =
      GROUP.add(
          Option.of(
                  "page-title",
                  Type.COLUMN_OR_TEXT,
                  "Title the pages by",
                  "Title each page by the value that most of its tips have in this column or tip annotation.")
              .onlyFor(Product.MAP, Product.BOOK));
  public static final Option<Boolean> NO_KEY =
      GROUP.add(Option.flag("no-key", "Leave out the key", "Leave out the key."));
  public static final Option<Double> WIDTH =
      GROUP.add(
          Option.of(
                  "width",
                  Type.NUMBER.shownAs("MM"),
                  "The sheet's width in mm",
                  "The width of a figure or of a map's overview in mm; journal columns are about 85 and 175.")
              .between(20, 5000)
              .inFigure(180.0)
              .onlyFor(Product.MAP, Product.FIGURE));

  private LookGroup() {}

  public static LayoutOptions layout(Settings settings) {
    return new LayoutOptions(
        settings.get(PAGE_LAYOUT),
        Math.max(1, settings.get(MIN_GAP)),
        settings.get(BRANCH_LENGTHS) || settings.isGiven(TIME_AXIS),
        settings.get(SUPPORT),
        settings.find(TITLE),
        !settings.get(NO_KEY),
        settings.find(WIDTH),
        PagingGroup.leaders(settings),
        settings.isGiven(TREE_SHARE) ? settings.get(TREE_SHARE) / 100 : null);
  }
}
