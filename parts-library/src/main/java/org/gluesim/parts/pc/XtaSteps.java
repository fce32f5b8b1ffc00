package org.gluesim.parts.pc;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gluesim.netlist.Value;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.host.Hex;
import org.gluesim.parts.host.Script;
import org.gluesim.parts.pc.XtaTransfers.Chs;

/** Reads the script steps that stand for calls of the Model 30's disk BIOS. */
final class XtaSteps {
  static final int LAST_CYLINDER = 1023;

  private static final int USUAL_PORT = 0x320;

  /** Within one sector, the low ten bits of the address pass those of the drive's ports. */
  private static final int USUAL_BUFFER = 0x20300;

  private static final int MOST_SECTORS = 1 << 20;
  private static final int BLOCK_BYTES = 6;
  private static final int USUAL_FILL = 0xF6;
  private static final int DEFAULT_SEED = 0x5EED;
  private static final List<String> PROCEDURES =
      List.of(
          "reset", "sense", "read", "write", "verify", "seek", "recalibrate", "format", "command");

  private final Value step;

  /** Returns the INT 13h status. */
  private interface Call {
    int run(XtaBios bios, XtaTransfers transfers);
  }

  private XtaSteps(Value step) {
    this.step = step;
  }

  static Script.Action<PcMachine> read(Value step) {
    String procedure = step.get("xta").choice(PROCEDURES);
    XtaSteps reader = new XtaSteps(step);
    Call call = reader.call(procedure);
    int port = reader.integer("port", 0, 0xFFF8, USUAL_PORT);
    int buffer = reader.buffer();
    int expected = reader.integer("status", 0, 0xFF, XtaBios.OK);
    return run -> {
      XtaBios bios = new XtaBios(run, port);
      int status = call.run(bios, new XtaTransfers(run, bios, buffer));
      if (run.host().compared(status == expected)) {
        run.host()
            .describeData(
                "\""
                    + procedure
                    + "\" returned INT 13h status "
                    + Hex.of(status)
                    + ", not "
                    + Hex.of(expected));
      }
    };
  }

  private Call call(String procedure) {
    return switch (procedure) {
      case "reset" -> plain((bios, transfers) -> bios.reset());
      case "sense" -> plain((bios, transfers) -> bios.sense());
      case "recalibrate" -> plain((bios, transfers) -> transfers.recalibrate());
      case "command" -> command();
      case "seek" -> seek();
      case "format" -> format();
      case "verify" -> verify();
      case "read" -> readSectors();
      default -> writeSectors();
    };
  }

  private Call plain(Call call) {
    allow();
    return call;
  }

  private Call command() {
    allow("block");
    Value written = step.get("block");
    if (written.list().size() != BLOCK_BYTES) {
      throw written.error("a command block has six bytes.");
    }
    int[] block = written.list().stream().mapToInt(value -> (int) value.integer(0, 0xFF)).toArray();
    return (bios, transfers) -> bios.command(block);
  }

  private Call seek() {
    allow("cylinder", "head");
    Function<XtaBios, Chs> place = place();
    return (bios, transfers) -> transfers.seek(place.apply(bios));
  }

  private Call format() {
    allow("cylinder", "head", "fill", "bad", "buffer");
    Function<XtaBios, Chs> place = place();
    int fill = integer("fill", 0, 0xFF, USUAL_FILL);
    List<Integer> bad =
        step.find("bad").map(Value::list).orElse(List.of()).stream()
            .map(sector -> (int) sector.integer(1, 0xFF))
            .toList();
    return (bios, transfers) -> transfers.format(place.apply(bios), fill, bad);
  }

  private Call verify() {
    allow("lba", "cylinder", "head", "sector", "count");
    Function<XtaBios, Chs> place = place();
    int count = integer("count", 1, MOST_SECTORS, 1);
    return (bios, transfers) -> transfers.verify(place.apply(bios), count);
  }

  private Call readSectors() {
    allow("lba", "cylinder", "head", "sector", "count", "buffer", "compare");
    Function<XtaBios, Chs> place = place();
    int count = integer("count", 1, MOST_SECTORS, 1);
    boolean compare = step.find("compare").map(Value::bool).orElse(true);
    return (bios, transfers) -> transfers.read(place.apply(bios), count, compare);
  }

  private Call writeSectors() {
    allow("lba", "cylinder", "head", "sector", "count", "buffer", "compare", "seed");
    Function<XtaBios, Chs> place = place();
    int count = integer("count", 1, MOST_SECTORS, 1);
    boolean compare = step.find("compare").map(Value::bool).orElse(true);
    int seed = integer("seed", 0, Integer.MAX_VALUE, DEFAULT_SEED);
    return (bios, transfers) ->
        transfers.write(place.apply(bios), count, Disk.pattern(Disk.MAX_SECTORS, seed), compare);
  }

  private Function<XtaBios, Chs> place() {
    if (step.find("lba").isEmpty()) {
      Chs place =
          new Chs(
              integer("cylinder", 0, LAST_CYLINDER, 0),
              integer("head", 0, 15, 0),
              integer("sector", 0, 0xFF, 1));
      return bios -> place;
    } else if (Stream.of("cylinder", "head", "sector")
        .anyMatch(key -> step.find(key).isPresent())) {
      throw step.error("a step has \"lba\" or \"cylinder\", \"head\" and \"sector\", not both.");
    }
    int lba = integer("lba", 0, MOST_SECTORS - 1, 0);
    return bios -> Chs.of(bios.type(), lba);
  }

  private int buffer() {
    int buffer = integer("buffer", 0, PcSteps.LAST_ADDRESS, USUAL_BUFFER);
    if (buffer % DmaChannel.PAGE_BYTES > DmaChannel.PAGE_BYTES - Disk.SECTOR_BYTES) {
      throw step.get("buffer")
          .error("DMA cannot cross a 64 KB boundary, and no sector fits before the next.");
    }
    return buffer;
  }

  private void allow(String... keys) {
    step.allowOnly(
        Stream.concat(Stream.of("xta", "status", "port"), Stream.of(keys)).toArray(String[]::new));
  }

  private int integer(String key, int min, int max, int fallback) {
    return PcSteps.integer(step, key, min, max, fallback);
  }
}
