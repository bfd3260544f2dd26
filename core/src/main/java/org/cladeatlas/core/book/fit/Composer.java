package org.cladeatlas.core.book.fit;

import java.util.List;
import java.util.Objects;
import org.cladeatlas.core.book.fit.Fitter.Fit;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.plan.Ground;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Of all the ways in which a piece fits its sheet, picks the one that reads best. */
public final class Composer {
  private static final double[] LABEL_SIZES = {Measures.LARGEST_LABEL, 8, Measures.SMALLEST_LABEL};

  /** So that the rounding of a projection does not choose between a page and its mirror image. */
  private static final double TIE = 1e-9;

  private static final double OFF_CENTRE_PENALTY = 0.35;

  /** For each of the points at these shares of a frame that lies beyond the globe. */
  private static final double BLANK_PENALTY = 0.35;

  private static final double[] PROBES = {0.03, 0.5, 0.97};

  private static final double WIDENING = 1.5;
  private static final int MOST_WIDENINGS = 2;
  private static final int MOST_COMPARED = 30;

  private record Rated(Fit fit, Attempt attempt, Ports ports, double penalty) {}

  private final Fitter fitter;
  private final Ground ground;

  public Composer(Fitter fitter, Ground ground) {
    this.fitter = fitter;
    this.ground = ground;
  }

  /**
   * A piece that {@linkplain Fitter#penalty fits}, on its sheet.
   *
   * @param hurried whether to take the first way that is found
   */
  public Setting compose(Piece piece, boolean hurried) {
    Content content = new Content(piece, fitter.press);

    Rated best = null;
    int compared = 0;
    for (Attempt attempt : Attempt.all(content, LABEL_SIZES, fitter.zooms, fitter.press)) {
      if (best != null
          && (hurried || compared >= MOST_COMPARED || attempt.penalty() >= best.penalty)) {
        break;
      }
      for (Scene scene : fitter.scenes(attempt, content)) {
        if (best != null && attempt.penalty() + Strain.atLeast(scene).penalty() >= best.penalty) {
          continue;
        }
        for (Fit fit : fitter.fits(scene, hurried)) {
          Rated rated = rate(fit, attempt);
          best = best == null || rated.penalty < best.penalty - TIE ? rated : best;
          compared++;
        }
      }
    }
    Rated chosen = Objects.requireNonNull(best, "The piece does not fit");
    return set(hurried ? chosen : withLandmarks(chosen));
  }

  private Rated rate(Fit fit, Attempt attempt) {
    Ports ports = new Ports(fit, fitter.press.leaders);
    double penalty =
        attempt.penalty()
            + Strain.of(fit.scene(), fit.frame(), ports.order, ports.ports).penalty()
            + ports.penalty
            + OFF_CENTRE_PENALTY * fit.scene().offCentre(fit.frame())
            + BLANK_PENALTY * pointsOffGlobe(frameOf(fit));
    return new Rated(fit, attempt, ports, penalty);
  }

  private int pointsOffGlobe(Envelope frame) {
    int count = 0;
    for (double across : PROBES) {
      for (double up : PROBES) {
        Coordinate point =
            new Coordinate(
                frame.getMinX() + across * frame.getWidth(),
                frame.getMinY() + up * frame.getHeight());
        count += ground.toDegrees(point) == null ? 1 : 0;
      }
    }
    return count;
  }

  /** Widens the frame until it shows where it is, as long as no more markers merge for that. */
  private Rated withLandmarks(Rated tight) {
    Scene scene = tight.fit.scene();
    Rated wider = tight;
    for (int step = 1; !showsLandmarks(wider.fit); step++) {
      Scene next =
          step > MOST_WIDENINGS
              ? null
              : tight.attempt.scene(
                  scene.content, StrictMath.pow(WIDENING, step), true, fitter.press);
      List<Fit> fits =
          next == null || next.spots.centres.size() < scene.spots.centres.size()
              ? List.of()
              : fitter.fits(next, true);
      if (fits.isEmpty()) {
        return tight;
      }
      wider = rate(fits.get(0), tight.attempt);
    }
    return wider;
  }

  private boolean showsLandmarks(Fit fit) {
    return ground.showsLandmarks(frameOf(fit));
  }

  private static Envelope frameOf(Fit fit) {
    return fit.scene().format.plane().toMap(fit.scene().inMapUnits(fit.frame()));
  }

  private static Setting set(Rated rated) {
    rated.ports.reorder();
    return rated.fit.scene().set(rated.fit.frame(), rated.ports.order, rated.ports.ports);
  }
}
