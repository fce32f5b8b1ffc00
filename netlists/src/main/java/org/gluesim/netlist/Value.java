package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gluesim.netlist.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON value that knows where it was written. Each accessor throws a {@link
 * NetlistException} at that place if the value is not what it asks for. Equality ignores places.
 */
public final class Value {
  /** The key that any object may carry, as free text. */
  static final String NOTE = "note";

  private static final int CHOICES_LISTED = 24;

  enum Kind {
    TEXT,
    /** A number, true or false. */
    LITERAL,
    NULL,
    LIST,
    OBJECT
  }

  private final Kind kind;
  private final Object content;
  private final Place place;
  private final Place keyPlace;

  /** Takes ownership of the content: a string, a list of values or a map of them. */
  Value(Kind kind, Object content, Place place, Place keyPlace) {
    this.kind = kind;
    this.content = content;
    this.place = place;
    this.keyPlace = keyPlace;
  }

  public static Value of(String text) {
    return made(Kind.TEXT, text);
  }

  public static Value of(long number) {
    return made(Kind.LITERAL, Long.toString(number));
  }

  public static Value of(boolean flag) {
    return made(Kind.LITERAL, Boolean.toString(flag));
  }

  public static Value ofList(List<Value> items) {
    return made(Kind.LIST, List.copyOf(items));
  }

  /** An object with its keys in the map's order. */
  public static Value ofObject(Map<String, Value> entries) {
    return made(Kind.OBJECT, new LinkedHashMap<>(entries));
  }

  /** Reads JSON, with comments and trailing commas allowed. The file name is for messages. */
  public static Value parse(String json, String file) {
    Problems problems = new Problems();
    Value value = JsonReader.read(json, new Place(file, 1, 1), problems);
    problems.throwIfAny();
    return value;
  }

  private static Value made(Kind kind, Object content) {
    return new Value(kind, content, Place.NOWHERE, Place.NOWHERE);
  }

  public Place place() {
    return place;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isObject() {
    return kind == Kind.OBJECT;
  }

  /** Whether this is a JSON string. */
  public boolean isText() {
    return kind == Kind.TEXT;
  }

  /** A string, a number, true or false, as it was written. */
  public String text() {
    if (!isScalar()) {
      throw expected("text");
    }
    return (String) content;
  }

  /** A whole number, written as 247, 0xF7, F7h or $F7. */
  public long integer(long min, long max) {
    return Quantities.integer(this, min, max);
  }

  public double decimal(double min, double max) {
    return Quantities.decimal(this, min, max);
  }

  public boolean bool() {
    return choice(List.of("true", "false")).equals("true");
  }

  /** A time of zero or more, such as "12.5ns", in picoseconds. */
  public long time() {
    long ps = signedTime();
    if (ps < 0) {
      throw expected("a time that is not negative");
    }
    return ps;
  }

  /** A time that may be negative, in picoseconds. */
  long signedTime() {
    return Quantities.signedTime(this);
  }

  /** A frequency such as "4.77MHz". */
  public double hertz() {
    return Quantities.hertz(this);
  }

  /** A resistance such as 470, "470R", "4.7k" or "4K7". */
  public double ohms() {
    return Quantities.ohms(this);
  }

  /** A capacitance such as "100pF", ".1uf" or "4n7". */
  public double farads() {
    return Quantities.farads(this);
  }

  @SuppressWarnings("unchecked")
  public List<Value> list() {
    if (!isList()) {
      throw expected("a list in [ ]");
    }
    return (List<Value>) content;
  }

  /** An object's keys and values, in the order written. */
  @SuppressWarnings("unchecked")
  public Map<String, Value> entries() {
    if (!isObject()) {
      throw expected("an object in { }");
    }
    return Collections.unmodifiableMap((Map<String, Value>) content);
  }

  public Optional<Value> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Value get(String key) {
    return find(key).orElseThrow(() -> error("The key " + Names.quote(key) + " is missing."));
  }

  /** The choice that this text names in any letter case, spelt as in the collection. */
  @Internal
  public String choice(Collection<String> choices) {
    String suggestion = "";
    if (isScalar()) {
      for (String choice : choices) {
        if (choice.equalsIgnoreCase(text())) {
          return choice;
        }
      }
      suggestion = Names.suggestion(text(), choices);
    }
    throw error("Expected one of " + listed(choices) + ", not " + shown() + "." + suggestion);
  }

  /** Refuses every key of this object but these and "note". */
  @Internal
  public void allowOnly(String... keys) {
    List<String> known = Arrays.asList(keys);
    Problems problems = new Problems();
    for (Map.Entry<String, Value> entry : entries().entrySet()) {
      String key = entry.getKey();
      if (!key.equals(NOTE) && !known.contains(key)) {
        String hint = Names.suggestion(key, known);
        if (hint.isEmpty() && !known.isEmpty()) {
          hint = " The keys here are " + listed(known) + ".";
        }
        problems.add(entry.getValue().keyPlace, "Unknown key " + Names.quote(key) + "." + hint);
      }
    }
    problems.throwIfAny();
  }

  /** An exception at this value's place, for the caller to throw. */
  @Internal
  public NetlistException error(String message) {
    return new NetlistException(place, message);
  }

  /** This object with one key added or replaced. */
  public Value with(String key, Value value) {
    Map<String, Value> entries = new LinkedHashMap<>(entries());
    entries.put(key, value);
    return withEntries(entries);
  }

  /** This value at another place, which anything inside it that has no place takes too. */
  @Internal
  public Value at(Place where) {
    Object placed = content;
    if (isList()) {
      List<Value> items = new ArrayList<>(list());
      items.replaceAll(item -> item.orAt(where));
      placed = List.copyOf(items);
    } else if (isObject()) {
      Map<String, Value> entries = new LinkedHashMap<>(entries());
      entries.replaceAll((key, value) -> value.orAt(where));
      placed = entries;
    }
    return new Value(kind, placed, where, where);
  }

  /** Standard JSON, with short lists and objects on one line. */
  public String toJson() {
    return JsonWriter.write(this);
  }

  /** Where the key of this value is written, if it has one, and otherwise its own place. */
  Place keyPlace() {
    return keyPlace;
  }

  boolean isScalar() {
    return kind == Kind.TEXT || kind == Kind.LITERAL;
  }

  Value orAt(Place where) {
    return place.equals(Place.NOWHERE) ? at(where) : this;
  }

  /** An object at this place. It takes ownership of the map. */
  Value withEntries(Map<String, Value> entries) {
    return new Value(Kind.OBJECT, entries, place, keyPlace);
  }

  Value without(String key) {
    Map<String, Value> entries = new LinkedHashMap<>(entries());
    entries.remove(key);
    return withEntries(entries);
  }

  NetlistException expected(String what) {
    return error("Expected " + what + ", not " + shown() + ".");
  }

  private String shown() {
    return switch (kind) {
      case TEXT, LITERAL -> isText() || text().length() > 40 ? Names.quote(text()) : text();
      case NULL -> "null";
      case LIST -> "a list";
      case OBJECT -> "an object";
    };
  }

  private static String listed(Collection<String> names) {
    String first = String.join(", ", names.stream().limit(CHOICES_LISTED).toList());
    return names.size() > CHOICES_LISTED ? first + " and others" : first;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value that && kind == that.kind && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  @Override
  public String toString() {
    return toJson();
  }
}
