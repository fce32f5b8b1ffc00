package org.gluesim.parts.z80;

import org.gluesim.parts.host.Machine;

/** Runs a script as the Z80 instructions that a driver would use, laid out from address 0. */
final class ScriptMachine implements Machine {
  private static final int CODE_MASK = 0x7FFF;
  private static final int BUFFER = 0x8000;
  private static final int BUFFER_MASK = 0x1FF;

  private final Z80Pins pins;
  private int step;
  private int pc;
  private int refresh;
  private int a;
  private int offset;

  ScriptMachine(Z80Pins pins) {
    this.pins = pins;
  }

  @Override
  public long time() {
    return pins.time;
  }

  @Override
  public void beginStep(int number) {
    step = number;
  }

  /** IN A,(n); for a port above FFh, LD BC,nn and IN A,(C). */
  @Override
  public long in(int port, int used) {
    long sample = pins.inCycle(addressPort(port, 0xDB, 0x78), used);
    a = (int) sample & 0xFF;
    return sample;
  }

  /** LD A,n and then OUT. */
  @Override
  public void out(int port, int data) {
    instruction(0x3E);
    operand(data);
    outA(port, data);
  }

  private void outA(int port, int data) {
    a = data;
    pins.outCycle(addressPort(port, 0xD3, 0x79), data);
  }

  /** Fetches an I/O instruction, and returns what it puts on the address bus. */
  private int addressPort(int port, int direct, int throughBc) {
    if (port <= 0xFF) {
      instruction(direct);
      operand(port);
      return a << 8 | port;
    }
    instruction(0x01);
    operand(port & 0xFF);
    operand(port >> 8);
    instruction(0xED);
    instruction(throughBc);
    return port;
  }

  /** IN, LD (HL),A and INC HL. */
  @Override
  public long inToMemory(int port) {
    long sample = in(port, 0xFF);
    instruction(0x77);
    pins.writeCycle(BUFFER + offset, a);
    incrementHl();
    return sample;
  }

  /** LD A,(HL), OUT and INC HL. */
  @Override
  public void outFromMemory(int port, int data) {
    instruction(0x7E);
    pins.readCycle(BUFFER + offset, data);
    outA(port, data);
    incrementHl();
  }

  private void incrementHl() {
    instruction(0x23);
    pins.idleStates(2);
    offset = (offset + 1) & BUFFER_MASK;
  }

  /** AND n and CP n. */
  @Override
  public void test(int mask, int value) {
    instruction(0xE6);
    operand(mask);
    a &= mask;
    instruction(0xFE);
    operand(value);
  }

  @Override
  public int here() {
    return pc;
  }

  /** DJNZ, or JR NZ. */
  @Override
  public void branch(int target, boolean taken, boolean counted) {
    instruction(counted ? 0x10 : 0x20);
    pins.idleStates(counted ? 1 : 0);
    operand((target - pc - 1) & 0xFF);
    if (taken) {
      pins.idleStates(5);
      pc = target;
    }
  }

  /** NOPs. */
  @Override
  public void pause(long time) {
    for (long end = pins.time + time; pins.time < end; ) {
      instruction(0x00);
    }
  }

  private void instruction(int opcode) {
    pins.site = Cycle.site(step, pc);
    pins.fetchCycle(pc, opcode, refresh);
    refresh = (refresh + 1) & 0x7F;
    pc = (pc + 1) & CODE_MASK;
  }

  private void operand(int value) {
    pins.readCycle(pc, value);
    pc = (pc + 1) & CODE_MASK;
  }
}
