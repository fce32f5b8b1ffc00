package org.gluesim.parts.inspect;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gluesim.kernel.Pin;
import org.gluesim.parts.ata.AtaModel;
import org.gluesim.parts.drive.DriveModel;
import org.gluesim.parts.logic.Levels;
import org.gluesim.parts.logic.PartNumber;
import org.gluesim.parts.z80.Z80Model;

/**
 * The DC figures of one pin. Currents are in whole microamperes, so that sums are exact.
 *
 * @param needs the least voltage that it reads as a high
 * @param gives the least high that it drives; {@link #RAIL} for CMOS, which nears VCC into a CMOS
 *     load
 * @param drawsLow what it draws as an input; 0 for MOS, whose leakage is left out
 */
record Dc(double needs, double gives, long sinks, long sources, long drawsLow, long drawsHigh) {
  static final double RAIL = 5;

  private static final double TTL_THRESHOLD = 2.0;

  /** Bus drivers are rated 2.0 V at 15 mA, but give this up to 3 mA, as into a CMOS input. */
  private static final double LIGHTLY_LOADED = 2.4;

  /** 0.7 VCC at 4.5 V, as the HC sheets give it. */
  private static final double CMOS_THRESHOLD = 3.15;

  /** Zilog Z8400/Z84C00 product specification, DC characteristics. */
  private static final Dc NMOS_Z80 = new Dc(TTL_THRESHOLD, 2.4, 2000, 250, 0, 0);

  private static final Dc CMOS_Z80 = new Dc(2.2, RAIL, 2000, 1600, 0, 0);

  /** ATA-3 table 2. An XTA drive is assumed to be the same. */
  private static final Dc DISK = new Dc(TTL_THRESHOLD, 2.4, 4000, 400, 0, 0);

  private static final Dc DISK_DASP = new Dc(TTL_THRESHOLD, 2.4, 12_000, 400, 0, 0);

  /** CompactFlash 3.0, tables 8 to 11, at 5 V. */
  private static final Dc CARD_BUS = new Dc(4.0, RAIL, 4000, 4000, 0, 0);

  private static final Dc CARD_CONTROL = new Dc(TTL_THRESHOLD, RAIL, 4000, 4000, 0, 0);

  /** Assumed: the slot is behind 74LS245 buffers, which give 2.4 V at 3 mA. */
  private static final Dc PC_BUS = new Dc(TTL_THRESHOLD, 2.4, 24_000, 3000, 200, 20);

  /** The usual figures of a gate, recalled, for families whose levels the catalogue lacks. */
  private static final Map<String, Dc> RECALLED =
      Map.of(
          "TTL", new Dc(TTL_THRESHOLD, 2.4, 16_000, 400, 1600, 40),
          "S", new Dc(TTL_THRESHOLD, 2.7, 20_000, 1000, 2000, 50));

  /** For the other such families, the one that is assumed to be most like each. */
  private static final Map<String, String> ALIKE =
      Map.of(
          "AS", "F", "ABT", "F", "BCT", "F", "FCT", "ACT", "AC", "ACT", "LVC", "ACT", "AHC", "AHCT",
          "VHC", "AHCT", "VHCT", "AHCT");

  private static final Set<String> CMOS_INPUTS = Set.of("AC", "AHC", "VHC");
  private static final PartNumber LS74 = new PartNumber("7474", "LS");
  private static final Map<PartNumber, Dc> BY_TYPE = new ConcurrentHashMap<>();

  /** Empty for a passive part, a source or logic of no family, which are taken to be ideal. */
  static Optional<Dc> of(Socket part, Pin pin) {
    if (part.logic != null) {
      return part.logic.family().isEmpty()
          ? Optional.empty()
          : Optional.of(ofLogic(part.logic, pin));
    } else if (part.model instanceof Z80Model z80) {
      return Optional.of(z80.nmos() ? NMOS_Z80 : CMOS_Z80);
    } else if (part.model instanceof AtaModel drive && drive.compactFlash()) {
      return Optional.of(pin.name().matches("D[AD]\\d+") ? CARD_BUS : CARD_CONTROL);
    } else if (part.model instanceof DriveModel) {
      return Optional.of(pin.name().equals("/DASP") ? DISK_DASP : DISK);
    }
    return part.isEnd() ? Optional.of(PC_BUS) : Optional.empty();
  }

  private static Dc ofLogic(PartNumber type, Pin pin) {
    Dc dc = BY_TYPE.computeIfAbsent(type, Dc::ofType);
    // The catalogue notes that an LS74's preset and clear are two loads each.
    if (type.equals(LS74) && pin.name().matches("/\\d(PRE|CLR)")) {
      return new Dc(dc.needs, dc.gives, dc.sinks, dc.sources, 2 * dc.drawsLow, 2 * dc.drawsHigh);
    }
    return dc;
  }

  private static Dc ofType(PartNumber type) {
    String family = type.family();
    Optional<Levels> own = type.chip().levels(family);
    Dc recalled = RECALLED.get(family);
    if (own.isEmpty() && recalled != null) {
      return recalled;
    }
    Levels levels =
        own.or(() -> type.chip().levels(ALIKE.getOrDefault(family, "HC"))).orElseThrow();
    boolean bipolar = micro(levels.iil()) > 10;
    int loads = bipolar ? 1 : 0;
    return new Dc(
        CMOS_INPUTS.contains(family) ? CMOS_THRESHOLD : levels.vih(),
        bipolar ? Math.max(levels.voh(), LIGHTLY_LOADED) : RAIL,
        micro(levels.iol()),
        micro(levels.ioh()),
        loads * micro(levels.iil()),
        loads * micro(levels.iih()));
  }

  private static long micro(double amperes) {
    return Math.round(Math.abs(amperes) * 1e6);
  }

  /** Whether it is a TTL input, which draws current. */
  boolean loads() {
    return drawsLow > 0;
  }

  /** Whether a TTL high is too low for it. */
  boolean needsCmosHigh() {
    return needs >= CMOS_THRESHOLD;
  }
}
