package org.gluesim.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.gluesim.netlist.text.Names;
import org.gluesim.run.Probe;

/** Reads an exercise's outputs at the end of each cycle. */
final class OutputSampler implements Probe {
  /** c6288 lists its product from bit 0 up, except that its last two outputs are swapped. */
  private static final String MULTIPLIER = "c6288";

  private final Exercise exercise;
  private final List<BitSet> samples = new ArrayList<>();
  private int[] outputs = {};
  private char[] levels = {};
  private long began;
  private long ended;

  OutputSampler(Exercise exercise) {
    this.exercise = exercise;
  }

  @Override
  public BitSet begin(String board, List<String> nets, List<String> rules) {
    levels = new char[nets.size()];
    outputs =
        exercise.circuit.outputs().stream()
            .mapToInt(net -> Collections.binarySearch(nets, Exercise.net(net), Names.NATURAL))
            .toArray();
    BitSet wanted = new BitSet();
    Arrays.stream(outputs).forEach(wanted::set);
    return wanted;
  }

  @Override
  public void change(long time, int net, char level) {
    if (began == 0) {
      began = System.nanoTime();
    }
    sampleUpTo(time);
    levels[net] = level;
  }

  private void sampleUpTo(long time) {
    while (time >= (samples.size() + 1) * Exercise.CYCLE) {
      BitSet sample = new BitSet();
      for (int i = 0; i < outputs.length; i++) {
        if (levels[outputs[i]] != '0' && levels[outputs[i]] != '1') {
          throw new IllegalStateException(
              "output " + exercise.circuit.outputs().get(i) + " is not at a known level");
        }
        sample.set(i, levels[outputs[i]] == '1');
      }
      samples.add(sample);
    }
  }

  @Override
  public void violation(long time, int rule) {}

  @Override
  public void end(long time) {
    ended = System.nanoTime();
    sampleUpTo(time + 1);
  }

  /** From the first change to the end, so without building the circuit. */
  double seconds() {
    return (ended - began) / 1e9;
  }

  /** As the Verilog test bench prints it. */
  String checksum() {
    int sum = 0;
    for (BitSet sample : samples) {
      for (int i = 0; i < outputs.length; i++) {
        sum = sum * 31 + (sample.get(i) ? 1 : 0);
      }
    }
    return "checksum " + Integer.toUnsignedString(sum) + ".";
  }

  /** On the multiplier c6288, checks each product by arithmetic and returns how many there were. */
  int checkProducts() {
    if (!exercise.circuit.name().startsWith(MULTIPLIER)) {
      return 0;
    }
    for (int cycle = 0; cycle < samples.size(); cycle++) {
      long operands = word(exercise.vectors.get(cycle));
      long listed = word(samples.get(cycle));
      long product = (listed & 0x3FFF_FFFF) | (listed >> 31 << 30) | ((listed >> 30 & 1) << 31);
      if (product != (operands & 0xFFFF) * (operands >> 16)) {
        throw new IllegalStateException(
            (operands & 0xFFFF) + " x " + (operands >> 16) + " gave " + product);
      }
    }
    return samples.size();
  }

  private static long word(BitSet bits) {
    return bits.isEmpty() ? 0 : bits.toLongArray()[0];
  }
}
