package org.cladeatlas.core.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.groups.WideForks;
import org.cladeatlas.core.figure.tree.CloseTips;
import org.cladeatlas.core.figure.tree.LongBranches;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Shares;
import org.cladeatlas.core.trait.Strip;
import org.cladeatlas.core.trait.Strips;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.tree.Tree;

/** A draft of a figure's caption, which says only what its sheet shows. */
final class FigureCaption {
  private final FigurePlan plan;
  private final Drawing whole;
  private final List<Drawing> shown;
  private final LongBranches breaks;
  private final Look look;
  private final List<String> sentences = new ArrayList<>();

  FigureCaption(FigurePlan plan, List<Drawing> drawings, LongBranches breaks) {
    this.plan = plan;
    this.breaks = breaks;
    whole = drawings.get(0);
    shown =
        Stream.concat(
                Stream.of(whole), plan.closeUps().stream().map(group -> drawings.get(group + 1)))
            .toList();
    look = plan.naming().look();
  }

  /** One paragraph. What was left out before the figure was planned comes in whole sentences. */
  String text(String projection, String credit, List<String> omitted) {
    long places = plan.brief().sites().stream().map(Site::place).distinct().count();
    sentences.add(
        "Tree of "
            + Words.count(plan.order().size(), "tip")
            + " (left) and map of their "
            + Words.count(places, "site")
            + " (right).");
    describeGroups();
    describeColours();
    describeStrips();
    describeTree();
    describeMaps();
    sentences.addAll(omitted);
    sentences.add(
        "Projection: "
            + projection
                .replaceFirst(
                    " on (\\S+), (\\S+)$", ", centred on latitude $1\u00b0 and longitude $2\u00b0")
                .replaceFirst(" on ([-\\d.]+)$", ", centred on longitude $1\u00b0")
            + ".");
    say(!credit.isEmpty(), "Base map: " + credit + ".");
    return String.join(" ", sentences) + "\n";
  }

  private void say(boolean holds, String sentence) {
    if (holds) {
      sentences.add(sentence);
    }
  }

  private void describeGroups() {
    Groups groups = plan.groups();
    if (!plan.showsGroups()) {
      return;
    }
    String marks = look.trait() == null ? "Colours" : "The blocks beside the tree";
    sentences.add(
        groups.column() != null
            ? marks + " show the groups by " + groups.column() + "."
            : marks
                + " show "
                + groups.count()
                + " groups ("
                + groups.range()
                + "), each a clade"
                + (WideForks.occurIn(plan.brief().tree()) ? " or some branches of a polytomy," : "")
                + " less the groups nested in it. They were chosen to keep each group's sites together, as an aid to reading, and are not a result.");
  }

  private void describeColours() {
    Trait trait = look.trait();
    if (trait != null && !look.strips().pies()) {
      sentences.add(
          trait.title() == null
              ? "Colours are as given for each site."
              : "Colours show " + trait.title() + ".");
    }
    boolean backbone =
        whole.rows(Layer.TREE).stream()
            .anyMatch(
                row ->
                    Kind.BRANCH.value().equals(Layer.TREE.value(row, Field.KIND))
                        && look.backbone().equals(Layer.TREE.value(row, Field.COLOR)));
    say(backbone, "Dark grey branches lead to tips of several colours.");
  }

  private void describeStrips() {
    Strips strips = look.strips();
    List<String> names = strips.traits().stream().map(Strip::name).toList();
    say(
        !names.isEmpty(),
        "Cells beside the tips show "
            + String.join(", ", names)
            + ", and are blank where there is no value.");
    Shares bars = strips.bars();
    if (bars != null) {
      sentences.add(
          "Bars show each tip's shares of "
              + String.join(", ", bars.names())
              + (strips.pies() ? ", and pies the mean shares of the tips at a marker." : "."));
    }
  }

  private void describeTree() {
    TimeAxis axis = look.timeAxis();
    if (axis != null && FigureKey.has(whole, Layer.TREE, Kind.AXIS)) {
      sentences.add(
          "The axis under the tree gives "
              + (axis.youngest() == null ? "ages in the tree's unit of time." : "calendar time."));
    } else {
      sentences.add(
          FigureKey.has(whole, Layer.TREE, Kind.SCALE)
              ? "The bar under the tree is the scale of its branch lengths."
              : "Branch lengths have no meaning.");
    }
    say(
        !breaks.lengths().isEmpty(),
        "Two slashes mark a shortened branch (true length "
            + breaks.lengths().values().stream()
                .map(FigureCaption::rounded)
                .collect(Collectors.joining(", "))
            + ", from the top).");
    SupportDots dots = look.supportDots();
    if (dots != null && !CloseTips.dots(whole).isEmpty()) {
      Tree tree = breaks.drawn();
      long earned =
          IntStream.range(1, tree.nodeCount())
              .filter(node -> !tree.isTip(node) && dots.shade(tree.support(node)) != null)
              .count();
      long hidden = earned - CloseTips.dots(whole).size();
      List<String> levels = dots.legend().entries().stream().map(Legend.Entry::text).toList();
      sentences.add(
          "Dots mark nodes with support "
              + String.join(" or ", levels)
              + (levels.size() > 1 ? ", the darker the higher" : "")
              + (hidden > 0
                  ? "; "
                      + hidden
                      + " of these "
                      + earned
                      + " have no dot, as it would hide branches."
                  : "."));
    }
    say(!plan.naming().printed(), "The tips' names are left out.");
    say(!plan.naming().initials().isEmpty(), plan.naming().initials() + ".");
  }

  private static String rounded(double length) {
    return Words.number(BigDecimal.valueOf(length).round(new MathContext(3)).doubleValue());
  }

  private void describeMaps() {
    say(
        plan.brief().sites().stream().anyMatch(Site::byName),
        "Hollow markers stand at the middle of a named country, state or town, for want of coordinates.");
    say(plan.leaders(), "Lines join each tip to its sites.");
    say(plan.link() == FigurePlan.Link.NUMBER, "Numbers match sites to tips.");
    boolean shared =
        whole.rows(Layer.SITES).stream()
            .anyMatch(site -> Layer.SITES.number(site, Field.SHARED) > 1);
    say(
        shared || plan.pies().hidden() > 0,
        "Sites whose markers would overlap share one at their mean place, which grows with its number of tips"
            + (look.strips().pies() ? "." : " and is divided by their colours."));
    say(
        plan.hasCloseUps(),
        "Each small map shows the sites of one group"
            + (FigureKey.has(whole, Layer.FRAMES, Kind.CLOSE_UP)
                ? ", and a rectangle of its colour on the large map shows where it is, if there is room."
                : "."));
    say(
        shown.stream().anyMatch(map -> !map.rows(Layer.RANGES).isEmpty()),
        "Tinted areas are the tips' ranges.");
    say(
        plan.hasCloseUps() && plan.closeUps().size() < plan.groups().count(),
        "A group with one marker has no small map.");
    say(
        shown.stream().anyMatch(map -> FigureKey.has(map, Layer.SHAPES, Kind.ARROW)),
        "Arrows point to sites beyond a map's frame.");
    sentences.add("A map's scale bar holds at its centre.");
  }
}
