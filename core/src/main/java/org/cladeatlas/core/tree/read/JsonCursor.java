package org.cladeatlas.core.tree.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Walks through JSON that may nest as deep as a tree, one member at a time. */
final class JsonCursor {
  private static final int DEEPEST = 1000;

  /** Each level of a tree is an object and an array. Python writes NaN, which JSON lacks. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(3 * Reading.MOST_NODES).build())
          .build();

  private final JsonParser json;
  private final String source;

  JsonCursor(Reader text, String source) throws IOException {
    json = JSON.createParser(text);
    this.source = source;
  }

  /** Moves to the next value in the open array, or else leaves the array and gives false. */
  boolean nextValue() throws IOException {
    JsonToken token = json.nextToken();
    return token != null && !token.isStructEnd();
  }

  /** Moves to the next member's value and gives its name, or else leaves the open object. */
  @Nullable String nextMember() throws IOException {
    String name = json.nextFieldName();
    if (name != null) {
      json.nextToken();
    }
    return name;
  }

  boolean atObject() {
    return json.hasToken(JsonToken.START_OBJECT);
  }

  boolean atArray() {
    return json.hasToken(JsonToken.START_ARRAY);
  }

  /** Takes one member of an object, and must read or skip its value. */
  interface Member {
    void read(String name) throws IOException;
  }

  /** Reads the present value's members, or skips it if it is no object. */
  void forEachMember(Member member) throws IOException {
    if (!atObject()) {
      skip();
      return;
    }
    for (String name = nextMember(); name != null; name = nextMember()) {
      member.read(name);
    }
  }

  /** Takes one item of an array, and must read or skip it. */
  interface Item {
    void read() throws IOException;
  }

  /** Reads the present value's items, or skips it if it is no array. */
  void forEachItem(Item item) throws IOException {
    if (!atArray()) {
      skip();
      return;
    }
    while (nextValue()) {
      item.read();
    }
  }

  /** The present value as written, or the empty string for null, an object or an array. */
  String scalar() throws IOException {
    if (atObject() || atArray() || json.hasToken(JsonToken.VALUE_NULL)) {
      skip();
      return "";
    }
    return json.getText();
  }

  void skip() throws IOException {
    skip(DEEPEST, "values nest past the limit of 1,000 levels. Check the file.");
  }

  private void skip(int deepest, String complaint) throws IOException {
    for (int depth = atObject() || atArray() ? 1 : 0; depth > 0; ) {
      if (depth > deepest) {
        throw fault(complaint);
      }
      depth += !nextValue() ? -1 : atObject() || atArray() ? 1 : 0;
    }
  }

  void skipTree() throws IOException {
    skip(2 * Reading.MOST_TIPS, Reading.TOO_LARGE);
  }

  InputException fault(String causeAndRemedy) {
    JsonLocation at = json.currentLocation();
    return new InputException(
        source
            + ", line "
            + at.getLineNr()
            + ", column "
            + at.getColumnNr()
            + ": "
            + causeAndRemedy);
  }

  InputException malformed(JsonProcessingException broken) {
    return fault(
        "this JSON is broken or cut short: "
            + Words.quote(String.valueOf(broken.getOriginalMessage()))
            + ". Correct it, or export it again.");
  }
}
