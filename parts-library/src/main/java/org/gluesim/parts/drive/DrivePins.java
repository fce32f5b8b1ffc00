package org.gluesim.parts.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Capture;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Port;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** A drive's ports, arcs and limits, as a {@link DriveSpec} describes them. */
abstract class DrivePins extends Component {
  final Input read;
  final Input write;
  final Input address;
  final Input[] selects;
  final SelectWindow[] windows;
  final StrobeRules strobeRules;

  /** The data pins eight bits wide, and at their full width. */
  final Input[] dataIn = new Input[2];

  final Capture[] captures = new Capture[2];
  final Output dataOut;

  /** By cause (read strobe, address, then each select), for registers and for data. */
  final Arc[][] answers;

  final Output ready;
  final Arc[] askToWait;
  final Arc readyAgain;
  final @Nullable Limit waited;

  private final boolean[] addressed;
  private final boolean assumed;
  private final Map<String, Limit> limits = new HashMap<>();

  /** Inputs that are left out are inactive. */
  DrivePins(Wiring wiring, DriveSpec spec) {
    super(wiring);
    assumed = spec.assumed();
    read = input(1, spec.read());
    write = input(1, spec.write());
    address = input(0, spec.address().toArray(String[]::new));
    selects = spec.selects().stream().map(select -> input(1, select.pin())).toArray(Input[]::new);
    addressed = new boolean[selects.length];
    for (int i = 0; i < selects.length; i++) {
      addressed[i] = spec.selects().get(i).addressed();
    }
    windows = new SelectWindow[selects.length];
    Arrays.setAll(windows, index -> window(spec, index));

    DriveSpec.Limits owed = spec.limits();
    Port[] framing = framing(selects);
    strobeRules =
        new StrobeRules(
            rule("t2", "strobe low, for data", owed.dataPulse(), framing),
            rule("t2", "strobe low, for a register", owed.registerPulse(), framing),
            optional("t0", "from one access to the next", owed.cycle(), framing),
            optional("t2i", "strobe high between accesses", owed.recovery(), framing));

    String[] data = spec.data().toArray(String[]::new);
    dataIn[0] = input(0, Arrays.copyOf(data, 8));
    dataIn[1] = input(0, data);
    Port[] writing = framing(selects, dataIn[1]);
    Limit setup =
        rule("t3", "write data steady before the strobe ends", owed.writeSetup(), writing);
    Limit hold =
        rule("t4", "write data held after the strobe ends", owed.writeHold(), writing).hold();
    for (int i = 0; i < dataIn.length; i++) {
      dataIn[i].wakeOn(0);
      dataIn[i].onlySampled();
      captures[i] = new Capture(dataIn[i], setup, hold);
    }

    dataOut = output(data);
    dataOut.initially(Signal.Z);
    List<Input> causes = new ArrayList<>(List.of(read, address));
    causes.addAll(List.of(selects));
    Timing register = answer(spec.delays().register(), spec);
    Timing word = answer(spec.delays().data(), spec);
    answers =
        causes.stream().map(c -> new Arc[] {arc(c, register), arc(c, word)}).toArray(Arc[][]::new);

    ready = output(spec.ready());
    ready.initially(Signal.Z);
    Timing asking = Timing.of(spec.delays().askToWait());
    askToWait = new Arc[] {arc(read, asking), arc(write, asking)};
    readyAgain = arc(ready, Timing.NONE);
    waited =
        spec.stretch() == 0
            ? null
            : rule("ready", "strobe held until the drive is ready", 0, framing(selects, ready));
  }

  final boolean addressed(int select) {
    return addressed[select];
  }

  /** A stretched read has its data when the drive says that it is ready, and no sooner. */
  private static Timing answer(Delay access, DriveSpec spec) {
    Delay valid = spec.stretch() > 0 ? Delay.exactly(spec.stretch()) : access;
    return new Timing(valid, valid, spec.delays().release(), spec.delays().release());
  }

  private SelectWindow window(DriveSpec spec, int index) {
    DriveSpec.Select select = spec.selects().get(index);
    List<Input> guarded = new ArrayList<>(List.of(selects[index]));
    for (int other = 0; select.addressed() && other < selects.length; other++) {
      if (other != index && spec.selects().get(other).addressed()) {
        guarded.add(selects[other]);
      }
    }
    if (select.addressed()) {
      guarded.add(address);
    }
    Port[] ports = framing(selects, address);
    String what = select.addressed() ? "address and chip select" : select.pin();
    String alone = select.pin() + " alone held after the strobe";
    return new SelectWindow(
        selects[index],
        guarded.stream()
            .filter(port -> !port.fixed() || port == selects[index])
            .toArray(Input[]::new),
        rule(select.setupRule(), what + " steady before the strobe", select.setup(), ports),
        rule(select.holdRule(), what + " held after the strobe", select.hold(), ports).hold(),
        select.addressed()
            ? rule(select.holdRule(), alone, select.hold(), ports).hold().detail()
            : null);
  }

  /** The ports that decide whether there is an access, and then {@code more}. */
  private Port[] framing(Input[] allSelects, Port... more) {
    List<Port> ports = new ArrayList<>(List.of(read, write));
    ports.addAll(List.of(allSelects));
    ports.addAll(List.of(more));
    return ports.toArray(Port[]::new);
  }

  private Limit rule(String rule, String what, long minimum, Port[] ports) {
    return limits.computeIfAbsent(
        rule + " " + what, key -> limit(rule, what, minimum, ports).assumed(assumed));
  }

  private @Nullable Limit optional(String rule, String what, long minimum, Port[] ports) {
    return minimum == DriveSpec.NO_LIMIT ? null : rule(rule, what, minimum, ports);
  }
}
