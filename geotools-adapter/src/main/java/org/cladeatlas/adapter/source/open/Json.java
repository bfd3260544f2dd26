package org.cladeatlas.adapter.source.open;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.adapter.source.JsonValues;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** A value of JSON, in which whatever is absent or of another type is empty. */
record Json(@Nullable Object value) {
  /** A project holds whole files as strings. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 29).build())
          .build();

  static Json read(Path file) throws IOException {
    try (JsonParser json = FACTORY.createParser(TextFile.of(file).open())) {
      json.nextToken();
      return new Json(JsonValues.read(json));
    } catch (JsonProcessingException broken) {
      throw new InputException(
          file
              + ": this JSON is broken or cut short: "
              + Words.quote(String.valueOf(broken.getOriginalMessage()))
              + ". Export it again.",
          broken);
    }
  }

  /** The first of some names that a file's outer object has; empty if it has none or is no JSON. */
  static String firstMember(Path file, Set<String> names) throws IOException {
    try (JsonParser quick = FACTORY.createParser(Files.newInputStream(file))) {
      if (quick.nextToken() != JsonToken.START_OBJECT) {
        return "";
      }
      try {
        return firstMember(quick, names);
      } catch (JsonProcessingException perhapsNotUtf8) {
        // Telling the encoding takes a pass over the whole file.
        try (JsonParser decoded = FACTORY.createParser(TextFile.of(file).open())) {
          decoded.nextToken();
          return firstMember(decoded, names);
        }
      }
    } catch (JsonProcessingException | CharConversionException other) {
      return "";
    }
  }

  private static String firstMember(JsonParser json, Set<String> names) throws IOException {
    for (String name; (name = json.nextFieldName()) != null; json.skipChildren()) {
      if (names.contains(name)) {
        return name;
      }
      json.nextToken();
    }
    return "";
  }

  Json get(String name) {
    return new Json(value instanceof Map<?, ?> members ? members.get(name) : null);
  }

  /** This, or the other if this is absent. */
  Json or(Json other) {
    return value == null ? other : this;
  }

  /** An array's items, an object's members, or a lone value. */
  List<Json> items() {
    Collection<?> all =
        value instanceof Map<?, ?> members
            ? members.values()
            : value instanceof List<?> list ? list : null;
    return all != null
        ? all.stream().map(Json::new).toList()
        : value == null ? List.of() : List.of(this);
  }

  /** The names of an object's members. */
  List<String> names() {
    return value instanceof Map<?, ?> members
        ? members.keySet().stream().map(String::valueOf).toList()
        : List.of();
  }

  Json first() {
    return items().stream().findFirst().orElse(new Json(null));
  }

  String text() {
    return text("");
  }

  String text(String fallback) {
    return value == null || value instanceof Map || value instanceof List
        ? fallback
        : value.toString();
  }
}
