package org.gluesim.parts.xta;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.drive.DriveImage;
import org.gluesim.parts.drive.DriveModel;
import org.gluesim.parts.drive.DriveSpec;

/** The part type {@code xta-drive}: the Model 30's fixed disk, with its controller. */
public final class XtaModel implements DriveModel {
  private static final String TYPE = "xta-drive";
  public static final Pinout PINOUT = XtaConnector.PINOUT;

  private final XtaSettings settings;
  private final DriveSpec spec;
  private final DriveImage image;
  private final List<String> notes = new ArrayList<>();

  public XtaModel(Part part, Board board) {
    Value parameters = part.parameters();
    Problems problems = new Problems();
    problems.attempt(
        () ->
            parameters.allowOnly(
                "driveType",
                "image",
                "seed",
                "busy",
                "errors",
                "iordy",
                "access",
                "t1",
                "t9",
                "t2",
                "t3",
                "t4",
                "dackSetup",
                "dackHold"));
    settings = XtaSettings.read(parameters, problems);
    spec = XtaTiming.read(parameters, board.minFactor(), problems);
    long seed =
        problems.attempt(
            () -> parameters.find("seed").map(v -> v.integer(0, Long.MAX_VALUE)).orElse(1L), 1L);
    int sectors = settings.type().sectors();
    image =
        problems.attempt(
            () -> DriveImage.of(part, board, sectors, seed),
            new DriveImage(Disk.pattern(sectors, seed), List.of()));
    problems.throwIfAny();
    if (spec.assumed()) {
      notes.add(
          part.ref()
              + "'s timing limits, delays and busy times are assumptions: none is published for the Model 30.");
    }
    if (image.disk().sectors() != sectors) {
      notes.add(
          part.ref()
              + "'s image has "
              + image.disk().sectors()
              + " sectors, and drive type "
              + settings.type().number()
              + " has "
              + sectors
              + "; only those in both can be reached.");
    }
  }

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public Pinout pinout() {
    return PINOUT;
  }

  @Override
  public boolean varies() {
    return true;
  }

  @Override
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  @Override
  public List<Path> inputs() {
    return image.files();
  }

  @Override
  public void build(Wiring wiring) {
    new XtaDrive(wiring, spec, settings, image.disk().fresh());
  }
}
