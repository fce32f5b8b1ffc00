package org.gluesim.parts.z80;

import org.gluesim.parts.z80.Access.Kind;

/** Records machine cycles as the core asks for them, with no pins between. */
final class CycleRecorder implements MachineCycles {
  private final Recording recording;

  /** What an interrupting device puts on the bus. */
  int vector = 0xFF;

  boolean vectorUsed;

  CycleRecorder(Recording recording) {
    this.recording = recording;
  }

  @Override
  public int fetch(int address, int refresh) {
    int opcode = record(Kind.FETCH, address, recording.memory[address] & 0xFF, 2);
    hold(refresh, 2);
    return opcode;
  }

  @Override
  public int read(int address) {
    return record(Kind.READ, address, recording.memory[address] & 0xFF, 3);
  }

  @Override
  public void write(int address, int data) {
    recording.memory[address] = (byte) record(Kind.WRITE, address, data, 3);
  }

  @Override
  public int in(int port) {
    return record(Kind.IN, port, recording.ports.applyAsInt(port), 4);
  }

  @Override
  public void out(int port, int data) {
    record(Kind.OUT, port, data, 4);
  }

  @Override
  public void idle(int states) {
    hold(recording.addresses.get(recording.states() - 1), states);
  }

  @Override
  public int acknowledge(int address, int refresh, boolean vectorUsed) {
    this.vectorUsed = vectorUsed;
    record(Kind.ACKNOWLEDGE, address, vector, 4);
    hold(refresh, 2);
    return vector;
  }

  private int record(Kind kind, int address, int data, int states) {
    recording.accesses.add(new Access(recording.states(), kind, address, data));
    hold(address, states);
    return data;
  }

  private void hold(int address, int states) {
    for (int i = 0; i < states; i++) {
      recording.addresses.add(address);
    }
  }
}
