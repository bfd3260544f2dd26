package org.cladeatlas.core.layout.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Swatch;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** What all the drawings of an atlas have in common. */
public final class Cartography {
  /** For what stands for a page, where colours mean something else. */
  private static final String NEUTRAL = "#666666";

  private final Tree tree;
  private final LayoutOptions options;
  private final Look look;
  private final Ground ground;
  private final IntFunction<String> colourOfPage;
  private final double @Nullable [] ages;

  /** Takes the tree in the chosen order. */
  public Cartography(
      Tree tree,
      LayoutOptions options,
      Look look,
      Ground ground,
      IntFunction<String> colourOfPage) {
    this.tree = tree;
    this.options = options;
    this.look = look;
    this.ground = ground;
    this.colourOfPage = look.trait() == null ? colourOfPage : page -> NEUTRAL;
    ages = look.timeAxis() == null ? null : look.timeAxis().ages(tree);
  }

  /**
   * The look for one drawing. Without leaders, its tips that have sites are numbered along its
   * edge.
   */
  public Look lookOf(DrawingPlan plan) {
    if (options.leaders() != Leaders.NONE) {
      return look;
    }
    Map<String, Integer> numbers = new HashMap<>();
    plan.tips()
        .forEach(tip -> numbers.put(tip.name(), tip.anchors().isEmpty() ? 0 : numbers.size() + 1));
    return look.numbered(name -> numbers.getOrDefault(name, 0));
  }

  public Tree tree() {
    return tree;
  }

  public LayoutOptions options() {
    return options;
  }

  public Look look() {
    return look;
  }

  public Ground ground() {
    return ground;
  }

  public IntFunction<String> colourOfPage() {
    return colourOfPage;
  }

  /** By node, or null without a time axis. */
  public double @Nullable [] ages() {
    return ages;
  }

  /** The colour of a tip as a whole. */
  public String colourOf(Tip tip) {
    return colourOf(swatchOf(tip.rank(), 1, tip.page()));
  }

  /** The colour of a tip's leader from a place on the map. */
  public String colourOf(Tip tip, Coordinate place) {
    Stream<Site> sites = look.trait() == null ? Stream.empty() : tip.sites().stream();
    List<Swatch> there =
        sites
            .filter(site -> site.place().equals2D(place))
            .map(site -> swatchOf(tip, site))
            .distinct()
            .toList();
    return there.size() == 1 ? there.get(0).colour() : colourOf(tip);
  }

  public String colourOf(@Nullable Swatch agreed) {
    return agreed == null ? look.backbone() : agreed.colour();
  }

  public Swatch swatchOf(Tip tip, Site site) {
    Trait trait = look.trait();
    return trait == null ? ofPage(tip.page()) : trait.of(tip.name(), site.values());
  }

  /** The look of a run of tips on a page, or null if they differ. */
  public @Nullable Swatch swatchOf(int firstTip, int tips, int page) {
    Trait trait = look.trait();
    if (trait == null) {
      return ofPage(page);
    }
    Swatch first = trait.of(tree.tipName(firstTip));
    return IntStream.range(firstTip + 1, firstTip + tips)
            .allMatch(tip -> Objects.equals(first, trait.of(tree.tipName(tip))))
        ? first
        : null;
  }

  private Swatch ofPage(int page) {
    return Swatch.plain(colourOfPage.apply(page), page);
  }

  /** The value of a row's {@code mark_shape}. */
  public @Nullable String shapeOf(@Nullable Swatch swatch) {
    return look.trait() == null
        ? null
        : (swatch == null ? MarkerShape.CIRCLE : swatch.shape()).value();
  }
}
