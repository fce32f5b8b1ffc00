package org.gluesim.parts.ata;

import java.nio.file.Path;
import java.util.List;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.drive.DriveImage;
import org.gluesim.parts.drive.DriveModel;
import org.gluesim.parts.drive.DriveSpec;

/** The part type {@code ata-drive}: an IDE disk or a CompactFlash card in True IDE mode. */
public final class AtaModel implements DriveModel {
  public static final String TYPE = "ata-drive";
  public static final Pinout PINOUT = IdeHeader.PINOUT;

  private final DriveImage image;
  private final AtaSettings settings;
  private final DriveSpec spec;
  private final boolean present;

  public AtaModel(Part part, Board board) {
    Problems problems = new Problems();
    AtaParameters parameters = new AtaParameters(part, problems);
    long sectors =
        parameters.read(
            "sectors", v -> v.integer(1, Disk.MAX_SECTORS), AtaSettings.DEFAULT_SECTORS);
    int device = parameters.device();
    long seed = parameters.read("seed", v -> v.integer(0, Long.MAX_VALUE), 1L + device);
    DriveImage blank = new DriveImage(Disk.pattern(Disk.MAX_SECTORS, 0), List.of());
    image = problems.attempt(() -> DriveImage.of(part, board, sectors, seed), blank);
    present = parameters.present();
    settings = parameters.settings(hasOther(part, device, board), image.disk().sectors());
    spec = PioMode.spec(settings.pio(), parameters.stretch(), board.minFactor());
    problems.throwIfAny();
  }

  /** Whether the other device of the pair is on the same chip select. */
  private static boolean hasOther(Part part, int device, Board board) {
    for (Part other : board.parts()) {
      if (other.type().isText() && other.type().text().strip().equalsIgnoreCase(TYPE)) {
        AtaParameters theirs = new AtaParameters(other, new Problems());
        if (theirs.device() != device && theirs.present() && select(other).equals(select(part))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<String> select(Part part) {
    return part.connections().stream()
        .filter(c -> IdeHeader.PINOUT.find(c.pin()).map(Pin::name).orElse("").equals("/CS0"))
        .map(Connection::net)
        .toList();
  }

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public Pinout pinout() {
    return IdeHeader.PINOUT;
  }

  @Override
  public boolean present() {
    return present;
  }

  public boolean compactFlash() {
    return settings.compactFlash();
  }

  @Override
  public boolean varies() {
    return present;
  }

  @Override
  public List<Path> inputs() {
    return image.files();
  }

  @Override
  public void build(Wiring wiring) {
    if (present) {
      new AtaDrive(wiring, spec, settings, image.disk().fresh());
    }
  }
}
