package org.cladeatlas.core.benchmark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Makes seeded instances of the three kinds that Klawitter et al. describe, and ladders. */
public final class InstanceGenerator {
  private static final double WIDTH = 500;
  private static final double HEIGHT = 300;
  private static final double MARGIN = 10;
  private static final int SMALLEST_CLUSTER = 3;
  private static final int LARGEST_CLUSTER = 10;

  /** How the sites lie, and how the tree joins them. */
  public enum Kind {
    /** Anywhere on the map. */
    UNIFORM,
    /** Evenly along a horizontal line, then perturbed. */
    COASTLINE,
    /** In disks of three to ten, each of which is a clade. */
    CLUSTERED,
    /** Anywhere on the map, with a tree in which every fork splits off one tip. */
    LADDER
  }

  private record Clade(List<Clade> children, List<Integer> sites, Coordinate median) {}

  private final Random random;
  private final List<Coordinate> sites = new ArrayList<>();

  private InstanceGenerator(long seed) {
    // Mixed first, because neighbouring seeds start Random on nearly the same value.
    random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
  }

  /** The same arguments give the same instance on every machine. */
  public static SyntheticInstance generate(Kind kind, int tips, long seed) {
    InstanceGenerator generator = new InstanceGenerator(seed);
    Clade root =
        switch (kind) {
          case UNIFORM -> generator.merge(generator.uniform(tips));
          case COASTLINE -> generator.merge(generator.coastline(tips));
          case CLUSTERED -> generator.merge(generator.clusters(tips));
          case LADDER -> ladder(generator.uniform(tips));
        };
    return new SyntheticInstance(WIDTH, HEIGHT, List.copyOf(generator.sites), toTree(root));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private Clade tip(double x, double y) {
    sites.add(new Coordinate(x, y));
    return new Clade(List.of(), List.of(sites.size() - 1), new Coordinate(x, y));
  }

  private List<Clade> uniform(int count) {
    List<Clade> tips = new ArrayList<>();
    while (tips.size() < count) {
      tips.add(tip(between(MARGIN, WIDTH - MARGIN), between(MARGIN, HEIGHT - MARGIN)));
    }
    return tips;
  }

  private List<Clade> coastline(int count) {
    List<Clade> tips = new ArrayList<>();
    double spacing = WIDTH / (count + 1);
    double y = HEIGHT / 2;
    while (tips.size() < count) {
      y = Math.max(MARGIN, Math.min(HEIGHT - MARGIN, y + between(-1.5, 1.5) * spacing));
      tips.add(tip((tips.size() + 1 + between(-0.4, 0.4)) * spacing, y));
    }
    return tips;
  }

  private List<Clade> clusters(int count) {
    List<Clade> clusters = new ArrayList<>();
    while (sites.size() < count) {
      int left = count - sites.size();
      int most = Math.min(LARGEST_CLUSTER, left - SMALLEST_CLUSTER);
      int size =
          left <= LARGEST_CLUSTER
              ? left
              : SMALLEST_CLUSTER + random.nextInt(most - SMALLEST_CLUSTER + 1);
      double radius = Math.min(HEIGHT / 4, 0.5 * WIDTH * size / count + 5);
      double x = between(MARGIN + radius, WIDTH - MARGIN - radius);
      double y = between(MARGIN + radius, HEIGHT - MARGIN - radius);
      List<Clade> tips = new ArrayList<>();
      while (tips.size() < size) {
        double across = between(-1, 1);
        double down = between(-1, 1);
        if (across * across + down * down <= 1) {
          tips.add(tip(x + radius * across, y + radius * down));
        }
      }
      clusters.add(merge(tips));
    }
    return clusters;
  }

  /** Joins a random clade to another, chosen with a probability inverse to its distance. */
  private Clade merge(List<Clade> loose) {
    while (loose.size() > 1) {
      Clade one = loose.remove(random.nextInt(loose.size()));
      double[] running = new double[loose.size()];
      double total = 0;
      for (int index = 0; index < running.length; index++) {
        Coordinate there = loose.get(index).median;
        double across = one.median.x - there.x;
        double down = one.median.y - there.y;
        total += 1 / (Math.sqrt(across * across + down * down) + 1e-9);
        running[index] = total;
      }
      double drawn = between(0, total);
      int chosen = 0;
      while (running[chosen] < drawn) {
        chosen++;
      }
      loose.add(join(one, loose.remove(chosen)));
    }
    return loose.get(0);
  }

  private Clade join(Clade one, Clade other) {
    List<Integer> all = new ArrayList<>(one.sites);
    all.addAll(other.sites);
    double[] xs = all.stream().mapToDouble(site -> sites.get(site).x).sorted().toArray();
    double[] ys = all.stream().mapToDouble(site -> sites.get(site).y).sorted().toArray();
    return new Clade(List.of(one, other), all, new Coordinate(median(xs), median(ys)));
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static Clade ladder(List<Clade> tips) {
    return tips.stream()
        .reduce((below, tip) -> new Clade(List.of(below, tip), List.of(), tip.median))
        .orElseThrow();
  }

  private static Tree toTree(Clade root) {
    record Pending(Clade clade, int parent) {}
    Tree.Builder tree = Tree.builder();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, -1)));
    while (!pending.isEmpty()) {
      Pending next = pending.removeFirst();
      int node = tree.add(next.parent);
      if (next.clade.children.isEmpty()) {
        tree.label(node, next.clade.sites.get(0).toString());
      }
      next.clade.children.forEach(child -> pending.addLast(new Pending(child, node)));
    }
    return tree.build();
  }
}
