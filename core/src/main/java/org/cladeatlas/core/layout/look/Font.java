package org.cladeatlas.core.layout.look;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.label.Label;

/** What the layout knows of its type. As a function, a text's width in multiples of its size. */
public interface Font extends ToDoubleFunction<String> {
  /** The family that is used unless another is asked for. */
  String USUAL = "DejaVu Sans";

  /** The family's name, and then those that a program may use in its place. */
  default List<String> families() {
    return List.of(USUAL);
  }

  /** The width of a text with italics. */
  default double width(Label label) {
    return applyAsDouble(label.text());
  }

  /** In points: the size that the user wants for all text, or else the usual one of some text. */
  default double size(double usual) {
    return usual;
  }

  /** Whether a value of {@code --font} is a file's name, and not a family's. */
  static boolean namesFile(String value) {
    return value.strip().matches("(?is).*([/\\\\].*|\\.[ot]t[fc])");
  }
}
