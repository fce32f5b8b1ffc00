package org.gluesim.netlist;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;

/**
 * An immutable board: its parts, the nets between them, and its settings. Times are picoseconds.
 * Its readers throw a {@link NetlistException} for bad input.
 */
public final class Board {
  public static final String VCC = "VCC";
  public static final String GND = "GND";

  private static final Path WORKING_DIRECTORY = Path.of("");

  private final Value root;
  private final Path folder;
  private final List<Path> files;
  private final BoardReader.Contents contents;
  private final Map<String, Part> partsByRef = new HashMap<>();

  private Board(Value root, Path folder, List<Path> files) {
    this.root = root;
    this.folder = folder;
    this.files = files;
    this.contents = BoardReader.read(root);
    for (Part part : contents.parts()) {
      partsByRef.put(part.ref(), part);
    }
  }

  /** Whether a net is {@link #VCC} or {@link #GND}. */
  public static boolean isRail(String net) {
    return net.equals(VCC) || net.equals(GND);
  }

  /** The board in a file or, if there is no such file, the bundled board of that name. */
  public static Board open(String fileOrBundledName) {
    return strictly(problems -> open(fileOrBundledName, problems));
  }

  /** Leaves recoverable problems to the caller, who can add its own and throw once. */
  @Internal
  public static Board open(String fileOrBundledName, Problems problems) {
    Path path = path(fileOrBundledName, new Place(fileOrBundledName, 0, 0));
    if (!Files.isRegularFile(path) && bundledNames().contains(fileOrBundledName)) {
      String json = bundledText(fileOrBundledName);
      return parse(json, fileOrBundledName + ".json", WORKING_DIRECTORY, problems);
    }
    if (Files.notExists(path)) {
      throw BundledBoards.unknown(fileOrBundledName, "There is no such file or bundled board.");
    }
    return read(path, problems);
  }

  public static Board read(Path file) {
    return strictly(problems -> read(file, problems));
  }

  private static Board read(Path file, Problems problems) {
    Path parent = file.getParent();
    Path folder = parent == null ? WORKING_DIRECTORY : parent;
    Value root = readRoot(file, problems);
    if (root.isObject() && root.find(LinkReader.KEY).isPresent()) {
      LinkReader.Linked linked = Links.expand(root, folder);
      return new Board(linked.netlist(), folder, List.of(file, linked.file())).reportTo(problems);
    }
    return new Board(root, folder, List.of(file)).reportTo(problems);
  }

  /** The board in a text. The file name is for messages, and paths start from the folder. */
  public static Board parse(String json, String file, Path folder) {
    return strictly(problems -> parse(json, file, folder, problems));
  }

  static Board parse(String json, String file, Path folder, Problems problems) {
    return of(JsonReader.read(json, new Place(file, 1, 1), problems), folder, problems);
  }

  public static Board of(Value root, Path folder) {
    return strictly(problems -> of(root, folder, problems));
  }

  private static Board of(Value root, Path folder, Problems problems) {
    return new Board(root, folder, List.of()).reportTo(problems);
  }

  /** A file's JSON, not yet checked as a netlist. */
  private static Value readRoot(Path file, Problems problems) {
    String json = TextFiles.read(file, Limits.FILE_BYTES);
    Place start = new Place(file.toString(), 1, 1);
    if (json.startsWith("(") || json.startsWith("<?xml") || json.startsWith("# EESchema")) {
      throw new NetlistException(
          start,
          "This is not JSON. If it comes from KiCad, \"gluesim import\" makes a netlist of it.");
    }
    return JsonReader.read(json, start, problems);
  }

  public static List<String> bundledNames() {
    return BundledBoards.names();
  }

  public static String bundledText(String name) {
    return BundledBoards.text(name);
  }

  /** The netlist's "name", or else its file's name without the extension. */
  public String name() {
    return contents.name();
  }

  public Place place() {
    return root.place();
  }

  /** The file that the board was read from, if any, and the KiCad design if it points at one. */
  public List<Path> files() {
    return files;
  }

  public String description() {
    return contents.description();
  }

  public List<String> assumptions() {
    return contents.assumptions();
  }

  /** The logic family of the types that name none. */
  public Optional<Value> family() {
    return contents.family();
  }

  /** How long a released net keeps its level. */
  public long floatHold() {
    return contents.floatHold();
  }

  /** An overlap of two drivers that is shorter than this is only a warning. */
  public long contentionLimit() {
    return contents.contentionLimit();
  }

  /** The time at which a run ends. */
  public OptionalLong until() {
    return contents.until();
  }

  /** The minimum delay as a fraction of the typical one, where a datasheet gives none. */
  public double minFactor() {
    return contents.minFactor();
  }

  /** In {@link Names#NATURAL} order, so the order in the file never matters. */
  public List<Part> parts() {
    return contents.parts();
  }

  public Optional<Part> part(String ref) {
    return Optional.ofNullable(partsByRef.get(ref));
  }

  /** In {@link Names#NATURAL} order, without the rails. */
  public List<String> nets() {
    return contents.nets();
  }

  public List<Waiver> waivers() {
    return contents.waivers();
  }

  /** A path from the netlist's folder or, if it came from a setting, the working directory. */
  public Path resolve(Value path) {
    if (path.text().isBlank()) {
      throw path.expected("the name of a file");
    }
    Path given = path(path.text(), path.place());
    return Setting.isSourceOf(path) ? given : folder.resolve(given);
  }

  /** The netlist as it was read, with any settings applied. */
  public Value root() {
    return root;
  }

  /** The netlist as tidy JSON, meant to be edited. */
  public String toJson() {
    Map<String, Value> parts = new LinkedHashMap<>(root.get("parts").entries());
    parts.replaceAll(
        (ref, part) ->
            partsByRef.containsKey(ref) && part.find("pins").isPresent()
                ? part.with("pins", Ranges.collapse(part.get("pins")))
                : part);
    return root.with("parts", Value.ofObject(parts)).toJson() + "\n";
  }

  /**
   * This board with one change: "PART.PARAMETER=VALUE", or "KEY=VALUE" for the board itself. Dots
   * reach further in, as in "U1.pins.3=NET". A value is JSON if it starts with [ or {, and
   * otherwise text; an empty one removes the key.
   *
   * @throws NetlistException for the problems that the change brings
   */
  public Board with(String setting) {
    return changedTo(Setting.apply(root, setting));
  }

  /** This board with one parameter of one part set, as by {@link #with(String)}. */
  public Board with(String ref, String parameter, Value value) {
    return changedTo(Setting.apply(root, ref, parameter, value));
  }

  private Board changedTo(Value newRoot) {
    Board changed = new Board(newRoot, folder, files);
    List<Problem> added =
        changed.contents.problems().stream().filter(p -> !contents.problems().contains(p)).toList();
    if (!added.isEmpty()) {
      throw new NetlistException(added);
    }
    return changed;
  }

  private Board reportTo(Problems problems) {
    contents.problems().forEach(problem -> problems.add(problem.place(), problem.message()));
    return this;
  }

  private static Board strictly(Function<Problems, Board> reader) {
    Problems problems = new Problems();
    Board board = reader.apply(problems);
    problems.throwIfAny();
    return board;
  }

  private static Path path(String text, Place place) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new NetlistException(
          place, Names.quote(text) + " is not a path: " + e.getReason() + ".");
    }
  }
}
