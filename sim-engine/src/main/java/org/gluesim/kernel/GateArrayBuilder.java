package org.gluesim.kernel;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Chooses the components that go in a {@link GateArray}, and wires it to the rest. */
final class GateArrayBuilder {
  /** Fewer cells than this are quicker as components, which can sleep. */
  private static final int WORTHWHILE = 64;

  private final Circuit circuit;
  private final Layout layout;
  private final List<Member> members = new ArrayList<>();

  /** The cell that carries each node's level, and each node's driven value; -1 for none. */
  private final int[] levelCell;

  private final int[] drivenCell;
  private final List<Feed> feeds = new ArrayList<>();
  private int cells;

  /** A component, its first cell, and its ports in the order of the cell's inputs. */
  private record Member(
      Component component, int cell, List<Input> inputs, DFlipFlop.@Nullable Parts flop) {}

  private record Function(Gate.Test test, int pins, long ifSo, long ifNot) {}

  /** Copies a net that is driven from outside into a cell. */
  private static final class Feed extends Component {
    private final int cell;
    private final Reader reader;
    private final boolean driven;

    /** A flop's data pin must tell a driven value from stored charge. */
    Feed(Wiring wiring, int cell, Bus bus, int bit, boolean driven) {
      super(wiring);
      this.cell = cell;
      this.driven = driven;
      reader = new Reader(this, bus, new int[] {bit});
    }

    void listen() {
      reader.bus.add(reader);
      reader.wakeOn(reader.busMask);
      reader.watch(driven);
    }

    @Override
    protected void evaluate() {
      GateArray array = Objects.requireNonNull(kernel.array);
      int code = GateArray.code(reader.toPort(driven ? reader.fresh().driven : reader.level()));
      if (code != array.level[cell]) {
        array.set(cell, code, kernel.now);
      }
    }
  }

  /** The outputs must be attached, and the inputs not yet. */
  GateArrayBuilder(Circuit circuit, Layout layout) {
    this.circuit = circuit;
    this.layout = layout;
    levelCell = new int[circuit.design.nodes.count()];
    Arrays.fill(levelCell, -1);
    drivenCell = levelCell.clone();
    boolean allowed = !circuit.options.plain() && circuit.kernel.causes == null;
    if (allowed && circuit.outputs.size() >= WORTHWHILE) {
      circuit.components.forEach(this::consider);
    }
    if (cells < WORTHWHILE) {
      members.clear();
    }
    members.forEach(member -> member.component.inArray = true);
  }

  private void consider(Component component) {
    if (component instanceof Gate gate && gate.in.pins.length <= GateArray.MAX_PINS) {
      if (gate.out.watched && gate.ifSo != Signal.Z && gate.ifNot != Signal.Z) {
        admit(gate, List.of(gate.in), List.of(gate.out), null);
      }
    } else if (component instanceof DFlipFlop flops) {
      DFlipFlop.Parts parts = flops.parts();
      if (parts != null && !parts.capture().data.fixed()) {
        List<Input> inputs = new ArrayList<>(List.of(parts.clock(), parts.capture().data));
        inputs.addAll(parts.controls());
        admit(
            component,
            inputs,
            parts.outputs().stream().map(DFlipFlop.Clocked::output).toList(),
            parts);
      }
    }
  }

  private void admit(
      Component component,
      List<Input> inputs,
      List<Output> outputs,
      DFlipFlop.@Nullable Parts flop) {
    if (outputs.stream().allMatch(output -> !output.watched || output.ownsWire())
        && inputs.stream().noneMatch(this::readsHost)) {
      members.add(new Member(component, cells, inputs, flop));
      for (Output output : outputs) {
        if (output.watched) {
          levelCell[output.node(0)] = cells;
          drivenCell[output.node(0)] = cells;
        }
        cells++;
      }
    }
  }

  /** The host's edges cost nothing only while their readers sleep. */
  private boolean readsHost(Input input) {
    return signalBits(input)
        .mapToObj(bit -> layout.busOf(input.node(bit)))
        .flatMap(bus -> Arrays.stream(bus.drivers))
        .anyMatch(driver -> driver.output.owner instanceof Host);
  }

  private static IntStream signalBits(Input input) {
    return IntStream.range(0, input.pins.length).filter(bit -> (input.wired() >> bit & 1) != 0);
  }

  /** Once the inputs and the probe are attached. Null if there is no array. */
  @Nullable GateArray build() {
    if (members.isEmpty()) {
      return null;
    }
    // By member, the cell on each pin.
    int[][] sources = members.stream().map(this::sources).toArray(int[][]::new);
    GateArray array = new GateArray(circuit.kernel, cells);
    feeds.forEach(Feed::listen);
    wireFanout(array, sources);
    Map<Function, Integer> tables = new HashMap<>();
    IdentityHashMap<long[], Integer> timings = new IdentityHashMap<>();
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    LongStream.Builder delays = LongStream.builder();
    List<Flop> flops = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      int cell = member.cell;
      array.inputs[cell] = firstInputs(member);
      array.wake(cell);
      if (member.flop != null) {
        array.kind[cell] = ~flops.size();
        flops.add(new Flop(array, cell, member.component, member.flop, sources[i][1]));
        for (int side = 0; side < member.flop.outputs().size(); side++) {
          connect(array, cell + side, member.flop.outputs().get(side).output());
        }
      } else if (member.component instanceof Gate gate) {
        array.kind[cell] =
            tables.computeIfAbsent(
                new Function(gate.test, gate.in.pins.length, gate.ifSo, gate.ifNot),
                key -> addTable(gate, rows));
        array.timing[cell] =
            timings.computeIfAbsent(gate.arc.delays, key -> addDelays(key, delays, timings.size()));
        connect(array, cell, gate.out);
      }
    }
    array.tables = rows.toByteArray();
    array.delays = delays.build().toArray();
    array.flops = flops.toArray(new Flop[0]);
    return array;
  }

  private int[] sources(Member member) {
    int[] sources = new int[GateArray.MAX_PINS];
    Arrays.fill(sources, -1);
    int pin = 0;
    for (Input input : member.inputs) {
      boolean driven = member.flop != null && input == member.flop.capture().data;
      for (int bit = 0; bit < input.pins.length; bit++, pin++) {
        if ((input.wired() >> bit & 1) != 0) {
          sources[pin] = source(input, input.node(bit), driven);
        }
      }
    }
    return sources;
  }

  private int source(Input input, int node, boolean driven) {
    int[] cellOf = driven ? drivenCell : levelCell;
    if (cellOf[node] < 0) {
      cellOf[node] = cells++;
      feeds.add(
          new Feed(
              input.owner.wiring, cellOf[node], layout.busOf(node), layout.bitOf(node), driven));
    }
    return cellOf[node];
  }

  private void wireFanout(GateArray array, int[][] sources) {
    int[] start = array.fanoutStart;
    Arrays.stream(sources)
        .flatMapToInt(Arrays::stream)
        .filter(c -> c >= 0)
        .forEach(c -> start[c]++);
    for (int cell = 0; cell < cells; cell++) {
      start[cell + 1] += start[cell];
    }
    array.fanout = new int[start[cells]];
    for (int i = members.size() - 1; i >= 0; i--) {
      for (int pin = 0; pin < GateArray.MAX_PINS; pin++) {
        if (sources[i][pin] >= 0) {
          array.fanout[--start[sources[i][pin]]] = members.get(i).cell << 3 | 2 * pin;
        }
      }
    }
  }

  /** Every net starts as X. */
  private static byte firstInputs(Member member) {
    int inputs = 0;
    int place = 0;
    for (Input input : member.inputs) {
      long levels = input.constant | Signal.spread(input.wired());
      for (int bit = 0; bit < input.pins.length; bit++, place += 2) {
        inputs |= GateArray.code(Signal.bit(levels, bit)) << place;
      }
    }
    return (byte) inputs;
  }

  private void connect(GateArray array, int cell, Output output) {
    array.outputs[cell] = output;
    if (output.watched) {
      Bus bus = output.drivers[0].bus;
      array.exported[cell] = bus.probed != 0 || bus.readerCount > 0;
      if (!array.exported[cell]) {
        bus.mirrorCell(cell);
      }
    }
  }

  private static int addTable(Gate gate, ByteArrayOutputStream rows) {
    int start = rows.size();
    for (int inputs = 0; inputs < 1 << (2 * gate.in.pins.length); inputs++) {
      long levels = 0;
      for (int pin = 0; pin < gate.in.pins.length; pin++) {
        levels |= GateArray.signal((inputs >> (2 * pin)) & GateArray.X) << pin;
      }
      rows.write(GateArray.code(gate.respond(levels)));
    }
    return start;
  }

  private static int addDelays(long[] byMove, LongStream.Builder delays, int before) {
    delays.add(0).add(byMove[Timing.RISE]).add(byMove[Timing.FALL]).add(byMove[Timing.TO_X]);
    return 4 * before;
  }
}
