package org.cladeatlas.core.layout.placer;

import java.util.Iterator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Knows what stands within a frame, and gives each text the cheapest free one of the places that it
 * would take. Every text whose place is not fixed is placed here.
 */
public final class Placer {
  /** A place that a text would take, and what it costs wherever the obstacles are. */
  public interface Place {
    Envelope box();

    default double cost() {
      return 0;
    }
  }

  /** A place that is no more than that. */
  public record Spot(Envelope box, double cost) implements Place {}

  private final Envelope frame;
  private final double clearance;
  private final Grid<Obstacle> avoided;
  private final Grid<Obstacle> spared;

  /**
   * Starts with an empty frame.
   *
   * @param unit the length of a printed point in the coordinates of frame, obstacles and places
   * @param clearance round each text, in points
   */
  public Placer(Envelope frame, double unit, double clearance) {
    this.frame = frame;
    this.clearance = clearance * unit;
    avoided = new Grid<>(Obstacle::box, unit);
    spared = new Grid<>(Obstacle::box, unit);
  }

  /** No text may touch this. */
  public void avoid(Obstacle obstacle) {
    avoided.add(obstacle);
  }

  /** A text may cover this, at whatever it charges for what it {@linkplain #count counts}. */
  public void spare(Obstacle obstacle) {
    spared.add(obstacle);
  }

  public void remove(Obstacle obstacle) {
    avoided.remove(obstacle);
    spared.remove(obstacle);
  }

  /** Whether a box is within the frame and clear of all that must be avoided. */
  public boolean isFree(Envelope box) {
    Envelope clear = box.copy();
    clear.expandBy(clearance);
    return frame.covers(clear) && avoided.find(clear, each -> each.meets(clear)) == null;
  }

  /** How many obstacles of a kind pass a test, which only those that reach into a box may pass. */
  public <T extends Obstacle> int count(Envelope box, Class<T> kind, Predicate<T> test) {
    Predicate<Obstacle> passes = each -> kind.isInstance(each) && test.test(kind.cast(each));
    return avoided.count(box, passes) + spared.count(box, passes);
  }

  /** Takes the first free place, or gives null. */
  public <P extends Place> @Nullable P place(Stream<P> places) {
    return place(places, place -> 0);
  }

  /**
   * Takes the cheapest free place, and the first of equals; or gives null.
   *
   * @param places by ascending cost
   * @param surcharge for what lies round a free place; infinite to refuse it
   */
  public <P extends Place> @Nullable P place(Stream<P> places, ToDoubleFunction<P> surcharge) {
    P best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Iterator<P> all = places.iterator(); all.hasNext(); ) {
      P place = all.next();
      if (place.cost() >= least) {
        break;
      }
      double cost = isFree(place.box()) ? place.cost() + surcharge.applyAsDouble(place) : least;
      if (cost < least) {
        least = cost;
        best = place;
      }
    }
    if (best != null) {
      avoid(new Obstacle.Box(best.box()));
    }
    return best;
  }
}
