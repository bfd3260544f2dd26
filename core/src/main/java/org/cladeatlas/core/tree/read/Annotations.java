package org.cladeatlas.core.tree.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the comments of BEAST and MrBayes, {@code &k=v,r={1,2}}, and NHX, {@code &&NHX:k=v}. */
final class Annotations {
  private static final String NHX = "&&NHX";

  private Annotations() {}

  static void parse(String comment, Map<String, String> into) {
    if (!comment.startsWith("&")) {
      return;
    }
    boolean nhx = comment.startsWith(NHX);
    put(split(comment.substring(nhx ? NHX.length() : 1), nhx ? ':' : ','), into);
  }

  /** Reads ASTRAL's {@code k=v;k=v}, which has no ampersand. */
  static void parsePlain(String comment, Map<String, String> into) {
    put(split(comment, comment.contains(";") ? ';' : ','), into);
  }

  private static void put(List<String> entries, Map<String, String> into) {
    for (String entry : entries) {
      int equals = entry.indexOf('=');
      if (equals > 0) {
        into.put(unquoted(entry.substring(0, equals)), unquoted(entry.substring(equals + 1)));
      }
    }
  }

  private static List<String> split(String text, char separator) {
    List<String> entries = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (quote != 0) {
        quote = character == quote ? 0 : quote;
      } else if ((character == '"' || character == '\'')
          && (at == 0 || "={,".indexOf(text.charAt(at - 1)) >= 0)) {
        quote = character;
      } else if (character == '{' || character == '[') {
        depth++;
      } else if (character == '}' || character == ']') {
        depth--;
      } else if (character == separator && depth <= 0) {
        entries.add(text.substring(start, at));
        start = at + 1;
      }
    }
    entries.add(text.substring(start));
    return entries;
  }

  private static String unquoted(String text) {
    String bare = text.strip();
    boolean quoted =
        bare.length() > 1
            && (bare.charAt(0) == '"' || bare.charAt(0) == '\'')
            && bare.charAt(bare.length() - 1) == bare.charAt(0);
    return quoted ? bare.substring(1, bare.length() - 1) : bare;
  }
}
