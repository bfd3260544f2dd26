package org.cladeatlas.style.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Face;
import org.cladeatlas.style.figure.Typeface;

/**
 * Writes text so that it has the width that the layout gave it, whatever fonts the reader has: the
 * letters in use are embedded, and only other scripts are left to the reader's fonts.
 */
final class Lettering {
  /** Without the tables for kerning and ligatures, which the layout does not apply either. */
  private static final List<String> TABLES =
      List.of(
          "OS/2", "cmap", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name",
          "post", "prep");

  private final Typeface typeface;

  /** By the name of its parcel. */
  private final Map<String, Used> used = new LinkedHashMap<>();

  private record Used(Face face, BitSet letters) {}

  Lettering(Typeface typeface) {
    this.typeface = typeface;
  }

  double width(Text text) {
    return typeface.width(text.label()) * text.size();
  }

  /** Adds a {@code text} element with some further attributes. */
  void write(Text text, String attributes, Markup svg) {
    svg.raw("<text")
        .raw(attributes)
        .attribute("x", text.x())
        .attribute("y", text.y() + Typeface.MIDDLE * text.size());
    if (text.angle() != 0) {
      svg.raw(" transform=\"rotate(").number(text.angle()).raw(" ");
      svg.number(text.x()).raw(" ").number(text.y()).raw(")\"");
    }
    svg.attribute("font-size", text.size()).attribute("fill", text.color());
    if (text.anchor() != 0) {
      svg.attribute("text-anchor", text.anchor() == 1 ? "end" : "middle");
    }
    if (text.halo() != null) {
      svg.attribute("stroke", text.halo()).attribute("stroke-width", text.haloWidth());
      svg.attribute("paint-order", "stroke");
    }
    // The subsetter takes only the first plane of Unicode.
    boolean embedded =
        typeface.sets(text.content())
            && text.content().codePoints().allMatch(Character::isBmpCodePoint);
    if (embedded) {
      svg.raw(">");
      typeface.runs(text.label()).forEach(run -> write(run, svg));
    } else {
      svg.attribute("font-family", "sans-serif").raw(">").text(text.content());
    }
    svg.raw("</text>");
  }

  private void write(Typeface.Run run, Markup svg) {
    String name = (run.spare() ? "font-spare-" : "font-") + (run.italic() ? "italic" : "normal");
    BitSet letters =
        used.computeIfAbsent(name, unused -> new Used(run.face(), new BitSet())).letters;
    run.text().chars().forEach(letters::set);
    if (run.italic()) {
      svg.raw("<tspan font-style=\"italic\">").text(run.text()).raw("</tspan>");
    } else {
      svg.text(run.text());
    }
  }

  /** Adds a font of the letters written so far for each style, named as CSS names it. */
  void embed(Parcels parcels) throws IOException {
    for (Map.Entry<String, Used> face : used.entrySet()) {
      TTFSubsetter subset = new TTFSubsetter(face.getValue().face.font(), TABLES);
      face.getValue().letters.stream().forEach(subset::add);
      ByteArrayOutputStream font = new ByteArrayOutputStream();
      subset.writeToStream(font);
      parcels.add(face.getKey(), Parcels.packed(font.toByteArray()));
    }
  }
}
