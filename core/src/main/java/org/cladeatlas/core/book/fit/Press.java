package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Pointer;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.rows.Bands;
import org.cladeatlas.core.layout.rows.PointerRows;
import org.cladeatlas.core.paging.PagingProblem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What all the pages of a book have in common: the paper, the lettering and the tips' places. */
public final class Press {
  /** Labels may take this share of what they share with the map and the tree. */
  private static final double LABELS_SHARE = 0.4;

  /** In multiples of the labels' size: a shorter label would say nothing. */
  private static final double LEAST_LABEL = 4;

  private static final double LEAST_DEPTH = 20;
  private static final double PADDING_OF_INDEX = 0.06;
  private static final double TREE_SHARE = 0.2;
  private static final double LEAST_TREE = 9;
  private static final double MOST_TREE = 24;
  private static final double LEVEL = 2.6;
  private static final double MOST_WITH_SUPPORT = 34;

  /** Of the sheet, so that lengths can be compared. */
  private static final double PHYLOGRAM_SHARE = 0.25;

  private static final double ROOT_STEM = 3;

  /** On small paper that share yields to this, since a pointer cannot be shortened. */
  private static final double ROOM_FOR_POINTERS = 45;

  private static final double ROOM_FOR_SCALE = 11;
  private static final double END_OF_EDGE = 2.5;
  private static final double LEAST_METRES = 20_000;
  private static final double METRES_ROUND_ONE_PLACE = 600_000;

  public final Paper paper;
  public final LayoutOptions options;
  public final Look look;

  /** The tips whose labels were too long. */
  public final List<String> shortened;

  final List<Format> formats;
  final Leaders leaders;

  private final double headingRoom;

  /** In points. */
  final double smallestLabel;

  /** What the index's map must show. */
  public final Envelope whole;

  private final int capacity;
  private final List<List<Coordinate>> anchors = new ArrayList<>();
  private final List<Envelope> boxes = new ArrayList<>();
  private final BitSet collapsed = new BitSet();
  private final double[] labelWidths;

  /** By the digits in a pointer's count of tips, less one. */
  private final double[] pointerWidths;

  private final double metresPerUnit;

  /**
   * Labels that would leave no room for a map are shortened.
   *
   * @param extent the index's frame, or null for one round the sites
   */
  public Press(
      Overview overview,
      @Nullable Envelope extent,
      Paper paper,
      Side side,
      LayoutOptions options,
      Look look,
      Ground ground) {
    this.paper = paper;
    formats = Format.all(paper, side);
    leaders = options.leaders();
    headingRoom = Bands.headingRoom(look, true) * Measures.MM_PER_POINT;
    this.options = options;
    smallestLabel = look.size(Measures.SMALLEST_LABEL);
    double longestLabel = longestLabel(look);
    this.look = look.withLabelsAtMost(longestLabel);
    metresPerUnit = ground.metresPerUnit(overview.frame().centre());
    PagingProblem problem = overview.problem();
    EdgePlane plane = new EdgePlane(overview.side());
    problem
        .sites()
        .forEach(own -> anchors.add(own.stream().map(at -> plane.toMap(at.x, at.y)).toList()));
    for (List<Site> sites : overview.sites()) {
      Envelope box = new Envelope();
      for (Site site : sites) {
        box.expandToInclude(site.place());
        if (site.range() != null) {
          box.expandToInclude(site.range().getEnvelopeInternal().intersection(overview.frame()));
        }
      }
      collapsed.set(boxes.size(), sites.stream().anyMatch(site -> site.originalTips().size() > 1));
      boxes.add(box);
    }
    whole = extent == null ? roundSites(overview.frame()) : extent;
    List<String> names = problem.tree().tipNames();
    labelWidths = names.stream().mapToDouble(this.look::labelWidth).toArray();
    // The pages have no numbers yet, but none will be higher than the count of tips.
    pointerWidths =
        IntStream.of(9, 99, 999, 9999, 99_999, 999_999, 9_999_999)
            .mapToDouble(tips -> Pointer.length(names.size(), tips, look))
            .toArray();
    shortened = names.stream().filter(name -> look.labelWidth(name) > longestLabel).toList();
    capacity =
        formats.stream().mapToInt(format -> capacity(format, smallestLabel)).max().orElseThrow();
  }

  /**
   * Tighter than an overview's frame, which leaves room for leaders, unless all is at one place.
   */
  private Envelope roundSites(Envelope frame) {
    Envelope box = new Envelope();
    boxes.forEach(box::expandToInclude);
    box.expandBy(PADDING_OF_INDEX * box.maxExtent());
    return box.maxExtent() < frame.maxExtent() / 3 ? frame : box;
  }

  /** The widest label that leaves room for a map, in multiples of its size. */
  private double longestLabel(Look whole) {
    Format widest = Collections.max(formats, Comparator.comparingDouble(Format::across));
    double em = smallestLabel * Measures.MM_PER_POINT;
    // Without these the tree gives way on a small page, so the deepest is not the measure.
    boolean hasStrips = headingRoom > 0;
    if (options.treeShare() == null && !hasStrips) {
      return LABELS_SHARE * widest.across() / em;
    }
    double left =
        widest.across()
            - leastDepth(widest)
            - panel(whole, widest, 1, smallestLabel, Integer.MAX_VALUE)
            + em;
    if (left < LEAST_LABEL * em) {
      throw new InputException(
          "The paper has no room for a map beside the tree and its labels. Use larger --paper, a smaller --tree-share or --font-size, or fewer --traits and --bars.");
    }
    return Math.min(LABELS_SHARE * widest.across(), left - 1e-6) / em;
  }

  private static double leastDepth(Format format) {
    return Math.max(LEAST_DEPTH, format.across() / 4);
  }

  /** The most tips and pointers that any page can hold. */
  public int capacity() {
    return capacity;
  }

  /** Whether some labels leave room for a map, however high their tree. */
  boolean hasRoom(Format format, int leaves, double widestLabel, double labelSize) {
    double depth = format.across() - panel(format, widestLabel, labelSize, leaves);
    return leaves <= capacity(format, labelSize) && depth >= leastDepth(format);
  }

  private int capacity(Format format, double labelSize) {
    return 1 + (int) ((lastPort(format) - firstPort()) / gap(labelSize) - 1e-9);
  }

  /** Where a tip's leaders start, in the map's coordinates. */
  public List<Coordinate> anchors(int tip) {
    return anchors.get(tip);
  }

  /** Whether a tip stands for several, so that its marker may be a shared one. */
  boolean isCollapsed(int tip) {
    return collapsed.get(tip);
  }

  /** Round all the sites of a tip, with or without a leader. */
  Envelope box(int tip) {
    return boxes.get(tip);
  }

  double gap(double labelSize) {
    return options.minGap() * Measures.LINE * labelSize * Measures.MM_PER_POINT;
  }

  double firstPort() {
    return END_OF_EDGE + headingRoom;
  }

  double lastPort(Format format) {
    return format.edge()
        - END_OF_EDGE
        - (options.branchLengths() ? ROOM_FOR_SCALE * smallestLabel / Measures.SMALLEST_LABEL : 0);
  }

  /** The widest label of a piece, in multiples of its size. */
  double widestLabel(Piece piece) {
    double widest = 0;
    int mostBehindPointer = 0;
    for (int leaf = 0; leaf < piece.leaves(); leaf++) {
      if (piece.isPointer(leaf)) {
        mostBehindPointer = Math.max(mostBehindPointer, piece.skeleton.size[piece.node(leaf)]);
      } else {
        widest = Math.max(widest, labelWidths[piece.tip(leaf)]);
      }
    }

    return mostBehindPointer == 0
        ? widest
        : Math.max(widest, pointerWidths[Integer.toString(mostBehindPointer).length() - 1]);
  }

  /** What labels and tree take together. */
  double panel(Format format, double widestLabel, double labelSize, int levels) {
    return panel(look, format, widestLabel, labelSize, levels);
  }

  private double panel(
      Look lettering, Format format, double widestLabel, double labelSize, int levels) {
    double points =
        Bands.ofTips(lettering, widestLabel, labelSize).depth() + PointerRows.originRoom(lettering);
    return points * Measures.MM_PER_POINT + tree(format, levels);
  }

  private double tree(Format format, int levels) {
    Double share = options.treeShare();
    if (share != null) {
      return share * format.across();
    }
    double wanted =
        options.branchLengths() || options.support()
            ? Math.min(MOST_WITH_SUPPORT, 12 + 3 * LEVEL * levels)
            : Math.max(LEAST_TREE, Math.min(MOST_TREE, 3 + LEVEL * levels));
    double usual = Math.min(wanted, Math.max(LEAST_TREE, TREE_SHARE * format.across()));
    double spare = format.across() - leastDepth(format) - ROOM_FOR_POINTERS;
    return options.branchLengths()
        ? Math.max(usual, Math.min(PHYLOGRAM_SHARE * format.sheet() + ROOT_STEM, spare))
        : usual;
  }

  /** The least ground that the shorter side of a page's map shows, in map units. */
  double leastGround() {
    return Math.min(LEAST_METRES / metresPerUnit, whole.maxExtent() / 10);
  }

  /** The same for a page whose sites are all at one place. */
  double groundRoundOnePlace() {
    return Math.min(METRES_ROUND_ONE_PLACE / metresPerUnit, whole.maxExtent() / 3);
  }
}
