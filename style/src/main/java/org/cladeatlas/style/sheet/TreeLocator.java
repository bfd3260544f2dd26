package org.cladeatlas.style.sheet;

import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.Palette;

/** Shows where in the whole tree a page is. */
interface TreeLocator {
  /** The colour of what is not the page. */
  String PALE = "#b5b5b5";

  Piece of(Drawing page);

  /** The colour that all of a page's tips have, or else that of ink. */
  static String colourOf(Drawing page) {
    List<String> colours =
        page.rows(Layer.LABELS).stream()
            .map(label -> Layer.LABELS.text(label, Field.COLOR))
            .distinct()
            .toList();
    return colours.size() == 1 ? colours.get(0) : Palette.INK;
  }
}
