package org.cladeatlas.core;

import java.util.concurrent.CancellationException;

/** Hears of progress and can stop the work. It may be called from any thread. */
public interface Monitor {
  /** Ignores progress and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Reports the step under way, and how much of the work is done, from 0 to 1. */
  default void progress(String step, double fraction) {}

  /** Polled often. Once it is true, the work ends with a {@link CancellationException}. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws if the work should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** A monitor for the share of this one's work between two fractions. */
  default Monitor part(double from, double to) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void progress(String step, double fraction) {
        whole.progress(step, from + (to - from) * fraction);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
