package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What a piece would put on any sheet: its tree, its labels and its sites. */
final class Content {
  /** A site with a leader, in the map's coordinates. */
  record Anchor(int leaf, Coordinate place, boolean collapsed) {}

  final Piece piece;
  final Twig tree;
  final int levels;
  final double widestLabel;

  /** From west to east. */
  final List<Anchor> anchors = new ArrayList<>();

  /** What the frame must show, in the map's coordinates. */
  final Envelope box = new Envelope();

  Content(Piece piece, Press press) {
    this.piece = piece;
    tree = Twig.of(piece);
    levels = tree.height();
    widestLabel = press.widestLabel(piece);
    for (int leaf = 0; leaf < piece.leaves(); leaf++) {
      if (!piece.isPointer(leaf)) {
        box.expandToInclude(press.box(piece.tip(leaf)));
        for (Coordinate place : press.anchors(piece.tip(leaf))) {
          anchors.add(new Anchor(leaf, place, press.isCollapsed(piece.tip(leaf))));
        }
      }
    }
    anchors.sort(Comparator.comparing(Anchor::place));
    if (box.isNull()) {
      box.expandToInclude(press.whole);
    }
  }
}
