package org.cladeatlas.core.book.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.book.Books;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.frame.Intervals;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * The two halves of "does it fit": the limits against geometry, and the search against brute force.
 */
class FitTest {
  private static Scene scene(Random random, Leaders leaders) {
    int tips = 2 + random.nextInt(7);
    Tree tree = RandomCases.tree(random, tips, 2 + random.nextInt(4));
    Books book =
        new Books(
            tree,
            Books.awkwardSites(random, tips),
            Books.SMALL,
            Side.BEST,
            MultiSite.ALL,
            leaders,
            false);
    BinaryTree skeleton = book.skeleton();
    int pointer = random.nextInt(2 * skeleton.nodes);
    Content content = new Content(Piece.below(skeleton, 0, node -> node == pointer), book.press);
    List<Attempt> roomy = Attempt.all(content, new double[] {7, 9}, new double[] {1}, book.press);
    return roomy
        .get(random.nextInt(roomy.size()))
        .scene(content, 1 + random.nextDouble(), random.nextBoolean(), book.press);
  }

  /** Every order that keeps each clade together. */
  private static List<List<Integer>> orders(Twig twig) {
    return twig.children().isEmpty() ? List.of(List.of(twig.from())) : sequences(twig.children());
  }

  private static List<List<Integer>> sequences(List<Twig> sisters) {
    List<List<Integer>> all = new ArrayList<>(sisters.isEmpty() ? List.of(List.of()) : List.of());
    for (Twig first : sisters) {
      for (List<Integer> rest :
          sequences(sisters.stream().filter(each -> !each.equals(first)).toList())) {
        orders(first)
            .forEach(head -> all.add(Stream.concat(head.stream(), rest.stream()).toList()));
      }
    }
    return all;
  }

  private static int[] array(List<Integer> order) {
    return order.stream().mapToInt(leaf -> leaf).toArray();
  }

  @Property(tries = 3000, seed = "1")
  void theSearchFindsAnOrderExactlyWhenSomeFlipsFit(@ForAll long seed, @ForAll boolean elbows) {
    Random random = new Random(seed);
    Leaders leaders = elbows ? Leaders.ELBOW : Leaders.STRAIGHT;
    Scene scene = scene(random, leaders);
    Frame frame = scene.frame(random.nextDouble(), random.nextDouble());
    Limits limits = new Cones(scene, leaders, Cones.CLEARANCE, Cones.STEEPEST).on(frame.rise());
    // A wide gap makes the room on the edge matter as often as the crossings do.
    double gap = scene.gap * (1 + random.nextInt(3));
    List<List<Integer>> fitting =
        orders(scene.content.tree).stream()
            .filter(order -> limits.inOrder(array(order), frame.from(), frame.to()).allow(gap))
            .toList();

    int[] found =
        new OrderSearch(scene.content.tree, scene.targets(), gap)
            .find(limits, frame.from(), frame.to());

    if (found == null) {
      assertThat(fitting).isEmpty();
    } else {
      assertThat(fitting).contains(Arrays.stream(found).boxed().toList());
    }
    Statistics.collect(found != null);
    Statistics.coverage(
        both ->
            Stream.of(true, false)
                .forEach(fits -> both.check(fits).percentage(share -> share > 20)));
  }

  @Property(tries = 4000, seed = "2")
  void portsAreWithinTheLimitsExactlyWhenTheLeadersAreClear(@ForAll long seed) {
    Random random = new Random(seed);
    Scene scene = scene(random, Leaders.STRAIGHT);
    Frame frame = scene.frame(0.5, random.nextDouble());
    int[] order = Orders.byTargets(scene.content.tree, scene.targets());
    double[] ports = random.doubles(order.length, frame.from(), frame.to()).sorted().toArray();
    Intervals limits =
        new Cones(scene, Leaders.STRAIGHT, Cones.CLEARANCE, Cones.STEEPEST)
            .on(frame.rise())
            .inOrder(order, frame.from(), frame.to());
    boolean within =
        IntStream.range(0, order.length)
            .allMatch(at -> ports[at] >= limits.low[at] && ports[at] <= limits.high[at]);

    boolean clear = true;
    for (int one = 0; one < order.length; one++) {
      Coordinate port = new Coordinate(ports[one], -frame.rise());
      for (int start : scene.spots.ofLeaf[order[one]]) {
        Coordinate site = new Coordinate(scene.x[start], scene.y[start]);
        clear &= Math.toDegrees(Math.atan2(Math.abs(port.x - site.x), site.y - port.y)) <= 60.9454;
        for (int other = 0; other < order.length; other++) {
          for (int spot : other == one ? new int[0] : scene.spots.ofLeaf[order[other]]) {
            Coordinate marker = new Coordinate(scene.x[spot], scene.y[spot]);
            clear &= !RandomCases.meet(site, port, marker, new Coordinate(ports[other], port.y));
            clear &=
                spot == start
                    || Distance.pointToSegment(marker, site, port)
                        >= scene.spots.radius(spot) + Cones.CLEARANCE;
          }
        }
      }
    }

    assertThat(within).isEqualTo(clear);
    Statistics.collect(clear);
    Statistics.coverage(
        both ->
            Stream.of(true, false)
                .forEach(each -> both.check(each).percentage(share -> share > 10)));
  }
}
