package org.cladeatlas.adapter.source.sheet;

import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;

/**
 * Apache POI logs through Log4j's API, which prints an error where it finds no provider. This one
 * has the lowest rank, so that of a host wins, and passes on nothing less than an error.
 */
public final class QuietLog extends Provider {
  /** Called by Log4j. */
  public QuietLog() {
    super(Integer.MIN_VALUE, "2.6.0", SimpleLoggerContextFactory.class);
  }
}
