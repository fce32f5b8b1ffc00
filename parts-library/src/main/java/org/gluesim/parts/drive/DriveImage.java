package org.gluesim.parts.drive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Value;
import org.gluesim.parts.disk.Disk;

/** Reads a drive's {@code image} parameter. */
public record DriveImage(Disk disk, List<Path> files) {
  /** With no image, the drive holds a seeded pattern of {@code sectors} sectors. */
  public static DriveImage of(Part part, Board board, long sectors, long seed) {
    Value image = part.parameters().find("image").orElse(null);
    if (image == null) {
      return new DriveImage(Disk.pattern(sectors, seed), List.of());
    }
    Path file = board.resolve(image);
    try {
      return new DriveImage(Disk.open(file), List.of(file));
    } catch (IOException e) {
      throw image.error(String.valueOf(e.getMessage()));
    }
  }
}
