package org.cladeatlas.core.figure.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class GroupsTest {
  private static final int LEAST_TIPS = 2;

  /** Forks have two branches, and now and then up to {@code widest}. */
  private static Tree randomTree(int tips, int widest, Random random) {
    List<String> clades =
        new ArrayList<>(IntStream.range(0, tips).mapToObj(tip -> "t" + tip).toList());
    while (clades.size() > 1) {
      Collections.shuffle(clades, random);
      List<String> joined =
          clades.subList(0, Math.min(clades.size(), random.nextInt(4) > 0 ? 2 : widest));
      String fork = "(" + String.join(",", joined) + ")";
      joined.clear();
      clades.add(fork);
    }
    return TreeFiles.parse(clades.get(0) + ";");
  }

  /** Places that drift along the branches, as real ones do. */
  private static List<Coordinate> places(Tree tree, Random random) {
    List<Coordinate> ofNode = new ArrayList<>(List.of(new Coordinate()));
    for (int node = 1; node < tree.nodeCount(); node++) {
      Coordinate from = ofNode.get(tree.parent(node));
      ofNode.add(new Coordinate(from.x + random.nextGaussian(), from.y + random.nextGaussian()));
    }
    return IntStream.range(0, tree.tipCount())
        .mapToObj(tip -> ofNode.get(tree.tipNode(tip)))
        .toList();
  }

  private static Spread spreadOf(List<Coordinate> places) {
    return new Spread(places.stream().map(List::of).toList());
  }

  private static double plainSpread(List<Coordinate> places) {
    Coordinate mean =
        new Coordinate(
            places.stream().mapToDouble(place -> place.x).average().orElseThrow(),
            places.stream().mapToDouble(place -> place.y).average().orElseThrow());
    return places.stream().mapToDouble(mean::distance).sum();
  }

  /** The least spread with so many more cuts at nodes from {@code next} on. */
  private static double bruteForce(
      Tree tree, List<Coordinate> places, Set<Integer> cuts, int next, int more) {
    if (more == 0) {
      Map<Integer, List<Coordinate>> groups = new HashMap<>();
      for (int tip = 0; tip < tree.tipCount(); tip++) {
        int node = tree.tipNode(tip);
        while (node > 0 && !cuts.contains(node)) {
          node = tree.parent(node);
        }
        groups.computeIfAbsent(node, unused -> new ArrayList<>()).add(places.get(tip));
      }
      boolean valid =
          groups.size() == cuts.size() + 1
              && groups.values().stream().allMatch(group -> group.size() >= LEAST_TIPS);
      return valid
          ? groups.values().stream().mapToDouble(GroupsTest::plainSpread).sum()
          : Double.POSITIVE_INFINITY;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int node = next; node < tree.nodeCount(); node++) {
      if (!tree.isTip(node)) {
        cuts.add(node);
        least = Math.min(least, bruteForce(tree, places, cuts, node + 1, more - 1));
        cuts.remove(node);
      }
    }
    return least;
  }

  @Test
  void onSmallTreesNoChoiceExplainsMore() {
    Random random = new Random(1);
    int compared = 0;
    for (int round = 0; round < 60; round++) {
      Tree tree = randomTree(6 + random.nextInt(10), 4, random);
      List<Coordinate> places = places(tree, random);
      int count = 2 + random.nextInt(4);
      double least = bruteForce(tree, places, new HashSet<>(), 1, count - 1);
      Groups groups = Groups.exactly(count, tree, spreadOf(places), Monitor.NONE);

      assertThat(Set.copyOf(groups.ofTip())).hasSize(count);
      if (Double.isFinite(least)) {
        assertThat(groups.explained(spreadOf(places)))
            .isCloseTo(1 - least / plainSpread(places), within(1e-9));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(40);
  }

  @Test
  void theNarrowSearchOfLargeTreesComesNearTheBest() {
    Random random = new Random(2);
    double lost = 0;
    for (int round = 0; round < 20; round++) {
      Tree tree = randomTree(22, 2, random);
      List<Coordinate> places = places(tree, random);
      double found =
          new CladeSearch(tree, spreadOf(places), LEAST_TIPS, Monitor.NONE)
              .upTo(4, 1)
              .get(3)
              .spread();
      double least = bruteForce(tree, places, new HashSet<>(), 1, 3);

      assertThat(found).isGreaterThan(least - 1e-9);
      lost += (found - least) / plainSpread(places) / 20;
    }
    assertThat(lost).isLessThan(0.01);
  }

  @Test
  void autoStopsWhereAFurtherGroupGainsLittle() {
    Tree tree = TreeFiles.parse("(((a,b),(c,d)),(((e,f),(g,h)),((i,j),(k,l))));");
    Spread threePatches =
        spreadOf(
            IntStream.range(0, 12)
                .mapToObj(tip -> new Coordinate(100 * (tip / 4), tip % 4))
                .toList());
    Groups groups = Groups.chosen(tree, threePatches, Groups.MOST, Monitor.NONE);

    assertThat(groups.along(IntStream.range(0, 12).boxed().toList()).ofTip())
        .containsExactly(0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2);
    assertThat(
            Groups.chosen(
                    tree,
                    spreadOf(Collections.nCopies(12, new Coordinate(0.1, 0.7))),
                    Groups.MOST,
                    Monitor.NONE)
                .count())
        .isEqualTo(1);
    assertThatThrownBy(
            () -> Groups.exactly(4, TreeFiles.parse("(a,b,c);"), threePatches, Monitor.NONE))
        .hasMessageContaining("more than the 3 tips");
  }

  @Test
  void aGroupTakesSeveralSistersOfAWideForkAndSplitsNoneOfTheirClades() {
    String sisters =
        IntStream.range(2, 40).mapToObj(tip -> ",t" + tip).collect(Collectors.joining());
    Tree star = TreeFiles.parse("((t0,t1)" + sisters + ");");
    List<Integer> patch = IntStream.range(0, 40).mapToObj(tip -> tip == 1 ? 0 : tip % 3).toList();
    Spread spread =
        spreadOf(
            IntStream.range(0, 40)
                .mapToObj(tip -> new Coordinate(tip == 1 ? 60 : 100 * (tip % 3), tip % 5))
                .toList());
    Groups groups = Groups.exactly(3, star, spread, Monitor.NONE);

    assertThat(groups.along(IntStream.range(0, 40).boxed().toList()).ofTip())
        .isEqualTo(patch.stream().map(List.of(0, 2, 1)::indexOf).toList());
    assertThat(runs(FewRuns.order(star, groups), groups)).isEqualTo(3);
  }

  private static List<List<Integer>> allOrders(Tree tree, int node) {
    if (tree.isTip(node)) {
      return List.of(List.of(tree.firstTip(node)));
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (List<Integer> one : allOrders(tree, tree.children(node)[0])) {
      for (List<Integer> other : allOrders(tree, tree.children(node)[1])) {
        orders.add(Stream.concat(one.stream(), other.stream()).toList());
        orders.add(Stream.concat(other.stream(), one.stream()).toList());
      }
    }
    return orders;
  }

  private static long runs(List<Integer> order, Groups groups) {
    return 1
        + IntStream.range(1, order.size())
            .filter(
                at ->
                    !groups
                        .ofTip()
                        .get(order.get(at))
                        .equals(groups.ofTip().get(order.get(at - 1))))
            .count();
  }

  @Test
  void noOrderOfABinaryTreeHasFewerRuns() {
    Random random = new Random(3);
    for (int round = 0; round < 80; round++) {
      Tree tree = randomTree(2 + random.nextInt(9), 2, random);
      Groups groups =
          new Groups(
              random.ints(tree.tipCount(), 0, 3).boxed().toList(), "c", List.of("x", "y", "z"));
      List<List<Integer>> all = allOrders(tree, 0);
      List<Integer> order = FewRuns.order(tree, groups);

      assertThat(all).contains(order);
      assertThat(runs(order, groups))
          .isEqualTo(all.stream().mapToLong(each -> runs(each, groups)).min().orElseThrow());
    }
  }

  @Test
  void sistersOfOneGroupStayTogetherAtAWideFork() {
    Tree tree = TreeFiles.parse("((a,b),c,d,(e,f),g);");
    Groups groups = new Groups(List.of(0, 1, 0, 0, 0, 2, 0), "c", List.of("x", "y", "z"));

    assertThat(runs(FewRuns.order(tree, groups), groups)).isEqualTo(3);
  }
}
