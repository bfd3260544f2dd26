package org.cladeatlas.style;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.LayerStyle.Condition;
import org.cladeatlas.style.LayerStyle.Lettering;

/**
 * A rule for text in SLD, where a label has one font: it slants wholly if any of its words does.
 */
public record SldText(String name, List<Condition> conditions, boolean italic, boolean halo) {

  /** The rules that together set all of a layer's text. */
  public static List<SldText> of(Layer layer, Lettering lettering) {
    List<SldText> rules = new ArrayList<>();
    for (boolean italic : lettering.mixed() ? List.of(false, true) : List.of(false)) {
      for (boolean halo : layer.has(Field.HALO) ? List.of(false, true) : List.of(false)) {
        List<Condition> conditions =
            new ArrayList<>(List.of(new Condition(Field.TEXT_X, null, true)));
        if (lettering.mixed()) {
          conditions.add(new Condition(Field.ITALICS, null, italic));
        }
        if (layer.has(Field.HALO)) {
          conditions.add(new Condition(Field.HALO, null, halo));
        }
        String name = "text" + (italic ? " with italics" : "") + (halo ? " with halo" : "");
        rules.add(new SldText(name, conditions, italic, halo));
      }
    }
    return rules;
  }
}
