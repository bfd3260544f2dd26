package org.cladeatlas.core.layout.atlas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.place.Whereabouts;
import org.cladeatlas.core.place.Whereabouts.Detail;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.CladeNames;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Says in a few words what each page holds: its clade's name, the value that most of its tips
 * share, or where they are. Pages that would have one title say more, until all differ.
 */
public final class PageTitles {
  /** What a page is called, and its count of tips if the name does not show that; else empty. */
  public record Title(String name, String count) {
    public String text() {
      return name + count;
    }
  }

  /**
   * What is on a page.
   *
   * @param tips with their true sites
   * @param firstRank of its clade, which in a book includes the tips behind its pointers
   * @param byTips whether it is better known by its tips' names than by where they are
   */
  public record Content(List<Tip> tips, int firstRank, int cladeTips, boolean byTips) {
    /** A page of a map, which often has one or two tips. */
    public static Content ofMap(List<Tip> tips) {
      int first = tips.get(0).rank();
      boolean unbroken = tips.get(tips.size() - 1).rank() - first + 1 == tips.size();
      return new Content(tips, first, unbroken ? tips.size() : 0, tips.size() <= 2);
    }
  }

  private final Cartography shared;
  private final Look look;
  private final CladeNames cladeNames;
  private final @Nullable Place home;

  private PageTitles(List<Content> pages, Cartography shared) {
    this.shared = shared;
    look = shared.look();
    cladeNames = new CladeNames(shared.tree());
    home = Whereabouts.home(pages.stream().flatMap(page -> degrees(page).stream()).toList());
  }

  /** A title for each page, and no two alike. */
  public static List<Title> of(List<Content> pages, Cartography shared) {
    PageTitles titles = new PageTitles(pages, shared);
    List<Wording> wordings = new ArrayList<>();
    pages.forEach(page -> wordings.add(titles.new Wording(page, wordings.size() + 1)));
    for (boolean changed = true; changed; ) {
      Map<String, List<Wording>> byName = new HashMap<>();
      wordings.forEach(
          each ->
              byName.computeIfAbsent(wordsOf(each.name), unused -> new ArrayList<>()).add(each));
      changed = false;
      for (List<Wording> alike : byName.values()) {
        for (Wording each : alike) {
          changed |= alike.size() > 1 && each.sayMore();
        }
      }
    }
    return wordings.stream().map(Wording::title).toList();
  }

  /** "Fiji and Samoa" is no other title than "Samoa and Fiji". */
  private static String wordsOf(String name) {
    return Stream.of(name.split(", | and ", -1)).sorted().collect(Collectors.joining("\n"));
  }

  private List<Coordinate> degrees(Content page) {
    return page.tips.stream()
        .flatMap(tip -> tip.sites().stream())
        .map(site -> shared.ground().toDegrees(site.place()))
        .filter(Objects::nonNull)
        .toList();
  }

  private Map<Coordinate, Place> named(Content page) {
    Map<Coordinate, Place> named = new HashMap<>();
    for (Site site : page.tips.stream().flatMap(tip -> tip.sites().stream()).toList()) {
      Place place = site.named();
      Coordinate degrees = place == null ? null : shared.ground().toDegrees(site.place());
      if (place != null && degrees != null) {
        named.put(degrees, place);
      }
    }
    return named;
  }

  private @Nullable String cladeName(Content page) {
    Tree tree = shared.tree();
    int node = tree.tipNode(page.firstRank);
    while (tree.firstTip(node) + tree.tipCount(node) < page.firstRank + page.cladeTips) {
      node = tree.parent(node);
    }
    String label = cladeNames.of(node);
    return tree.isTip(node) || tree.tipCount(node) != page.cladeTips || label.isEmpty()
        ? null
        : look.names().labels().printed(label);
  }

  private @Nullable String sharedValue(Content page) {
    Map<String, Long> counts =
        page.tips.stream()
            .map(tip -> look.names().labels().groups().get(tip.name()))
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    return counts.entrySet().stream()
        .filter(each -> 2 * each.getValue() > page.tips.size())
        .map(
            each ->
                look.names().labels().ofValue(each.getKey())
                    + (counts.size() > 1 ? " and others" : ""))
        .findFirst()
        .orElse(null);
  }

  private String outerTips(Content page) {
    String first = look.label(page.tips.get(0).name());
    String last = look.label(page.tips.get(page.tips.size() - 1).name());
    return page.tips.size() == 1
        ? first
        : first + (page.tips.size() == 2 ? " and " : " to ") + last;
  }

  /** One page's title, from the briefest on. */
  private final class Wording {
    private static final List<Detail> DETAILS = List.of(Detail.values());

    final Content page;
    final int number;
    final List<Coordinate> sites;
    final boolean byTips;

    /** Its own name, before any word on where it is. */
    final @Nullable String head;

    String name = "";
    int step;
    @Nullable Whereabouts where;

    Wording(Content page, int number) {
      this.page = page;
      this.number = number;
      sites = degrees(page);
      String clade = cladeName(page);
      String own = clade == null ? sharedValue(page) : clade;
      byTips = own == null && (page.byTips || sites.isEmpty());
      head = byTips ? outerTips(page) : own;
      step = head == null ? 0 : -1;
      name = head == null ? name() : head;
    }

    /** Returns false if there is no more to say. */
    boolean sayMore() {
      if (step > DETAILS.size()) {
        return false;
      }
      step++;
      name = name();
      return true;
    }

    private String name() {
      List<String> parts = new ArrayList<>();
      if (head != null) {
        parts.add(head);
      }
      if (!sites.isEmpty()) {
        where = where == null ? new Whereabouts(sites, named(page), home) : where;
        parts.add(where.say(step < DETAILS.size() ? DETAILS.get(step) : Detail.BRIEF));
      }
      if (step >= DETAILS.size() && !byTips) {
        parts.add(outerTips(page));
      }
      return String.join(" – ", parts) + (step > DETAILS.size() ? ", page " + number : "");
    }

    Title title() {
      int tips = page.tips.size();
      return new Title(name, byTips && tips <= 2 ? "" : " (" + Words.count(tips, "tip") + ")");
    }
  }
}
