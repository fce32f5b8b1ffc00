package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.netlist.Value.Kind;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.io.ContentReference;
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

  private final String text;
  private final JsonParser parser;
  private final Place start;
  private final Problems problems;

  private JsonReader(String text, JsonParser parser, Place start, Problems problems) {
    this.text = text;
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
    if (text.length() > Limits.VALUES / 2) {
      try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
        new JsonReader(text, parser, start, problems).checkSize();
      }
    }
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      return new JsonReader(text, parser, start, problems).document();
    }
  }

  /**
   * Counts without keeping anything, so that a file past the limits is refused in little memory.
   */
  private void checkSize() {
    try {
      int values = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        TokenStreamContext open = parser.streamReadContext();
        checkDepth(open.getNestingDepth());
        if ((token.isScalarValue() || token.isStructStart()) && ++values > Limits.VALUES) {
          throw problems.fatal(here(), Limits.exceeded(Limits.VALUES, "values in the file"));
        }
        // One more is let through, as it may be a note.
        if (open.getNestingDepth() == 2
            && open.getEntryCount() > Limits.PARTS + 1
            && "parts".equals(open.getParent().currentName())) {
          throw problems.fatal(here(), Limits.exceeded(Limits.PARTS, "parts"));
        }
      }
    } catch (JacksonException e) {
      throw syntaxError(e);
    }
  }

  private void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw problems.fatal(here(), Limits.exceeded(Limits.NESTING, "levels of nesting"));
    }
  }

  private Value document() {
    try {
      if (parser.nextToken() == null) {
        throw problems.fatal(start, "The file is empty.");
      }
      Value root = value(null);
      if (parser.nextToken() != null) {
        throw problems.fatal(here(), "There is more after the end. Is there a } too many above?");
      }
      return root;
    } catch (JacksonException e) {
      throw syntaxError(e);
    }
  }

  private NetlistException syntaxError(JacksonException e) {
    TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
    TokenStreamContext open = parser.streamReadContext();
    if (open.inRoot() && parser.currentToken() == null) {
      return problems.fatal(
          place(at), "This is not JSON. A netlist starts with {\"gluesim\": 1, ...");
    }
    Place opened = place(open.startLocation(ContentReference.unknown()));
    return problems.fatal(
        place(at), SyntaxErrors.explain(e, text, (int) at.getCharOffset(), open, opened));
  }

  private Value value(@Nullable Place key) {
    Place place = here();
    Place keyPlace = key == null ? place : key;
    JsonToken token = parser.currentToken();
    checkDepth(parser.streamReadContext().getNestingDepth());
    return switch (token) {
      case START_OBJECT -> new Value(Kind.OBJECT, entries(), place, keyPlace);
      case START_ARRAY -> new Value(Kind.LIST, items(), place, keyPlace);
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

  private Map<String, Value> entries() {
    Map<String, Value> entries = new LinkedHashMap<>(4);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Place keyPlace = here();
      parser.nextToken();
      Value first = entries.putIfAbsent(key, value(keyPlace));
      if (first != null) {
        int line = first.keyPlace().line();
        String lines = line == 0 ? "" : ", on lines " + line + " and " + keyPlace.line();
        problems.add(keyPlace, "The key " + Names.quote(key) + " is given twice" + lines + ".");
      }
    }
    return entries;
  }

  private List<Value> items() {
    List<Value> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(null));
    }
    return List.copyOf(items);
  }

  private Place here() {
    return place(parser.currentTokenLocation());
  }

  private Place place(TokenStreamLocation location) {
    return start.line() == 0
        ? start
        : new Place(
            start.file(), Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
  }
}
