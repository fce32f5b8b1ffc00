package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.Rig.T;

import java.util.Map;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Problems;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.host.Waves;
import org.gluesim.run.RunOptions;

/** The same cases, with every access and T-state read back from the CPU's pins. */
class Z80PinCorpusTest extends Z80CorpusTest {
  private final Gluesim board = Rig.cpu("");
  private final Design design =
      new Design(board.board(), (part, unused) -> new Socket(), new Problems());

  private Map<String, Integer> initial;
  private int wanted;
  private Recording recording;
  private Cpu cpu;

  @Override
  Registers run(Map<String, Integer> registers, int states, Recording into) {
    initial = registers;
    wanted = states;
    recording = into;
    Waves waves = new Waves();
    design.run(RunOptions.TYPICAL.watchedBy(waves));
    PinDecoder.decode(waves, T, cpu.states, into);
    return cpu.core.registers;
  }

  private final class Socket implements Model {
    @Override
    public String type() {
      return Z80Model.TYPE;
    }

    @Override
    public Pinout pinout() {
      return Z80Model.PINOUT;
    }

    @Override
    public Role role() {
      return Role.HOST;
    }

    @Override
    public void build(Wiring wiring) {
      cpu = new Cpu(wiring);
      new Ports(wiring);
    }
  }

  /** Answers an IN from the address that it sees on the bus. */
  private final class Ports extends Component {
    private final Input strobes = input("/IORQ", "/RD");
    private final Input address = input(Dip40.ADDRESS);
    private final Output data = output(Dip40.DATA);
    private final Arc prompt = arc(strobes, Timing.NONE);

    Ports(Wiring wiring) {
      super(wiring);
      data.initially(Signal.Z);
    }

    @Override
    protected void evaluate() {
      data.drive(
          Signal.low(strobes.read()) == 3
              ? Signal.of(recording.ports.applyAsInt(Signal.high(address.read())), 0xFF)
              : Signal.Z,
          prompt);
    }
  }

  /** A Z80 that starts from a case's registers, with no reset. */
  private final class Cpu extends Z80Pins implements MachineCycles {
    final Z80Core core = new Z80Core(this);
    private final byte[] memory = recording.memory.clone();
    int states;

    Cpu(Wiring wiring) {
      super(wiring, (Z80Model) board.design().model("CPU"));
    }

    @Override
    protected void work() {
      CpuState.load(initial, core.registers);
      for (; states < wanted; states = (int) (time / T) - 1) {
        core.step();
      }
    }

    @Override
    protected void windDown() {
      restAt(0);
    }

    @Override
    protected String unfinished() {
      return "the case has not ended";
    }

    @Override
    public int fetch(int address, int refresh) {
      fetchCycle(address, memory[address] & 0xFF, refresh);
      return memory[address] & 0xFF;
    }

    @Override
    public int read(int address) {
      readCycle(address, memory[address] & 0xFF);
      return memory[address] & 0xFF;
    }

    @Override
    public void write(int address, int data) {
      writeCycle(address, data);
      memory[address] = (byte) data;
    }

    @Override
    public int in(int port) {
      return Signal.high(inCycle(port, 0xFF));
    }

    @Override
    public void out(int port, int data) {
      outCycle(port, data);
    }

    @Override
    public void idle(int count) {
      idleStates(count);
    }

    @Override
    public int acknowledge(int address, int refresh, boolean vectorUsed) {
      throw new AssertionError("no case takes an interrupt");
    }
  }
}
