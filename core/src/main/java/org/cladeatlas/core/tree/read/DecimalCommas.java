package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark.Topic;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether {@code a:0,25} is one length, or a length and then a tip named 25. A first pass
 * takes it as Newick does and gathers the evidence. If that shows decimal commas, a second joins
 * them.
 */
final class DecimalCommas {
  /** Where a number stands. */
  enum Position {
    LABEL,
    INNER_FIELD,
    TIP_FIELD
  }

  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");
  private static final Pattern FRACTION = Pattern.compile("\\d++([eE][-+]?\\d++|/\\d++)?");

  private final Map<String, Boolean> suspectByName = new HashMap<>();
  private boolean on;
  private boolean found;
  private String example = "";
  private TreeScanner.@Nullable Place examplePlace;
  private boolean nextTipIsSuspect;
  private boolean afterZero;
  private int sureTips;
  private int suspects;
  private int suspectLengths;
  private int suspectsAfterZero;
  private boolean suspectIsNoTip;
  private boolean hasNumberedTip;
  private boolean hasTipWithoutLength;
  private boolean hasWholeLength;
  private boolean hasPoint;

  /** Prepares the second pass, if the first called for one. */
  boolean switchOnIfFound() {
    on = found;
    return on;
  }

  /** The number just read, with the fraction after it once commas are known to be decimal. */
  String complete(String written, Position position, boolean atRoot, TreeScanner text)
      throws IOException {
    hasPoint |= position != Position.LABEL && written.indexOf('.') >= 0;
    if (!WHOLE.matcher(written).matches()) {
      return written;
    }
    String ahead = text.peek() == ',' ? tokenAfterComma(text) : "";
    boolean beforeColon = ahead.endsWith(":");
    String fraction = beforeColon ? ahead.substring(0, ahead.length() - 1) : ahead;
    if (!FRACTION.matcher(fraction).matches() || !mayJoin(written, position, beforeColon)) {
      hasWholeLength |= position != Position.LABEL;
      // In ):0,95:0,1 the 95 must not count as a sign that tips have numbers for names.
      afterZero = position == Position.INNER_FIELD && written.equals("0") && beforeColon;
      return written;
    }
    if (!on) {
      if (suspects++ == 0) {
        example = written + "," + fraction;
        examplePlace = text.place();
      }
      suspectLengths += position == Position.LABEL ? 0 : 1;
      suspectsAfterZero += written.equals("0") ? 1 : 0;
      suspectIsNoTip |= atRoot;
      nextTipIsSuspect = !atRoot;
    }
    if (on || atRoot) {
      text.take();
      return written + "." + text.name();
    }
    return written;
  }

  /** Digits before a colon are mostly a tip with its length, but not in {@code )0,95:0,1}. */
  private boolean mayJoin(String whole, Position position, boolean beforeColon) {
    if (position == Position.LABEL) {
      return on ? !hasNumberedTip || whole.matches("[01]") : whole.equals("0");
    }
    return !beforeColon
        || (on && position == Position.INNER_FIELD && whole.equals("0") && !hasNumberedTip);
  }

  /** What stands between the comma ahead and the next mark, with that mark if it is a colon. */
  private static String tokenAfterComma(TreeScanner text) throws IOException {
    StringBuilder token = new StringBuilder();
    for (int ahead = 1; ahead < TreeScanner.SIGHT; ahead++) {
      int character = text.peek(ahead);
      if (character == TreeScanner.END || "(),:;[]".indexOf(character) >= 0) {
        return token.toString().stripTrailing() + (character == ':' ? ":" : "");
      }
      if (!TreeScanner.isLineBreak(character)) {
        token.append((char) character);
      }
    }
    return "";
  }

  /** Notes a tip as soon as its name is read. */
  void noteTip(String written, boolean quoted, TreeScanner text, Map<String, String> translation)
      throws IOException {
    boolean suspect = nextTipIsSuspect;
    nextTipIsSuspect = false;
    if (on) {
      return;
    }
    sureTips += suspect ? 0 : 1;
    hasTipWithoutLength |= !suspect && text.peek() != ':';
    if (!quoted && FRACTION.matcher(written).matches()) {
      Boolean earlier = suspectByName.put(written, suspect);
      boolean unlisted = !translation.isEmpty() && !translation.containsKey(written);
      suspectIsNoTip |= (earlier != null && (earlier || suspect)) || (suspect && unlisted);
      hasNumberedTip |= !suspect && !afterZero;
    }
    afterZero = false;
  }

  /** Weighs the evidence at the tree's end. */
  void conclude(TreeScanner text, Reading reading, boolean translated) {
    if (on) {
      reading.remark(
          Topic.READING,
          "The tree has decimal commas, so "
              + Words.quote(example)
              + " and its like were read as numbers. Quote any tip whose name is a number.");
      return;
    }
    if (examplePlace == null
        || (!suspectIsNoTip && (translated || sureTips < 2 || suspectsFitAsTips()))) {
      return;
    }
    found = !hasPoint && (suspectIsNoTip || suspectsFitAsFractions());
    if (!found) {
      throw text.fault(
          examplePlace,
          Words.quote(example)
              + " may be a number with a decimal comma, or a number and then a tip. Write decimal"
              + " points, or put the tip's name in single quotes.");
    }
  }

  /** Whether the other tips are like the suspects, in having a number for a name or no length. */
  private boolean suspectsFitAsTips() {
    if (hasPoint) {
      return hasNumberedTip || hasTipWithoutLength;
    }
    return hasNumberedTip
        && (suspectLengths == 0 || (hasTipWithoutLength && suspectsAfterZero == 0));
  }

  private boolean suspectsFitAsFractions() {
    if (hasNumberedTip) {
      return suspects > 1 && !hasWholeLength && !hasTipWithoutLength;
    }
    return suspectsAfterZero > 0
        ? suspects > 1 || suspectLengths > 0
        : suspects > 1 && !hasTipWithoutLength;
  }
}
