package org.cladeatlas.core.tree;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.cladeatlas.core.InputException;

/** Splits Newick and NEXUS text into words, names and comments, and knows where it is. */
final class TreeScanner {
  static final int END = -1;

  private static final int LONGEST_NAME = 10_000;
  private static final int LONGEST_KEPT_COMMENT = 1_000_000;

  /** A place in the text, counted from 1. */
  record Place(long line, long column) {}

  private final Reader text;
  private final String source;
  private final char[] buffer = new char[1 << 14];
  private int filled;
  private int next;
  private long line = 1;
  private long column = 1;
  private int previous;

  TreeScanner(Reader text, String source) {
    this.text = text;
    this.source = source;
  }

  int peek() throws IOException {
    if (next == filled) {
      next = 0;
      filled = Math.max(0, text.read(buffer));
    }
    // DOS programs ended a file with Ctrl-Z.
    return next == filled || buffer[next] == 0x1A ? END : buffer[next];
  }

  int take() throws IOException {
    int taken = peek();
    if (taken != END) {
      next++;
      line += taken == '\r' || (taken == '\n' && previous != '\r') ? 1 : 0;
      column = isLineBreak(taken) ? 1 : column + 1;
      previous = taken;
    }
    return taken;
  }

  Place place() {
    return new Place(line, column);
  }

  InputException fault(Place place, String causeAndRemedy) {
    return new InputException(
        source + ", line " + place.line + ", column " + place.column + ": " + causeAndRemedy);
  }

  /** Skips blanks and comments, and returns the character after them without taking it. */
  int skip() throws IOException {
    return skip(comment -> {});
  }

  /** As {@link #skip()}, handing on each comment that starts with an ampersand. */
  int skip(Consumer<String> annotations) throws IOException {
    while (true) {
      int ahead = peek();
      if (ahead == '[') {
        String comment = comment();
        if (comment.startsWith("&")) {
          annotations.accept(comment);
        }
      } else if (isBlank(ahead)) {
        take();
      } else {
        return ahead;
      }
    }
  }

  /** A NEXUS token: a quoted name, one punctuation mark, or a run of other characters. */
  String word() throws IOException {
    int first = skip();
    if (first == '\'' || first == '"') {
      return quoted();
    }
    StringBuilder word = new StringBuilder();
    while (peek() != END && !isBlank(peek()) && "(),;=[".indexOf(peek()) < 0) {
      append(word, take(), place());
    }
    return word.length() > 0 || first == END ? word.toString() : Character.toString(take());
  }

  /** Passes over a token of any length, such as a row of an alignment. */
  void skipWord() throws IOException {
    if (peek() == '\'' || peek() == '"') {
      quoted();
    } else if ("(),:".indexOf(take()) < 0) {
      while (peek() != END && !isBlank(peek()) && "(),;[".indexOf(peek()) < 0) {
        take();
      }
    }
  }

  /**
   * The name in an entry of a translate table. Unquoted, it runs to the comma or the line's end.
   */
  String entryName() throws IOException {
    if (peek() == '\'' || peek() == '"') {
      return quoted();
    }
    Place start = place();
    StringBuilder name = new StringBuilder();
    while (peek() != END && !isLineBreak(peek()) && ",;[".indexOf(peek()) < 0) {
      append(name, take(), start);
    }
    return name.toString().strip();
  }

  /** A Newick name or number. A line break in it is from wrapping, and no part of it. */
  String name() throws IOException {
    if (peek() == '\'' || peek() == '"') {
      return quoted();
    }
    Place start = place();
    StringBuilder name = new StringBuilder();
    while (peek() != END && "(),:;[]".indexOf(peek()) < 0) {
      append(name, take(), start);
    }
    return name.toString().strip();
  }

  private String quoted() throws IOException {
    Place start = place();
    int quote = take();
    StringBuilder name = new StringBuilder();
    while (true) {
      int taken = take();
      if (taken == END) {
        throw fault(start, "this quote is never closed. Close it, or remove it.");
      }
      if (taken == quote && peek() != quote) {
        return name.toString();
      }
      append(name, taken == quote ? take() : taken, start);
    }
  }

  private void append(StringBuilder name, int character, Place start) {
    if (character == 0) {
      throw fault(start, "this is binary data, not text. Give a Newick or NEXUS tree.");
    }
    if (name.length() > LONGEST_NAME) {
      throw fault(start, "this name runs past 10,000 characters. Look for an unclosed quote.");
    }
    if (!isLineBreak(character)) {
      name.append((char) character);
    }
  }

  private String comment() throws IOException {
    Place start = place();
    take();
    boolean annotation = peek() == '&';
    StringBuilder comment = new StringBuilder();
    boolean inString = false;
    for (int depth = 1, before = 0; ; ) {
      int taken = take();
      if (taken == END) {
        throw fault(start, "this comment is never closed. Add the missing ']'.");
      }
      if (annotation && taken == '"' && (inString || "={,".indexOf(before) >= 0)) {
        inString = !inString;
      } else if (!inString && taken == '[') {
        depth++;
      } else if (!inString && taken == ']' && --depth == 0) {
        return comment.toString();
      }
      if (annotation && !isLineBreak(taken) && comment.length() < LONGEST_KEPT_COMMENT) {
        comment.append((char) taken);
      }
      before = taken;
    }
  }

  private static boolean isLineBreak(int character) {
    return character == '\n' || character == '\r';
  }

  private static boolean isBlank(int character) {
    return character != END
        && (Character.isWhitespace(character) || character == '\u00A0' || character == '\uFEFF');
  }
}
