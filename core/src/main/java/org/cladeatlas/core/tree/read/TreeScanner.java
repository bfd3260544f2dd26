package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.read.Reading.Rooting;
import org.jspecify.annotations.Nullable;

/** Splits Newick and NEXUS text into words, names and comments, and knows where it is. */
final class TreeScanner {
  static final int END = -1;

  /** How far {@link #peek(int)} sees. */
  static final int SIGHT = 1000;

  private static final int LONGEST_BRACKET = 100;
  private static final int LONGEST_KEPT_COMMENT = 1_000_000;

  /** A place in the text, counted from 1. */
  record Place(long line, long column) {}

  private final Reader text;
  private final String source;
  private final boolean escapes;
  private final char[] buffer = new char[1 << 14];
  private int filled;
  private int next;
  private long line = 1;
  private long column = 1;
  private int previous;
  private Rooting rooting = Rooting.UNSTATED;
  private @Nullable InputException lastFault;
  private boolean sawEscape;
  private boolean sawStrayQuote;

  /** With {@code escapes}, a backslash keeps a quote from closing a name. */
  TreeScanner(Reader text, String source, boolean escapes) {
    this.text = text;
    this.source = source;
    this.escapes = escapes;
  }

  int peek() throws IOException {
    return peek(0);
  }

  int peek(int ahead) throws IOException {
    if (next + ahead >= filled && !fill(ahead)) {
      return END;
    }
    // DOS programs ended a file with Ctrl-Z.
    return buffer[next + ahead] == 0x1A ? END : buffer[next + ahead];
  }

  private boolean fill(int ahead) throws IOException {
    filled -= next;
    System.arraycopy(buffer, next, buffer, 0, filled);
    next = 0;
    while (ahead >= filled) {
      int count = text.read(buffer, filled, buffer.length - filled);
      if (count < 0) {
        return false;
      }
      filled += count;
    }
    return true;
  }

  /** Whether a backslash stood before a quote in a quoted name. */
  boolean sawEscape() {
    return sawEscape;
  }

  /** Whether a quote stood inside a name without quotes, as after a quoted one that ended early. */
  boolean sawStrayQuote() {
    return sawStrayQuote;
  }

  /** What the last {@code [&R]} or {@code [&U]} since the previous call said. */
  Rooting takeRooting() {
    Rooting stated = rooting;
    rooting = Rooting.UNSTATED;
    return stated;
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
    lastFault =
        new InputException(
            source + ", line " + place.line + ", column " + place.column + ": " + causeAndRemedy);
    return lastFault;
  }

  /** Whether an error is about the text, and not about its source, such as a limit on unpacking. */
  boolean raised(InputException fault) {
    return fault.equals(lastFault);
  }

  /** Skips blanks and comments, and returns the character after them without taking it. */
  int skip() throws IOException {
    return skip(comment -> {}, "&U".length() + 1);
  }

  /** As {@link #skip()}, handing on the text of each comment. */
  int skip(Consumer<String> comments) throws IOException {
    return skip(comments, LONGEST_KEPT_COMMENT);
  }

  private int skip(Consumer<String> comments, int mostKept) throws IOException {
    while (true) {
      int ahead = peek();
      if (ahead == '[' && !atBracketedGenus()) {
        String comment = comment(mostKept);
        if (comment.equalsIgnoreCase("&U") || comment.equalsIgnoreCase("&R")) {
          rooting = comment.equalsIgnoreCase("&U") ? Rooting.UNROOTED : Rooting.SAID_TO_BE_ROOTED;
        }
        comments.accept(comment);
      } else if (isBlank(ahead)) {
        take();
      } else {
        return ahead;
      }
    }
  }

  /** GenBank brackets a genus that is in doubt, as in [Clostridium]_innocuum. */
  private boolean atBracketedGenus() throws IOException {
    int at = 1;
    while (at < LONGEST_BRACKET && Character.isLetter(peek(at))) {
      at++;
    }
    return at > 1 && peek(at) == ']' && peek(at + 1) == '_';
  }

  /**
   * Takes brackets that start here into a name, if the name goes on right after them, as it does in
   * MVi/Lyon.FRA/1.20[D8]|2020. A comment would be followed by a blank or a mark.
   */
  private boolean takeBracketsInto(StringBuilder name, Place start) throws IOException {
    int end = 0;
    while (peek(end) == '[') {
      do {
        end++;
        if (end > LONGEST_BRACKET || peek(end) == END || "&[(),:;\r\n".indexOf(peek(end)) >= 0) {
          return false;
        }
      } while (peek(end) != ']');
      end++;
    }
    if (end == 0 || peek(end) == END || isBlank(peek(end)) || "(),:;]'\"".indexOf(peek(end)) >= 0) {
      return false;
    }
    for (int at = 0; at < end; at++) {
      append(name, take(), start);
    }
    return true;
  }

  /** A name without quotes, up to a character that ends it or to a comment. */
  private String unquoted(IntPredicate ends) throws IOException {
    Place start = place();
    StringBuilder name = new StringBuilder();
    do {
      while (peek() != END && peek() != '[' && !ends.test(peek())) {
        append(name, takeUnquoted(), start);
      }
    } while (takeBracketsInto(name, start));
    return name.toString().strip();
  }

  /** A name in a list of taxa. */
  String taxon() throws IOException {
    String name =
        "'\"".indexOf(skip()) >= 0
            ? ""
            : unquoted(each -> isBlank(each) || "(),;=".indexOf(each) >= 0);
    return name.isEmpty() ? word() : name;
  }

  /** A NEXUS token: a quoted name, one punctuation mark, or a run of other characters. */
  String word() throws IOException {
    return token("(),;=[");
  }

  /** A cell of a matrix, which may hold a decimal comma. */
  String cell() throws IOException {
    return token(";[");
  }

  private String token(String marks) throws IOException {
    int first = skip();
    if (first == '\'' || first == '"') {
      return quoted();
    }
    Place start = place();
    StringBuilder word = new StringBuilder();
    while (peek() != END && !isBlank(peek()) && marks.indexOf(peek()) < 0) {
      append(word, takeUnquoted(), start);
    }
    return word.length() > 0 || first == END ? word.toString() : Character.toString(take());
  }

  /** Passes over a token of any length, such as a row of an alignment. */
  void skipWord() throws IOException {
    if (peek() == '\'' || peek() == '"') {
      quoted();
    } else if ("(),:".indexOf(take()) < 0) {
      while (peek() != END && !isBlank(peek()) && "(),;[".indexOf(peek()) < 0) {
        takeUnquoted();
      }
    }
  }

  /** Passes over a tree, with or without its semicolon. */
  void skipTree() throws IOException {
    for (long depth = 0; ; ) {
      int ahead = skip();
      depth += ahead == '(' ? 1 : ahead == ')' ? -1 : 0;
      if (ahead == ';' || ahead == END) {
        take();
        return;
      }
      skipWord();
      if (depth == 0 && skip() == '(') {
        return;
      }
    }
  }

  /** Whether a NEXUS command ends here. */
  boolean atEndOfCommand() throws IOException {
    return skip() == ';' || peek() == END;
  }

  /** Passes over the rest of a NEXUS command. */
  void skipCommand() throws IOException {
    while (!atEndOfCommand()) {
      skipWord();
    }
    take();
  }

  /**
   * The name in an entry of a translate table. Unquoted, it runs to the comma or the line's end.
   */
  String entryName() throws IOException {
    if (peek() == '\'' || peek() == '"') {
      return quoted();
    }
    return unquoted(each -> isLineBreak(each) || each == ',' || each == ';');
  }

  /** A Newick name or number. A line break in it is from wrapping, and no part of it. */
  String name() throws IOException {
    if (peek() == '\'' || peek() == '"') {
      return quoted();
    }
    return unquoted(each -> "(),:;]".indexOf(each) >= 0);
  }

  private int takeUnquoted() throws IOException {
    int taken = take();
    sawStrayQuote |= taken == '\'' || taken == '"';
    return taken;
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
      sawEscape |= taken == '\\' && peek() == quote;
      boolean escaped = escapes && taken == '\\' && (peek() == quote || peek() == '\\');
      append(name, taken == quote || escaped ? take() : taken, start);
    }
  }

  private void append(StringBuilder name, int character, Place start) {
    if (character == 0) {
      throw fault(start, "this is binary data, not text. Give the tree as text.");
    }
    if (name.length() > Reading.LONGEST_NAME) {
      throw fault(start, "this name runs past 10,000 characters. Look for an unclosed quote.");
    }
    if (!isLineBreak(character)) {
      name.append((char) character);
    }
  }

  private String comment(int mostKept) throws IOException {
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
      if (!isLineBreak(taken) && comment.length() < mostKept) {
        comment.append((char) taken);
      }
      before = taken;
    }
  }

  static boolean isLineBreak(int character) {
    return character == '\n' || character == '\r';
  }

  private static boolean isBlank(int character) {
    return character != END
        && (Character.isWhitespace(character) || character == '\u00A0' || character == '\uFEFF');
  }
}
