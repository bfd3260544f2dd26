package org.cladeatlas.core.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cladeatlas.core.figure.FigurePlan.Link;
import org.cladeatlas.core.figure.maps.Badge;
import org.cladeatlas.core.figure.maps.Focus;
import org.cladeatlas.core.figure.maps.Headings;
import org.cladeatlas.core.figure.maps.MapNotes;
import org.cladeatlas.core.figure.maps.Pies;
import org.cladeatlas.core.figure.maps.Window;
import org.cladeatlas.core.figure.sheet.Arrangement;
import org.cladeatlas.core.figure.sheet.Arranger;
import org.cladeatlas.core.figure.tree.CloseTips;
import org.cladeatlas.core.figure.tree.GroupBand;
import org.cladeatlas.core.figure.tree.LongBranches;
import org.cladeatlas.core.figure.tree.TipMarks;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.Band;
import org.cladeatlas.core.layout.rows.DrawingBuilder;
import org.cladeatlas.core.layout.rows.DrawingBuilder.Built;
import org.cladeatlas.core.layout.rows.NumberRows;
import org.cladeatlas.core.layout.rows.Outline;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.layout.rows.SiteRows;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Draws a planned figure: the tree with the whole map, and each group's close-up. */
public final class FigureLayout {
  /** In points: the width of a close-up that is not on the sheet. */
  private static final double SPARE_CLOSE_UP = 300;

  private final FigurePlan plan;
  private final Brief brief;
  private final Tree tree;
  private final LongBranches breaks;
  private final List<Badge> badges;
  private final Cartography shared;
  private final Window window;
  private final Pies pies;
  private final CloseTips ink;
  private final List<Tip> tips = new ArrayList<>();
  private final List<Window> closeUps = new ArrayList<>();

  /** The groups whose close-ups are on the sheet. */
  private final List<Integer> shown;

  private FigureLayout(FigurePlan plan) {
    this.plan = plan;
    brief = plan.brief();

    LayoutOptions options = brief.options().layout();
    tree = brief.tree().ordered(plan.order().stream().mapToInt(tip -> tip).toArray());
    breaks =
        options.branchLengths() && brief.look().timeAxis() == null
            ? LongBranches.of(tree)
            : LongBranches.none(tree);
    badges = FigureKey.badges(plan);
    Look look =
        plan.link() == Link.NUMBER
            ? plan.naming().look().numbered(name -> tree.tipNames().indexOf(name) + 1)
            : plan.naming().look();
    shared =
        new Cartography(
            breaks.drawn(), options, look, brief.ground(), page -> badges.get(page - 1).colour());
    window = plan.window();
    pies = plan.pies();
    ink = new CloseTips(plan.pitch());
    Placement placement = plan.placement();
    List<List<Coordinate>> anchors = plan.anchors();
    for (int tip : plan.order()) {
      Coordinate port = new Coordinate(placement.ports().get(tips.size()), placement.edge());
      tips.add(
          new Tip(
              tips.size(),
              brief.tree().tipName(tip),
              plan.groups().ofTip().get(tip) + 1,
              brief.overview().sites().get(tip),
              anchors.get(tip),
              port));
    }
    shown = plan.closeUps();
    for (int group = 0; group < badges.size(); group++) {
      Focus focus = brief.whole().closeUp(brief.sites(plan.groups(), group), brief.ground());
      closeUps.add(
          focus.in(
              shown.contains(group)
                  ? plan.sheet().closeUps().get(shown.indexOf(group))
                  : new Envelope(0, SPARE_CLOSE_UP, 0, SPARE_CLOSE_UP * focus.shape())));
    }
  }

  /** The projection's name and the base map's credit go into the caption. */
  public static AtlasLayout of(
      FigurePlan plan,
      boolean namesPlaces,
      String projection,
      String credit,
      List<String> omitted) {
    FigureLayout layout = new FigureLayout(plan);
    List<List<String>> places =
        namesPlaces && plan.hasCloseUps()
            ? Headings.places(layout.sitesInCloseUps(), layout.brief.ground())
            : Collections.nCopies(layout.badges.size(), List.of());
    List<Built> built = new ArrayList<>(List.of(layout.whole()));
    List<Montage.Position> positions = new ArrayList<>();
    for (int page = 1; page <= layout.badges.size(); page++) {
      built.add(new Built(layout.closeUp(page, places.get(page - 1)), 0));
      Envelope bounds = layout.boundsOnSheet(layout.closeUps.get(page - 1));
      if (layout.shown.contains(page - 1)) {
        positions.add(new Montage.Position(page, bounds.getMinX(), bounds.getMinY()));
      }
    }
    AtlasLayout drawn = AtlasLayout.of(built, layout.shared, null);
    Arrangement sheet = plan.sheet();
    String caption =
        new FigureCaption(plan, drawn.drawings(), layout.breaks).text(projection, credit, omitted);
    return new AtlasLayout(
        layout.tree,
        drawn.drawings(),
        null,
        drawn.look(),
        drawn.warnings(),
        new Montage(sheet.width(), sheet.height(), positions, sheet.key(), caption));
  }

  /** What the key would say. */
  static Legend key(FigurePlan plan) {
    return new FigureLayout(plan).whole().drawing().legend();
  }

  private Built whole() {
    Arrangement sheet = plan.sheet();
    String title = brief.title().isEmpty() ? "Figure" : brief.title();
    Rows rows = new Rows(0);
    DrawingPlan map = addMarkers(0, title, plan.crossings(), tips, window, pies, rows);
    Band band =
        new GroupBand(
            plan.showsGroups() ? badges : List.of(),
            IntStream.range(0, badges.size())
                .mapToObj(group -> FigureKey.name(plan, group))
                .toList(),
            plan.pitch(),
            brief.smallText() + 1,
            plan.leaders());
    TipMarks marks = TipMarks.of(shared.look(), plan.leaders());
    DrawingBuilder.Beside beside =
        DrawingBuilder.addTree(
            DrawingPlan.ofMap(
                0,
                title,
                map.crossings(),
                plan.placement(),
                plan.leaders() ? map.tips() : withoutLeaders()),
            shared,
            rows,
            List.of(band, marks));
    int unnumbered = plan.link() == Link.NUMBER ? NumberRows.add(map, shared.look(), rows) : 0;
    Envelope bounds = window.onMap(new Envelope(0, sheet.width(), 0, sheet.height()));
    Drawing full = Outline.finish(map, beside.covered(), bounds, brief.ground(), rows);
    Drawing thinned = ink.thinned(breaks.marked(full), tree);

    MapNotes notes = new MapNotes(thinned, window, shared.look(), brief.smallText());
    Map<Badge, Window> outlined = new LinkedHashMap<>();
    shown.forEach(group -> outlined.put(badges.get(group), closeUps.get(group)));
    // Among leaders, outlines would be taken for more of them.
    notes.addOutlines(plan.leaders() ? Map.of() : outlined);
    notes.addBearings(brief.ground());
    if (!brief.title().isEmpty()) {
      double size = brief.titleText();
      String line =
          new Label(title, "")
              .atMost((sheet.width() - 2 * Arranger.RIM) / size, shared.look().textWidth())
              .text();
      notes.addTitle(line, Arranger.RIM, Arranger.RIM + 0.6 * size, size);
    }
    Drawing drawing = notes.drawing();
    boolean arrows =
        brief.sites().stream()
            .anyMatch(
                site ->
                    !window.shows(site.place())
                        || (shown.contains(plan.groups().ofTip().get(site.tip()))
                            && !closeUps
                                .get(plan.groups().ofTip().get(site.tip()))
                                .shows(site.place())));
    Legend key =
        brief.options().layout().key() ? FigureKey.of(plan, full, drawing, arrows) : Legend.EMPTY;
    return new Built(
        marks
            .placed(drawing, band.depth())
            .inFigure(
                key, ink.pen(plan.leaders() || (ink.hasRoomForShapes() && marks.depth() > 0))),
        beside.crowdedOut(),
        unnumbered);
  }

  private List<Tip> withoutLeaders() {
    return tips.stream()
        .map(tip -> new Tip(tip.rank(), tip.name(), tip.page(), tip.sites(), List.of(), tip.port()))
        .toList();
  }

  private List<List<Site>> sitesInCloseUps() {
    return IntStream.range(0, closeUps.size())
        .mapToObj(
            group ->
                brief.sites(plan.groups(), group).stream()
                    .filter(site -> closeUps.get(group).shows(site.place()))
                    .toList())
        .toList();
  }

  private Drawing closeUp(int page, List<String> places) {
    Window own = closeUps.get(page - 1);
    List<Tip> members = tips.stream().filter(tip -> tip.page() == page).toList();
    List<Site> sites = brief.sites(plan.groups(), page - 1);
    Pies merged = Pies.of(sites, own, pies.scale());
    String name = FigureKey.name(plan, page - 1);
    String count = Words.count(members.size(), "tip");
    boolean lettered = plan.groups().column() == null;
    Rows rows = new Rows(page);
    DrawingPlan map =
        addMarkers(
            page,
            (lettered ? "Group " : "") + name + " (" + count + ")",
            0,
            members,
            own,
            merged,
            rows);
    Drawing drawing =
        Outline.finish(map, new Envelope(), own.onMap(boundsOnSheet(own)), brief.ground(), rows);
    MapNotes notes = new MapNotes(drawing, own, shared.look(), brief.smallText());
    notes.addBearings(brief.ground());
    notes.addHeading(
        badges.get(page - 1), Headings.texts(lettered ? null : name, places, members.size()));
    return notes.drawing();
  }

  /** A close-up with its heading, and a rim for its frame's line. */
  private Envelope boundsOnSheet(Window closeUp) {
    Envelope bounds =
        new Envelope(
            closeUp.left(),
            closeUp.left() + closeUp.frame().getWidth() / closeUp.unit(),
            closeUp.top() - MapNotes.headingRoom(brief.smallText()),
            closeUp.top() + closeUp.frame().getHeight() / closeUp.unit());
    bounds.expandBy(1);
    return bounds;
  }

  private DrawingPlan addMarkers(
      int number,
      String title,
      long crossings,
      List<Tip> marked,
      Window on,
      Pies merged,
      Rows rows) {
    List<Tip> moved =
        marked.stream()
            .map(
                tip ->
                    new Tip(
                        tip.rank(),
                        tip.name(),
                        tip.page(),
                        tip.sites().stream().map(merged::moved).toList(),
                        tip.anchors(),
                        tip.port()))
            .toList();
    DrawingPlan map =
        new DrawingPlan(
            number,
            title,
            crossings,
            on.placement(brief.smallText()),
            moved,
            List.of(),
            Markers.MERGED,
            OptionalInt.empty());
    SiteRows.add(map, shared, rows, merged.scale());
    return map;
  }
}
