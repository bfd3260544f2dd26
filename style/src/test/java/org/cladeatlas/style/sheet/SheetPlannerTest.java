package org.cladeatlas.style.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

class SheetPlannerTest {
  private static final double UNIT = 10;
  private static final Backdrops NONE = (frame, unit) -> Backdrop.EMPTY;

  private static final Legend.Ramp RAMP =
      new Legend.Ramp(
          List.of("#000000", "#ffffff"),
          List.of(new Legend.Tick(0, "2001-01-01"), new Legend.Tick(1, "2009-01-01")));

  /** Each page comes from the one before. The sizes are in points. */
  private static Drawing drawing(int number, String title, double width, double height) {
    Envelope bounds = new Envelope(0, width * UNIT, 0, height * UNIT);
    Rows rows = new Rows(number);
    Map<Layer, List<Row>> layers =
        Map.of(
            Layer.DRAWINGS,
            List.of(
                rows.of(Layer.DRAWINGS, Rows.SHAPES.toGeometry(bounds))
                    .with(Field.CROSSINGS, 0)
                    .build()),
            Layer.NOTES,
            List.of(
                rows.text(Layer.NOTES, "from", bounds.centre(), 7 * UNIT, 0, 0)
                    .with(Field.KIND, Kind.ORIGIN)
                    .with(Field.PAGE, Math.max(0, number - 1))
                    .build()));
    Legend.Patch dot =
        new Legend.Patch(
            (Polygon) Rows.SHAPES.toGeometry(new Envelope(-3, 3, -3, 3)), "#000000", null);
    List<Legend.Entry> entries =
        IntStream.range(0, 25)
            .mapToObj(at -> new Legend.Entry("host " + at, List.of(dot)))
            .toList();
    return new Drawing(
        number,
        title,
        new EdgePlane(Side.TOP),
        List.of(0),
        UNIT,
        bounds,
        bounds,
        new Drawing.ScaleBar(width / 5, "20 km"),
        15,
        layers,
        List.of(bounds),
        new Legend(
            List.of(
                new Legend.Section("Date", RAMP, List.of()),
                new Legend.Section("Host", null, entries))));
  }

  private static Drawing filling(Paper paper, int number, boolean turned) {
    return drawing(
        number,
        "A long title ".repeat(20),
        BookSheet.points(Sheets.bodyWidth(paper, turned)),
        BookSheet.points(Sheets.bodyHeight(paper, turned)));
  }

  private static AtlasLayout atlas(List<Drawing> drawings, Paper paper) {
    Look look = new Look(Palette.PAGES, Palette.BACKBONE, Typeface.bundled()::width);
    return new AtlasLayout(TreeFiles.parse("(a,b);"), drawings, paper, look, List.of());
  }

  private static SheetPlanner planner(List<Drawing> drawings, Paper paper) {
    return new SheetPlanner(
        atlas(drawings, paper),
        NONE,
        new LayoutOptions(PageLayout.SLIDING, 1, false, false, null),
        Typeface.bundled());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a4", "a3", "letter", "100x100", "100x400"})
  void everythingIsOnThePaperAndClearOfTheRest(String size) {
    Paper paper = Paper.parse(size);
    List<Drawing> drawings =
        List.of(filling(paper, 0, true), filling(paper, 1, false), filling(paper, 2, true));
    for (Drawing drawing : drawings) {
      SheetPlan plan = planner(drawings, paper).plan(drawing).get(0);
      assertThat(plan.width() * Measures.MM_PER_POINT)
          .isCloseTo(drawing.number() == 1 ? paper.shortSide() : paper.longSide(), within(1e-6));
      List<Rectangle2D> boxes =
          new ArrayList<>(List.of(plan.title().box(), plan.folio().box(), plan.view().box()));
      plan.pieces().forEach(piece -> boxes.add(piece.box()));
      assertThat(plan.pieces())
          .extracting(Piece::part)
          .contains(Part.KEY, Part.SCALE_BAR, Part.NORTH_ARROW);
      assertThat(plan.pieces().stream().anyMatch(piece -> piece.part() == Part.LOCATOR))
          .isEqualTo(drawing.number() > 0);
      for (int at = 0; at < boxes.size(); at++) {
        Rectangle2D box = boxes.get(at);
        Rectangle2D inner =
            new Rectangle2D.Double(
                box.getX() + 0.01,
                box.getY() + 0.01,
                box.getWidth() - 0.02,
                box.getHeight() - 0.02);
        assertThat(
                new Rectangle2D.Double(14, 14, plan.width() - 28, plan.height() - 28).contains(box))
            .isTrue();
        assertThat(boxes.subList(0, at)).noneMatch(inner::intersects);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 85, 175, 600})
  void aFigureOfAGivenWidthKeepsAllItsFurnitureWithinIt(double mm) throws IOException {
    Drawing overview = drawing(0, "A title of some words", BookSheet.points(mm), 200);
    LayoutOptions options =
        new LayoutOptions(PageLayout.SLIDING, 1, false, false, null, true, mm, Leaders.STRAIGHT);
    Sheet sheet =
        new AtlasSheets(atlas(List.of(overview), null), NONE, options, Typeface.bundled())
            .of(overview.with(Layer.NOTES, List.of()))
            .get(0);
    assertThat(sheet.width()).isEqualTo(BookSheet.points(mm));
    Ink ink = Ink.of(sheet.painting());
    Rectangle2D paper = new Rectangle2D.Double(0, 0, sheet.width(), sheet.height());
    assertThat(ink.words()).contains("20 km", "2001-01-01", "host 0");
    assertThat(ink.overlaps()).isZero();
    assertThat(ink.textBoxes).allMatch(paper::contains);
    assertThat(ink.fills).allMatch(paper::contains);
  }

  @Test
  void aDeepPageNamesTheLastStepsToItAndCostsNoMoreThanAShallowOne() throws IOException {
    List<Drawing> pages =
        IntStream.rangeClosed(1, 900).mapToObj(page -> drawing(page, "", 100, 100)).toList();
    PageTree tree = new PageTree(pages, Typeface.bundled(), 63);
    assertThat(Ink.of(tree.of(pages.get(2))).words()).containsExactly("Index › 1 › 2 › 3");
    Piece deep = tree.of(pages.get(899));
    assertThat(Ink.of(deep).words()).containsExactly("… › 896 › 897 › 898 › 899 › 900");
    assertThat(deep.links())
        .extracting(Sheet.Link::drawing)
        .containsExactly(0, 895, 896, 897, 898, 899);
    assertThat(corners(deep)).isEqualTo(corners(tree.of(pages.get(19))));
  }

  private static int corners(Piece piece) throws IOException {
    int corners = 0;
    for (var path = Ink.of(piece).strokes.get(0).getPathIterator(null);
        !path.isDone();
        path.next()) {
      corners++;
    }
    return corners;
  }

  @Test
  void theIndexIsNumberedInRomanNumerals() {
    assertThat(IntStream.of(1, 4, 9, 14, 49).mapToObj(BookSheet::roman))
        .containsExactly("i", "iv", "ix", "xiv", "xlix");
  }
}
