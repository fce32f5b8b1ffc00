package org.gluesim.parts.pc;

import org.gluesim.netlist.Units;
import org.gluesim.parts.host.Machine;

/**
 * Runs a script as the 8088 instructions that a driver would use, one fetch to a byte. Before each
 * of the CPU's cycles, refresh and then DMA may take the bus.
 */
final class PcMachine implements Machine {
  private static final int CODE = 0x08000;
  private static final int CODE_MASK = 0x7FFF;
  private static final int BUFFER = 0x10000;

  /** Wide enough for its low ten bits to match every port. */
  private static final int BUFFER_MASK = 0x3FF;

  /** The counter has run since boot. From here it soon passes the ports that disk cards use. */
  private static final int FIRST_REFRESH = 0x2F0;

  private final PcHost host;
  private final long refreshInterval;
  final DmaChannel dma;

  /** The drive type in the last XTA sense block, as the BIOS keeps it; -1 before the first. */
  int sensedType = -1;

  private long refreshDue;
  private int refreshAddress = FIRST_REFRESH;
  private int pc = CODE;
  private int dx = -1;
  private int offset;

  PcMachine(PcHost host) {
    this.host = host;
    refreshInterval = host.model.timing.refreshInterval();
    dma = new DmaChannel(host);
  }

  void startRefresh() {
    refreshDue = host.time + refreshInterval;
  }

  @Override
  public long time() {
    return host.time;
  }

  @Override
  public void beginStep(int number) {
    host.step = number;
  }

  /** IN AL,DX. */
  @Override
  public long in(int port, int used) {
    addressPort(port, 0xEC);
    return host.inCycle(port, used);
  }

  /** MOV AL,n and OUT DX,AL. */
  @Override
  public void out(int port, int data) {
    instruction(0xB0);
    fetch(data);
    outAl(port, data);
  }

  private void outAl(int port, int data) {
    addressPort(port, 0xEE);
    host.outCycle(port, data);
    dma.written(port, data);
  }

  /** MOV DX,port if DX holds another, and then the I/O instruction's fetch. */
  private void addressPort(int port, int opcode) {
    if (port != dx) {
      dx = port;
      instruction(0xBA);
      fetch(port & 0xFF);
      fetch(port >> 8);
    }
    instruction(opcode);
    yieldBus();
  }

  /** IN and STOSB. */
  @Override
  public long inToMemory(int port) {
    long sample = in(port, 0xFF);
    instruction(0xAA);
    yieldBus();
    host.writeCycle(nextInBuffer(), (int) sample & 0xFF);
    return sample;
  }

  /** LODSB and OUT. */
  @Override
  public void outFromMemory(int port, int data) {
    instruction(0xAC);
    yieldBus();
    host.readCycle(PcCycle.READ, nextInBuffer(), data);
    outAl(port, data);
  }

  private int nextInBuffer() {
    return BUFFER + (offset++ & BUFFER_MASK);
  }

  /** AND AL,n and CMP AL,n. */
  @Override
  public void test(int mask, int value) {
    instruction(0x24);
    fetch(mask);
    instruction(0x3C);
    fetch(value);
  }

  @Override
  public int here() {
    return pc;
  }

  /** LOOP, or JNZ. */
  @Override
  public void branch(int target, boolean taken, boolean counted) {
    instruction(counted ? 0xE2 : 0x75);
    fetch((target - pc - 1) & 0xFF);
    if (taken) {
      host.states(4);
      pc = target;
    }
  }

  /** HLT. */
  @Override
  public void pause(long time) {
    long end = host.time + time;
    instruction(0xF4);
    while (host.time < end) {
      halted();
    }
  }

  /** Halts until an interrupt, and returns false if neither it nor a DMA byte came in time. */
  boolean awaitInterrupt(int line, long timeout) {
    instruction(0xF4);
    long deadline = host.time + timeout;
    while (!host.takeInterrupt(line)) {
      if (halted()) {
        deadline = host.time + timeout;
      } else if (host.time >= deadline) {
        host.haltCycle(pc);
        return false;
      }
    }
    for (int pulse = 0; pulse < 2; pulse++) {
      host.acknowledgeCycle(pc);
    }
    return true;
  }

  /** Says that {@link #awaitInterrupt} gave up, and why. */
  String noInterrupt(int line, long timeout) {
    return "IRQ "
        + line
        + " did not come within "
        + Units.time(timeout)
        + ": "
        + host.whySilent(line);
  }

  /** One DMA cycle for a card that is not on this board. It supplies the byte, if there is one. */
  void transferForAnother(int channel, int at, boolean toMemory, boolean last) {
    yieldBus();
    host.dmaCycle(toMemory ? PcCycle.DMA_IN : PcCycle.DMA_OUT, channel, at, at & 0xFF, last, 0);
  }

  /** A moment with the CPU off the bus. Returns whether DMA moved a byte. */
  private boolean halted() {
    if (yieldBus()) {
      return true;
    }
    host.states(2);
    host.catchUp();
    return false;
  }

  /** Returns whether DMA moved a byte. */
  private boolean yieldBus() {
    if (host.time >= refreshDue) {
      host.dmaCycle(PcCycle.REFRESH, 0, refreshAddress, PcPins.NO_DATA, false, 0);
      refreshAddress = (refreshAddress + 1) & 0xFFFF;
      refreshDue = Math.max(refreshDue + refreshInterval, host.time + 1);
    }
    return dma.serve();
  }

  private void instruction(int opcode) {
    host.instruction = pc;
    fetch(opcode);
  }

  private void fetch(int value) {
    yieldBus();
    host.readCycle(PcCycle.FETCH, pc, value);
    pc = CODE | ((pc + 1) & CODE_MASK);
  }
}
