package org.cladeatlas.core.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.maps.Focus;
import org.cladeatlas.core.figure.maps.Pies;
import org.cladeatlas.core.figure.sheet.Arrangement;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.tree.Tree;

/**
 * All that a figure is made from.
 *
 * @param overview the tree and its sites, with the tree at the left
 * @param whole what the map of all sites shows
 * @param keyHeight in points, by the key's content and width
 */
public record Brief(
    Overview overview,
    Focus whole,
    Look look,
    Ground ground,
    FigureOptions options,
    ToDoubleBiFunction<Legend, Double> keyHeight) {
  private static final double SMALL_TEXT = 6;
  private static final double TITLE_TEXT = 8;

  Tree tree() {
    return overview.tree();
  }

  /** Where colours mean something else, chosen groups serve only to find the close-ups. */
  boolean showsGroups(Groups groups, FigurePlan.Link link, boolean closeUps) {
    boolean named = groups.column() != null && link != FigurePlan.Link.LEADER;
    return groups.count() > 1 && (look.trait() == null || closeUps || named);
  }

  /** Whether they are the categories of the user's own colours. */
  boolean isColouredBy(Groups groups) {
    Trait trait = look.trait();
    return trait != null && trait.title() != null && trait.title().equals(groups.column());
  }

  /**
   * What the close-ups show, by group. One marker is not worth a map, if its colour shows where it
   * is.
   */
  Map<Integer, Focus> closeUps(Groups groups) {
    boolean all = options.maps() == Maps.EACH || !(look.trait() == null || isColouredBy(groups));
    Map<Integer, Focus> closeUps = new LinkedHashMap<>();
    for (int group = 0; group < groups.count(); group++) {
      List<Site> sites = sites(groups, group);
      Focus focus = whole.closeUp(sites, ground);
      if (all || focus.partsSome(sites) || !whole.box().intersects(focus.box())) {
        closeUps.put(group, focus);
      }
    }
    return closeUps;
  }

  Brief framed(Focus other) {
    return new Brief(overview, other, look, ground, options, keyHeight);
  }

  /** The sites of one group. */
  List<Site> sites(Groups groups, int group) {
    return sites().stream().filter(site -> groups.ofTip().get(site.tip()) == group).toList();
  }

  List<Site> sites() {
    return overview.sites().stream().flatMap(List::stream).toList();
  }

  /** The markers of the map of all sites. */
  Pies pies(Arrangement sheet) {
    return Pies.of(sites(), whole.in(sheet.map()), look.strips().pies());
  }

  /** The size of the text on the maps, and the least of the tips' names. */
  double smallText() {
    return look.size(SMALL_TEXT);
  }

  double titleText() {
    return look.size(TITLE_TEXT);
  }

  String title() {
    return Objects.requireNonNullElse(options.layout().title(), "");
  }
}
