package org.cladeatlas.core.book;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cladeatlas.core.book.fit.Piece;
import org.cladeatlas.core.book.fit.Press;
import org.cladeatlas.core.book.fit.Setting;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.model.BinaryTree;

/** Numbers the pages in preorder, and joins their orders into one for the whole tree. */
final class Binder {
  /** A tip, or a page that is yet to be numbered. */
  private record Next(int node, boolean isPage, int origin) {}

  private Binder() {}

  /** From each page's setting by its root. */
  static Book bind(Cuts cuts, Map<Integer, Setting> settings, Press press, List<String> notes) {
    BinaryTree skeleton = cuts.skeleton;
    List<Integer> order = new ArrayList<>();
    Integer[] pageOf = new Integer[skeleton.size[0]];
    int[] numberOfRoot = new int[skeleton.nodes];
    List<Next> numbered = new ArrayList<>();
    List<Integer> firstRanks = new ArrayList<>();
    Deque<Next> pending = new ArrayDeque<>();
    Arrays.stream(cuts.roots())
        .filter(root -> cuts.above(root) < 0)
        .boxed()
        .sorted(Comparator.comparingInt(skeleton::position))
        .forEach(root -> pending.addLast(new Next(root, true, 0)));
    while (!pending.isEmpty()) {
      Next next = pending.pop();
      if (!next.isPage) {
        order.add(skeleton.tipOfLeaf[skeleton.first[next.node]]);
        pageOf[skeleton.tipOfLeaf[skeleton.first[next.node]]] = next.origin;
        continue;
      }
      numbered.add(next);
      firstRanks.add(order.size());
      numberOfRoot[next.node] = numbered.size();
      Setting setting = Objects.requireNonNull(settings.get(next.node));
      for (int at = setting.order().size() - 1; at >= 0; at--) {
        int leaf = setting.order().get(at);
        pending.push(
            new Next(setting.piece().node(leaf), setting.piece().isPointer(leaf), numbered.size()));
      }
    }
    List<Book.Page> pages = new ArrayList<>();
    for (Next page : numbered) {
      Setting setting = Objects.requireNonNull(settings.get(page.node));
      Piece piece = setting.piece();
      List<Integer> targets =
          IntStream.range(0, piece.leaves())
              .mapToObj(leaf -> piece.isPointer(leaf) ? numberOfRoot[piece.node(leaf)] : 0)
              .toList();
      pages.add(
          new Book.Page(
              pages.size() + 1,
              page.origin,
              firstRanks.get(pages.size()),
              skeleton.size[page.node],
              setting,
              targets,
              setting.crossings(press)));
    }
    long crossings = pages.stream().mapToLong(Book.Page::crossings).sum();
    int bound = (order.size() + press.capacity() - 1) / press.capacity();
    boolean optimal = crossings == 0 && pages.size() == bound;
    return new Book(
        new Paging(
            List.copyOf(order),
            List.of(pageOf),
            pages.size(),
            crossings,
            optimal,
            bound,
            List.of(),
            notes),
        List.copyOf(pages));
  }
}
