package org.cladeatlas.core.figure;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.maps.Arrows;
import org.cladeatlas.core.figure.maps.Badge;
import org.cladeatlas.core.figure.tree.CloseTips;
import org.cladeatlas.core.figure.tree.LongBranches;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Legend.Entry;
import org.cladeatlas.core.layout.look.Legend.Patch;
import org.cladeatlas.core.layout.look.Legend.Section;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Swatch;
import org.cladeatlas.core.trait.Trait;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** How a figure's groups look, and the one key to all that its sheet shows. */
final class FigureKey {
  /** For a group, where colours mean something else. */
  private static final String NEUTRAL = "#666666";

  private static final double SWATCH = 6.5;

  private FigureKey() {}

  /** By group. */
  static List<Badge> badges(FigurePlan plan) {
    Groups groups = plan.groups();
    Look look = plan.brief().look();
    Trait trait = look.trait();
    List<Badge> badges = new ArrayList<>();
    int coloured = 0;
    for (String name : groups.names()) {
      String colour;
      if (groups.column() != null && name.equals(Groups.NO_VALUE)) {
        colour = Swatch.MISSING.colour();
      } else if (trait == null) {
        colour = look.palette().get(coloured++ % look.palette().size());
      } else {
        colour = plan.brief().isColouredBy(groups) ? trait.scale().of(name).colour() : NEUTRAL;
      }
      badges.add(new Badge(badges.size() + 1, colour, groups.column() == null ? name : ""));
    }
    return badges;
  }

  /** A group's letter, or its value as it is printed. */
  static String name(FigurePlan plan, int group) {
    return plan.brief().look().names().labels().ofValue(plan.groups().names().get(group));
  }

  /**
   * The groups, what the rows have explained themselves, and the figure's own marks.
   *
   * @param full drawing 0 before its support dots were thinned
   */
  static Legend of(FigurePlan plan, Drawing full, Drawing shown, boolean arrows) {
    List<Section> sections = new ArrayList<>();
    if (plan.showsGroups() && !plan.brief().isColouredBy(plan.groups())) {
      sections.add(groups(plan));
    }
    SupportDots dots = plan.brief().look().supportDots();
    sections.addAll(full.legend().sections());
    List<String> shades =
        CloseTips.dots(shown).stream().map(dot -> Layer.NOTES.text(dot, Field.COLOR)).toList();
    if (dots != null && sections.remove(dots.legend()) && !shades.isEmpty()) {
      Section support = dots.legend(new CloseTips(plan.pitch()).dot());
      sections.add(
          new Section(
              support.title()
                  + (shades.size() < CloseTips.dots(full).size() ? ", where there is room" : ""),
              null,
              support.entries().stream()
                  .filter(entry -> shades.contains(entry.swatch().get(0).fill()))
                  .toList()));
    }
    if (has(shown, Layer.SHAPES, Kind.BREAK)) {
      List<Patch> broken =
          new ArrayList<>(
              List.of(new Patch(rectangle(10, 0.7), plan.brief().look().backbone(), null)));
      broken.addAll(LongBranches.mark());
      sections.add(note(new Entry("Shortened branch", broken)));
    }
    if (has(shown, Layer.FRAMES, Kind.CLOSE_UP)) {
      boolean all = count(shown, Layer.FRAMES, Kind.CLOSE_UP) == plan.closeUps().size();
      sections.add(
          note(
              new Entry(
                  all ? "Close-up" : "Close-up, where there is room",
                  List.of(new Patch(rectangle(8, 6), Legend.PAPER, NEUTRAL)))));
    }
    if (arrows) {
      Polygon arrow = Arrows.shape(new LineSegment(-4.5, 0, 4.5, 0), 1);
      sections.add(note(new Entry("Site off the map", List.of(new Patch(arrow, NEUTRAL, null)))));
    }
    if (plan.link() == FigurePlan.Link.NUMBER) {
      sections.add(note(new Entry("Numbers match sites to tips", List.of())));
    }
    return new Legend(List.copyOf(sections));
  }

  private static Section groups(FigurePlan plan) {
    List<Badge> badges = badges(plan);
    String column = plan.groups().column();
    if (plan.brief().look().trait() != null) {
      String text =
          column == null
              ? plan.groups().range() + ": groups chosen by geography"
              : "Groups by " + column;
      return note(new Entry(text, List.of(new Patch(rectangle(SWATCH, SWATCH), NEUTRAL, null))));
    }
    return new Section(
        column == null ? "Groups, chosen by geography" : column,
        null,
        badges.stream()
            .map(
                badge ->
                    Entry.marker(
                            name(plan, badge.page() - 1),
                            MarkerShape.CIRCLE,
                            SWATCH,
                            badge.colour(),
                            NEUTRAL)
                        .about(new Legend.OfPage(badge.page())))
            .toList());
  }

  static boolean has(Drawing drawing, Layer layer, Kind kind) {
    return count(drawing, layer, kind) > 0;
  }

  private static long count(Drawing drawing, Layer layer, Kind kind) {
    return drawing.rows(layer).stream()
        .filter(row -> kind.value().equals(layer.value(row, Field.KIND)))
        .count();
  }

  private static Section note(Entry entry) {
    return new Section("", null, List.of(entry));
  }

  private static Polygon rectangle(double width, double height) {
    return (Polygon)
        Rows.SHAPES.toGeometry(new Envelope(-width / 2, width / 2, -height / 2, height / 2));
  }
}
