package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.netlist.Value.Kind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Turns JSON as people write it into values with places. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_HEXADECIMAL_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .build();

  private final JsonParser parser;
  private final Place start;
  private final Problems problems;

  private JsonReader(JsonParser parser, Place start, Problems problems) {
    this.parser = parser;
    this.start = start;
    this.problems = problems;
  }

  /**
   * Collects duplicate keys and throws at a syntax error. If the start has no line, every value
   * takes it as its place.
   */
  static Value read(String json, Place start, Problems problems) {
    String text = json.startsWith("\uFEFF") ? json.substring(1) : json;
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      return new JsonReader(parser, start, problems).document();
    }
  }

  private Value document() {
    try {
      if (parser.nextToken() == null) {
        throw problems.fatal(start, "The file is empty.");
      }
      Value root = value(null, 1);
      if (parser.nextToken() != null) {
        throw problems.fatal(here(), "There is more after the end. Is there a } too many above?");
      }
      return root;
    } catch (JacksonException e) {
      throw problems.fatal(place(parser.currentLocation()), e.getOriginalMessage());
    }
  }

  private Value value(@Nullable Place key, int depth) {
    Place place = here();
    Place keyPlace = key == null ? place : key;
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > Limits.NESTING) {
      throw problems.fatal(place, Limits.exceeded(Limits.NESTING, "levels of nesting"));
    }
    return switch (token) {
      case START_OBJECT -> new Value(Kind.OBJECT, entries(depth), place, keyPlace);
      case START_ARRAY -> new Value(Kind.LIST, items(depth), place, keyPlace);
      case VALUE_STRING -> new Value(Kind.TEXT, parser.getString(), place, keyPlace);
      case VALUE_NULL -> new Value(Kind.NULL, "null", place, keyPlace);
      default -> number(parser.getString(), place, keyPlace);
    };
  }

  /** Spellings that standard JSON lacks become text, so that they are written back in quotes. */
  private static Value number(String text, Place place, Place keyPlace) {
    boolean standard =
        !text.contains("x") && !text.contains("X") && !text.startsWith(".") && !text.contains("-.");
    return new Value(standard ? Kind.LITERAL : Kind.TEXT, text, place, keyPlace);
  }

  private Map<String, Value> entries(int depth) {
    Map<String, Value> entries = new LinkedHashMap<>(4);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Place keyPlace = here();
      parser.nextToken();
      Value first = entries.putIfAbsent(key, value(keyPlace, depth + 1));
      if (first != null) {
        int line = first.keyPlace().line();
        String lines = line == 0 ? "" : ", on lines " + line + " and " + keyPlace.line();
        problems.add(keyPlace, "The key " + Names.quote(key) + " is given twice" + lines + ".");
      }
    }
    return entries;
  }

  private List<Value> items(int depth) {
    List<Value> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(null, depth + 1));
    }
    return List.copyOf(items);
  }

  private Place here() {
    return place(parser.currentTokenLocation());
  }

  private Place place(TokenStreamLocation location) {
    return start.line() == 0
        ? start
        : new Place(start.file(), location.getLineNr(), Math.max(1, location.getColumnNr()));
  }
}
