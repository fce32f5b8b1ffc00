package org.gluesim.parts.importer;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.LinkReader;
import org.gluesim.netlist.Value;

/** A netlist that only points at a KiCad file, and holds the settings of its import. */
@Internal
public final class KicadLink implements LinkReader {
  private static final int LAST_PORT = 0xFFFF;

  /** For the service loader. */
  public KicadLink() {}

  /** The netlist that imports {@code file} afresh each time, if it is kept in {@code folder}. */
  public static Value to(Path file, Path folder, ImportOptions options) {
    Map<String, Value> link = new LinkedHashMap<>();
    Path relative =
        real(folder).relativize(real(file.resolveSibling(""))).resolve(file.getFileName());
    link.put("file", Value.of(relative.toString().replace(File.separatorChar, '/')));
    if (!options.bus().isEmpty()) {
      link.put(
          "bus", options.bus().size() == 1 ? Value.of(options.bus().get(0)) : list(options.bus()));
    }
    options.drive().ifPresent(ref -> link.put("drive", Value.of(ref)));
    link.put("join", list(options.joins()));
    Map<String, Value> types = new LinkedHashMap<>();
    options.types().forEach((ref, type) -> types.put(ref, Value.of(type)));
    link.put("type", Value.ofObject(types));
    options.highByte().ifPresent(port -> link.put("highByte", PortFinder.hex(port)));
    return Value.ofObject(Map.of("gluesim", Value.of(1)))
        .with(KEY, Value.ofObject(link))
        .with("set", list(List.of()));
  }

  /** ".." leads out of the folder itself, not out of a symbolic link to it. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.toAbsolutePath().normalize();
    }
  }

  private static Value list(List<String> texts) {
    return Value.ofList(texts.stream().map(Value::of).toList());
  }

  @Override
  public Linked read(Value link, Path folder) {
    link.allowOnly("file", "bus", "drive", "join", "type", "highByte");
    Path file = file(link.get("file"), folder);
    return new Linked(KicadImport.of(file, options(link)).board().root(), file);
  }

  private static Path file(Value name, Path folder) {
    try {
      return folder.resolve(name.text());
    } catch (InvalidPathException e) {
      throw name.error("This is not a path: " + e.getReason() + ".");
    }
  }

  private static ImportOptions options(Value link) {
    Map<String, String> types = new LinkedHashMap<>();
    link.find("type")
        .ifPresent(all -> all.entries().forEach((ref, type) -> types.put(ref, type.text())));
    return new ImportOptions(
        texts(link, "bus"),
        link.find("drive").map(Value::text),
        texts(link, "join"),
        types,
        link.find("highByte").stream()
            .mapToInt(port -> (int) port.integer(0, LAST_PORT))
            .findFirst());
  }

  private static List<String> texts(Value link, String key) {
    return link.find(key).stream()
        .flatMap(value -> items(value).stream())
        .map(Value::text)
        .toList();
  }

  private static List<Value> items(Value oneOrMany) {
    return oneOrMany.isList() ? oneOrMany.list() : List.of(oneOrMany);
  }
}
