package org.cladeatlas.style.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.style.html.TipRecords.Category;
import org.jspecify.annotations.Nullable;

/** Knows the entries of a drawing's key as they are painted, by their colour and their text. */
final class KeyEntries {
  private static final String PAGES = "Pages";
  private static final String ELLIPSIS = "…";

  /** A key may print a value's underscores as blanks. */
  private record Entry(String text, String colour) {
    Entry {
      text = text.replace('_', ' ');
    }
  }

  private final Map<Entry, String> meanings = new HashMap<>();

  /** In the key's order, which tells apart those that were shortened to the same text. */
  private final Deque<Entry> toCome = new ArrayDeque<>();

  KeyEntries(Legend legend, List<Category> categories) {
    for (int at = 0; at < categories.size(); at++) {
      Category category = categories.get(at);
      meanings.put(
          new Entry(category.text(), category.swatch().colour()), Meanings.data("category", at));
    }
    for (Legend.Section section : legend.sections()) {
      for (Legend.Entry shown : section.entries()) {
        if (shown.swatch().isEmpty()) {
          continue;
        }
        Entry entry = new Entry(shown.text(), shown.swatch().get(shown.swatch().size() - 1).fill());
        if (categories.isEmpty() && section.title().equals(PAGES)) {
          meanings.put(entry, Meanings.data("page", Integer.valueOf(shown.text())));
        }
        if (meanings.containsKey(entry)) {
          toCome.add(entry);
        }
      }
    }
  }

  /** The attribute for a text beside a swatch, or null if it is not the next entry. */
  @Nullable String take(String painted, String colour) {
    String text = new Entry(painted, colour).text;
    Entry next = toCome.peek();
    if (next == null || !next.colour.equals(colour)) {
      return null;
    }
    boolean shortened =
        text.endsWith(ELLIPSIS) && next.text.startsWith(text.substring(0, text.length() - 1));
    return shortened || next.text.equals(text) ? meanings.get(toCome.pop()) : null;
  }
}
