package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.Hex;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Nets.End;
import org.gluesim.report.Check;
import org.jspecify.annotations.Nullable;

/** Finds the drive's ports and its high-byte latch, and gives the host a script that uses them. */
final class PortFinder {
  private static final Value SCRIPT =
      Value.parse(
          "[{\"identify\": {}}, {\"write\": {\"lba\": 5}}, {\"read\": {\"lba\": 5}}]", "script");
  private static final int MOST_LATCH_PORTS = 8;

  private final Draft draft;
  private final Item host;
  private final List<String> outside;

  /** How the upper half of a word travels. */
  private record HighByte(int port, boolean lowFirst) {}

  /** {@code outside} are the lines on the drive's path that nothing simulated sets. */
  PortFinder(Draft draft, List<String> outside) {
    this.draft = draft;
    this.outside = outside;
    host = draft.host();
  }

  void writeScript(OptionalInt givenHigh) {
    Survey survey = Survey.of(draft);
    List<Integer> registers = survey.registers();
    if (registers.isEmpty()) {
      registers = despiteFault(survey);
    } else {
      draft.guesses.add("The drive's registers are at " + Survey.describe(registers) + ".");
    }
    warnOfUndriven();
    Nets nets = new Nets(draft.items);
    if (givenHigh.isEmpty()
        && IntStream.range(8, 16)
            .noneMatch(bit -> DrivePath.reachesHost(nets, draft.drive().net("DD" + bit)))) {
      setScript(registers, null);
      draft.guesses.add("The high byte is not wired, so the script puts the drive in 8-bit mode.");
      if (!draft.drive().parameters.containsKey("compactFlash")) {
        draft.assumptions.add(
            "The drive has an 8-bit mode, as CompactFlash cards do and most disks do not.");
      }
      return;
    }
    HighByte high =
        highByte(
            registers,
            givenHigh.isPresent() ? List.of(givenHigh.getAsInt()) : latchPorts(survey, registers));
    setScript(registers, high);
    draft.guesses.add(
        "The high byte is at "
            + Hex.of(high.port)
            + ", and is written "
            + (high.lowFirst ? "after" : "before")
            + " the low byte.");
  }

  /** A board that reaches its drive wrongly is still written, so that a run can show the fault. */
  private List<Integer> despiteFault(Survey survey) {
    List<String> settings = new JoinSearch(draft).settings();
    if (!settings.isEmpty()) {
      List<String> lines = new ArrayList<>(settings);
      lines.add(
          0,
          "No port reaches the drive with the switches and jumpers as they are. Give one of these:");
      throw draft.refusal(lines);
    } else if (survey.touched().isEmpty() || !outside.isEmpty()) {
      throw draft.refusal(whyUnreached());
    }
    int base = survey.touched().getAsInt();
    draft.warnings.add(
        "Port "
            + Hex.of(base)
            + " reaches the drive, but not all eight registers can be read and"
            + " written. The script's ports are a guess; \"gluesim map\" shows what each port does.");
    return IntStream.range(0, 8).mapToObj(n -> (base & ~7) + n).toList();
  }

  private List<String> whyUnreached() {
    warnOfUndriven();
    List<String> lines = new ArrayList<>();
    lines.add(
        "No I/O port reaches the registers of the drive on "
            + draft.drive().ref
            + ". Check --bus,"
            + " --drive and --join. A drive that is mapped into memory cannot be imported.");
    if (!outside.isEmpty()) {
      lines.add(
          "The drive depends on "
              + String.join(", ", outside)
              + ", which the host does not drive.");
    }
    lines.addAll(draft.warnings);
    return lines;
  }

  private void warnOfUndriven() {
    DrivePath path = DrivePath.whole(draft);
    for (String net : path.floating()) {
      String pins = path.inputs(net).stream().map(End::toString).collect(Collectors.joining(", "));
      String switches =
          path.nets.on(net).stream()
              .filter(end -> end.item().kind == Kind.SWITCH)
              .map(end -> " while " + end.item().ref + " is open")
              .findFirst()
              .orElse("");
      draft.warnings.add(
          pins + " is undriven: nothing drives or pulls its net " + net + switches + ".");
    }
    for (End pin : path.openPins) {
      String decided =
          DrivePath.outputsFedBy(pin).stream()
              .map(output -> output.item().net(output.pin()))
              .collect(Collectors.joining(", "));
      draft.warnings.add(pin + " is undriven: it is not connected, but decides " + decided + ".");
    }
  }

  /** The nearest ports that clock a latch; then the data port, where a toggle may share it. */
  private static List<Integer> latchPorts(Survey survey, List<Integer> registers) {
    int data = registers.get(0);
    Stream<Integer> own =
        survey.latches().stream()
            .filter(port -> !registers.contains(port))
            .sorted(Comparator.comparingInt(port -> port ^ data))
            .limit(MOST_LATCH_PORTS);
    return survey.latches().isEmpty() ? List.of() : Stream.concat(own, Stream.of(data)).toList();
  }

  /** The way that moves sectors with the fewest wrong bytes. */
  private HighByte highByte(List<Integer> registers, List<Integer> ports) {
    HighByte best = null;
    long mostIntact = Long.MIN_VALUE;
    for (int port : ports) {
      for (boolean lowFirst : new boolean[] {false, true}) {
        HighByte tried = new HighByte(port, lowFirst);
        setScript(registers, tried);
        Optional<Check> data = Gluesim.of(draft.board()).run().find(host.ref, "data");
        long wrong = data.map(Check::violations).orElse(0L);
        long intact = data.map(Check::measured).orElse(0L) - wrong;
        if (wrong == 0) {
          return tried;
        } else if (intact > mostIntact) {
          best = tried;
          mostIntact = intact;
        }
      }
    }
    if (best == null) {
      throw draft.refusal(
          "The drive's high byte is wired, but no port was seen to clock a latch for it. Give"
              + " --high-byte PORT.");
    }
    draft.warnings.add(
        "Sectors did not arrive intact with the high byte at "
            + Hex.of(best.port)
            + ". Either the board has a fault, or --high-byte must name another port.");
    return best;
  }

  private void setScript(List<Integer> registers, @Nullable HighByte high) {
    Map<String, Value> ports = new LinkedHashMap<>();
    OptionalInt stride = Survey.stride(registers);
    if (stride.isEmpty()) {
      ports.put("registers", Value.ofList(registers.stream().map(PortFinder::hex).toList()));
    } else {
      ports.put("base", hex(registers.get(0)));
      if (stride.getAsInt() > 1) {
        ports.put("stride", Value.of(stride.getAsInt()));
      }
    }
    if (high != null) {
      ports.put("high", hex(high.port));
      if (high.lowFirst) {
        ports.put("writeLowFirst", Value.of(true));
      }
    }
    host.parameters.put("ports", Value.ofObject(ports));
    host.parameters.put("script", SCRIPT);
  }

  static Value hex(int port) {
    return Value.of(String.format(Locale.ROOT, "0x%02X", port));
  }
}
