package org.cladeatlas.core.figure.maps;

import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.trait.Colours;

/** A group as it is shown: by its colour, with a letter unless it has a name. */
public record Badge(int page, String colour, String letter) {
  /** The colour of text on it. */
  public String ink() {
    return Colours.isDark(colour) ? Legend.PAPER : Legend.INK;
  }
}
