package org.cladeatlas.core.paging;

import java.util.Locale;

/** How the pages are found. */
public enum Method {
  /** The fastest exact method for the question. */
  AUTO,
  /** The planarity dynamic program of Depian, van Dijk and Nöllenburg. */
  DP,
  /** The assignment model. */
  ILP,
  /** The assignment model with symmetry breaking. */
  ILP_SYM,
  /** The representatives model. */
  ILP_REP,
  /** The partial-order model. */
  ILP_POP,
  /** The method for instances whose crossings follow from the order alone. */
  GEOMETRY_FREE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
