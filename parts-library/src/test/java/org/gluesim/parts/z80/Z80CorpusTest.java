package org.gluesim.parts.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gluesim.parts.z80.Access.Kind;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;

/** The Fuse and SingleStepTests cases. A subclass can run them on another bus: see {@link #run}. */
class Z80CorpusTest {
  /** Starts instructions until {@code states} have been recorded, and returns the registers. */
  Registers run(Map<String, Integer> initial, int states, Recording recording) {
    Z80Core core = new Z80Core(new CycleRecorder(recording));
    CpuState.load(initial, core.registers);
    while (recording.states() < states) {
      core.step();
    }
    return core.registers;
  }

  @Test
  void singleStepTests() throws IOException {
    List<CorpusCase> cases = SingleStepCases.read(corpus("singlestep"));
    assertThat(cases.size()).isEqualTo(30 * 50 + 1574 * 2);
    assertThat(differences(cases)).isEmpty();
  }

  @Test
  void fuse() throws IOException {
    Map<String, CorpusCase> cases = FuseCases.read(corpus("fuse"));
    assertThat(cases.size()).isEqualTo(1356);
    settleDisagreements(cases);
    assertThat(differences(cases.values())).isEmpty();
  }

  /** The sets disagree in three ways, in 11 Fuse cases. Each time SingleStepTests is followed. */
  private static void settleDisagreements(Map<String, CorpusCase> fuse) {
    // Fuse spends the three T-states of a branch not taken, but logs no read of the displacement.
    // Zilog's manual gives that machine cycle, and a board sees it.
    for (String name : List.of("10", "20_2", "28_1", "30_2", "38_1")) {
      CorpusCase test = fuse.get(name);
      Access branch =
          test.expectedAccesses.get(test.expectedAccesses.size() - (name.equals("10") ? 2 : 1));
      int start = branch.start() + (name.equals("10") ? 5 : 4);
      int address = branch.address() + 1;
      test.expectedAccesses.add(new Access(start, Kind.READ, address, test.memory.get(address)));
      test.expectedAccesses.sort(Comparator.comparingInt(Access::start));
    }

    // Fuse keeps PC on a HALT and moves it when an interrupt comes. Here it moves at once, as it
    // must for the halted fetches to show the next address.
    fuse.get("76").expectedRegisters.merge("pc", 1, Integer::sum);

    // These stop between two rounds of a block instruction. Fuse leaves out what the extra five
    // T-states do to MEMPTR and to flags 5 and 3, and for I/O to H and P/V. SingleStepTests has it,
    // and checks those flags; the rest of F is still compared here.
    fuse.get("edb9_2").disputedFlags = Alu.XY;
    for (String name : List.of("edb2_1", "edb3_1", "edba_1", "edbb_1")) {
      CorpusCase test = fuse.get(name);
      test.disputedFlags = Alu.XY | Alu.HALF | Alu.PARITY;
      test.expectedRegisters.put("wz", test.expectedRegisters.get("pc") + 1);
    }
  }

  private List<String> differences(Collection<CorpusCase> cases) {
    List<String> found = new ArrayList<>();
    for (CorpusCase test : cases) {
      byte[] memory = Arrays.copyOf(test.background, 65_536);
      test.memory.forEach((address, value) -> memory[address] = value.byteValue());
      byte[] expected = memory.clone();
      test.expectedChanges.forEach((address, value) -> expected[address] = value.byteValue());
      Recording seen = new Recording(memory, test.ports);
      Map<String, Integer> registers = CpuState.of(run(test.registers, test.runFor, seen));

      registers.merge("af", test.disputedFlags, (af, disputed) -> af & ~disputed);
      test.expectedRegisters.merge("af", test.disputedFlags, (af, disputed) -> af & ~disputed);
      test.expectedRegisters.forEach(
          (name, value) -> compare(test, name, value, registers.get(name), found));
      compare(test, "first wrong address", -1, Arrays.mismatch(expected, memory), found);
      compare(test, "accesses", test.expectedAccesses, seen.accesses, found);
      compare(test, "T-states", test.expectedStates, seen.states(), found);
      if (!test.expectedAddresses.isEmpty()) {
        compare(test, "address bus", test.expectedAddresses, seen.addresses, found);
      }
    }
    return found;
  }

  private static void compare(
      CorpusCase test, String what, Object expected, Object seen, List<String> found) {
    if (!expected.equals(seen)) {
      found.add(test.name + ", " + what + ": expected " + expected + " but saw " + seen + "\n");
    }
  }

  private static Path corpus(String set) {
    Path folder = Outside.corpus("z80").resolve(set);
    assumeTrue(Files.isDirectory(folder), folder + " does not exist");
    return folder;
  }
}
