package org.gluesim.parts.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.parts.ata.AtaModel;
import org.gluesim.parts.passive.Passives;
import org.gluesim.parts.pc.PcModel;
import org.gluesim.parts.source.ClockModel;
import org.gluesim.parts.source.StimulusModel;
import org.gluesim.parts.xta.XtaModel;
import org.gluesim.parts.z80.Z80Model;
import org.jspecify.annotations.Nullable;

/** A part type that is not 74-series logic. */
public final class PartType {
  private static final List<PartType> ALL =
      List.of(
          new PartType(
              "z80",
              "Z80 CPU with its own clock and memory; runs a script or a program",
              () -> Z80Model.PINOUT,
              Z80Model::new),
          new PartType(
              "pc-bus",
              "8-bit PC bus with refresh, DMA and interrupts; runs a script",
              () -> PcModel.PINOUT,
              PcModel::new),
          new PartType(
              "ata-drive",
              "IDE disk or CompactFlash card, on the 40-pin header",
              () -> AtaModel.PINOUT,
              AtaModel::new),
          new PartType(
              "xta-drive",
              "Fixed disk of the IBM PS/2 Model 25 and 30, on its 44-pin connector",
              () -> XtaModel.PINOUT,
              XtaModel::new),
          new PartType(
              "clock",
              "Oscillator",
              () -> ClockModel.PINOUT,
              (part, board) -> new ClockModel(part)),
          new PartType(
              "stimulus",
              "Drives any nets at exact times",
              () -> new Pinout(List.of()),
              (part, board) -> new StimulusModel(part)),
          passive("resistor", "Pull-up, pull-down or series resistor"),
          passive("resistor-pack", "Bussed or isolated resistors"),
          passive("capacitor", "Capacitor to a rail; makes an RC delay with a resistor"),
          passive("diode", "Signal diode"),
          passive("led", "LED; moves no logic level"),
          passive("npn", "NPN transistor as a follower or an inverter"),
          passive("pnp", "PNP transistor as a follower or an inverter"),
          passive("switch", "Switch or jumper with any pins"));

  private final String name;
  private final String description;
  private final Supplier<Pinout> pinout;

  /** Null for a passive, which needs to know of the board's other passives. */
  final @Nullable BiFunction<Part, Board, Model> reader;

  private PartType(
      String name,
      String description,
      Supplier<Pinout> pinout,
      @Nullable BiFunction<Part, Board, Model> reader) {
    this.name = name;
    this.description = description;
    this.pinout = pinout;
    this.reader = reader;
  }

  private static PartType passive(String name, String description) {
    return new PartType(name, description, () -> Passives.pinout(name), null);
  }

  public static List<PartType> all() {
    return ALL;
  }

  /** Takes any letter case. */
  public static Optional<PartType> find(String written) {
    for (PartType type : ALL) {
      if (type.name.equalsIgnoreCase(written.strip())) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** Empty for a type whose pins the netlist chooses. */
  public List<Pin> pins() {
    return pinout.get().pins();
  }
}
