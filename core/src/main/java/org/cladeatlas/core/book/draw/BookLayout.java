package org.cladeatlas.core.book.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.book.Book;
import org.cladeatlas.core.book.fit.Press;
import org.cladeatlas.core.book.fit.Setting;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.atlas.PageTitles;
import org.cladeatlas.core.layout.atlas.PageTitles.Content;
import org.cladeatlas.core.layout.atlas.PageTitles.Title;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Pointer;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.DrawingBuilder;
import org.cladeatlas.core.layout.rows.DrawingBuilder.Built;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Draws a solved book: the index, and then each page. */
public final class BookLayout {
  private final Book book;
  private final Press press;
  private final Overview overview;
  private final Tree tree;

  /** By the number that a tip had before the tree was ordered. */
  private final int[] rankOfTip;

  private BookLayout(Book book, Press press, Overview overview) {
    this.book = book;
    this.press = press;
    this.overview = overview;
    int[] order = book.paging().order().stream().mapToInt(tip -> tip).toArray();
    tree = overview.problem().tree().ordered(order);
    rankOfTip = new int[order.length];
    IntStream.range(0, order.length).forEach(rank -> rankOfTip[order[rank]] = rank);
  }

  /** The overview gives the sites. */
  public static AtlasLayout of(
      Book book, Press press, Overview overview, Ground ground, Monitor monitor) {
    return new BookLayout(book, press, overview).draw(ground, monitor);
  }

  private AtlasLayout draw(Ground ground, Monitor monitor) {
    Look look = press.look;
    int[] colours = BookColors.assign(book, overview, look.palette().size());
    Cartography shared =
        new Cartography(
            tree, press.options, look, ground, page -> look.palette().get(colours[page]));
    List<Title> titles = PageTitles.of(book.pages().stream().map(this::content).toList(), shared);
    List<DrawingPlan> plans =
        book.pages().stream().map(page -> plan(page, titles.get(page.number() - 1))).toList();
    List<Built> built = new ArrayList<>();
    built.add(new Built(new IndexDrawing(book, plans, titles, press, overview, shared).draw(), 0));
    for (DrawingPlan plan : plans) {
      monitor.checkCancelled();
      monitor.progress("Laying out the pages", (double) plan.number() / (plans.size() + 1));
      built.add(DrawingBuilder.build(plan, shared));
    }
    return AtlasLayout.of(built, shared, press.paper);
  }

  private Content content(Book.Page page) {
    Setting setting = page.setting();
    List<Tip> tips = new ArrayList<>();
    for (int leaf : setting.order()) {
      if (!setting.piece().isPointer(leaf)) {
        int tip = setting.piece().tip(leaf);
        int rank = rankOfTip[tip];
        tips.add(
            new Tip(
                rank,
                tree.tipName(rank),
                page.number(),
                overview.sites().get(tip),
                List.of(),
                new Coordinate()));
      }
    }
    return new Content(tips, page.firstRank(), page.cladeTips(), false);
  }

  private DrawingPlan plan(Book.Page page, Title name) {
    Setting setting = page.setting();
    Placement all = setting.placement();
    List<Tip> tips = new ArrayList<>();
    List<Pointer> pointers = new ArrayList<>();
    for (int at = 0; at < setting.order().size(); at++) {
      int leaf = setting.order().get(at);
      double port = all.ports().get(at);
      if (setting.piece().isPointer(leaf)) {
        Book.Page target = book.page(page.targets().get(leaf));
        pointers.add(new Pointer(target.firstRank(), target.cladeTips(), target.number(), port));
      } else {
        tips.add(tip(page, leaf, new Coordinate(port, all.frame().getMinY())));
      }
    }
    Placement placement =
        new Placement(
            all.plane(),
            all.frame(),
            tips.stream().map(tip -> tip.port().x).toList(),
            all.unit(),
            all.labelSize(),
            all.panel());
    String title = "Page " + page.number() + ": " + name.text();
    OptionalInt origin =
        page.cladeTips() == tree.tipCount() ? OptionalInt.empty() : OptionalInt.of(page.origin());
    return new DrawingPlan(
        page.number(), title, page.crossings(), placement, tips, pointers, Markers.COUNTED, origin);
  }

  /** Its sites with a leader stand at their markers. */
  private Tip tip(Book.Page page, int leaf, Coordinate port) {
    Setting setting = page.setting();
    int tip = setting.piece().tip(leaf);
    Set<Coordinate> anchors = new HashSet<>(press.anchors(tip));
    List<Site> sites = new ArrayList<>();
    for (Site site : overview.sites().get(tip)) {
      Coordinate place =
          anchors.contains(site.place())
              ? setting.markerOf().getOrDefault(site.place(), site.place())
              : site.place();
      sites.add(site.at(place, site.range()));
    }
    return new Tip(
        rankOfTip[tip],
        tree.tipName(rankOfTip[tip]),
        page.number(),
        sites,
        setting.starts(leaf, press),
        port);
  }
}
