package org.cladeatlas.core.figure;

/** Whether a figure has a close-up for each group. */
public enum Maps {
  /** If they show more than the whole map does. */
  AUTO,
  ONE,
  EACH
}
