package org.gluesim.parts.pc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.host.Script;
import org.gluesim.parts.source.ClockModel;

/** The part type {@code pc-bus}: an XT-class machine, seen from an 8-bit slot. */
public final class PcModel implements Model {
  public static final String TYPE = "pc-bus";
  public static final Pinout PINOUT = IsaSlot.PINOUT;

  private static final long XT_PERIOD = Math.round(1e12 / 4.77e6);
  private static final int LAST_PORT = 0xFFFF;
  private static final int MOST_WAIT_STATES = 64;

  final PcTiming timing;
  final int waitStates;
  final long readyLimit;
  final Script<PcMachine> script;
  private final List<String> notes = new ArrayList<>();

  public PcModel(Part part, Board board) {
    Value parameters = part.parameters();
    Problems problems = new Problems();
    problems.attempt(
        () ->
            parameters.allowOnly(
                "clock", "waitStates", "readyLimit", "script", "ports", "timeout"));
    long period =
        problems.attempt(
            () -> parameters.find("clock").map(ClockModel::period).orElse(XT_PERIOD), XT_PERIOD);
    timing = PcTiming.of(period, board.minFactor());
    int usual = timing.turbo() ? 4 : 1;
    waitStates =
        problems.attempt(
            () -> PcSteps.integer(parameters, "waitStates", 0, MOST_WAIT_STATES, usual), usual);
    readyLimit =
        problems.attempt(
            () -> parameters.find("readyLimit").map(Value::time).orElse(timing.readyLimit()), 0L);
    script =
        new Script<>(
            parameters,
            LAST_PORT,
            new TreeMap<>(
                Map.of("irq", PcSteps::interrupt, "dma", PcSteps::otherDma, "xta", XtaSteps::read)),
            problems);
    problems.throwIfAny();
    notes.add(
        part.ref()
            + " has the edges of an 8088 and 8288 with no motherboard buffers; its DMA and refresh timing is an assumption.");
    if (timing.turbo() && parameters.find("waitStates").isEmpty()) {
      notes.add(part.ref() + " is assumed to add " + usual + " wait states to an I/O cycle.");
    }
    if (timing.beyondDatasheet()) {
      notes.add(part.ref() + " runs above 8 MHz, and is assumed to keep the 8 MHz part's delays.");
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
  public Role role() {
    return Role.HOST;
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
  public void build(Wiring wiring) {
    new PcHost(wiring, this);
  }
}
