package org.cladeatlas.options;

import java.util.List;
import java.util.Set;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.OutputOptions.Figure;
import org.cladeatlas.OutputOptions.PageFormat;

/** Which files are written. */
public final class OutputGroup {
  public static final Group GROUP = new Group("Writing");

  public static final Option<Set<Figure>> FIGURES =
      GROUP.add(
          Option.of(
                  "figures",
                  Type.choices(Figure.class),
                  "Figures",
                  "The figures of the whole atlas. html is one file to explore in a browser.")
              .byDefault(
                  Set.of(Figure.PDF, Figure.PNG), Set.of(Figure.PDF, Figure.PNG, Figure.HTML))
              .inFigure(Set.of(Figure.PDF, Figure.SVG, Figure.PNG)));
  public static final Option<String> HTML_COLUMNS =
      GROUP.add(
          Option.of(
                  "html-columns",
                  Type.TEXT.shownAs("LIST|none"),
                  "Columns in atlas.html",
                  "The columns and tip annotations that atlas.html holds, between commas, or none."
                      + " Without this it holds them all.")
              .mustBe("names between commas, or none", list -> !list.replace(',', ' ').isBlank()));
  public static final Option<Set<PageFormat>> PER_PAGE =
      GROUP.add(
          Option.of(
                  "per-page",
                  Type.choices(PageFormat.class),
                  "Files for each page",
                  "What to write for each page under pages/.")
              .byDefault(Set.of(PageFormat.GPKG)));
  public static final Option<Boolean> OVERWRITE =
      GROUP.add(
          Option.flag(
                  "overwrite",
                  "Replace an earlier result in the folder",
                  "Replace an earlier result in the folder.")
              .common());

  /** Those that the Java API takes as {@link OutputOptions}. */
  public static final List<Option<?>> FILE_CHOICES = List.of(FIGURES, PER_PAGE, OVERWRITE);

  private OutputGroup() {}

  public static OutputOptions output(Settings settings) {
    return new OutputOptions(
        settings.get(FIGURES), settings.get(PER_PAGE), settings.get(OVERWRITE));
  }
}
