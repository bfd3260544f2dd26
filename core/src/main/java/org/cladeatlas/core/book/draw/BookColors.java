package org.cladeatlas.core.book.draw;

import java.util.Arrays;
import org.cladeatlas.core.book.Book;
import org.cladeatlas.core.layout.frame.Overview;
import org.locationtech.jts.geom.Envelope;

/**
 * Gives each page a colour. When they run out, pages that are near in the tree or on the map
 * differ.
 */
final class BookColors {
  private static final double RELATED = 100;

  /** How many of the pages before it a page is compared with. */
  private static final int MEMORY = 200;

  private BookColors() {}

  /** The index of each page's colour, by page number from 1. */
  static int[] assign(Book book, Overview overview, int colours) {
    int[] colourOf = new int[book.pages().size() + 1];
    Envelope[] boxes = new Envelope[colourOf.length];
    Arrays.setAll(boxes, page -> new Envelope());
    for (int tip = 0; tip < overview.sites().size(); tip++) {
      Envelope box = boxes[book.paging().pageOf().get(tip)];
      overview.sites().get(tip).forEach(site -> box.expandToInclude(site.place()));
    }
    double near = overview.frame().maxExtent() / 20;
    for (Book.Page page : book.pages()) {
      int number = page.number();
      double[] clash = new double[colours];
      for (int other = Math.max(1, number - MEMORY); other < number; other++) {
        boolean placed = !boxes[number].isNull() && !boxes[other].isNull();
        double away =
            placed
                ? (boxes[number].distance(boxes[other])
                        + boxes[number].centre().distance(boxes[other].centre()) / 4)
                    / near
                : 10;
        clash[colourOf[other]] += 1 / (1 + away * away) + (other == number - 1 ? RELATED : 0);
      }
      if (page.origin() > 0) {
        clash[colourOf[page.origin()]] += RELATED;
      }
      for (int colour = 1; colour < colours; colour++) {
        colourOf[number] = clash[colour] < clash[colourOf[number]] ? colour : colourOf[number];
      }
    }
    return colourOf;
  }
}
