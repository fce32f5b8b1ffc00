package org.gluesim.parts.z80;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no corpus. T-states are those of Zilog's Z80 CPU User Manual, UM0080. */
class Z80CoreTest {
  private final Recording bus = new Recording(new byte[65_536], port -> port >> 8);
  private final CycleRecorder cycles = new CycleRecorder(bus);
  private final Z80Core cpu = new Z80Core(cycles);
  private final Registers registers = cpu.registers;

  /** After a reset every flag is set and BC is 0, which decides the conditional ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NOP           | 00       | 4
          LD BC,nn      | 01       | 10
          INC BC        | 03       | 6
          ADD HL,BC     | 09       | 11
          DJNZ          | 10       | 13
          JR NZ         | 20       | 7
          JR Z          | 28       | 12
          LD HL,(nn)    | 2A       | 16
          INC (HL)      | 34       | 11
          RET NZ        | C0       | 5
          RET Z         | C8       | 11
          CALL NZ       | C4       | 10
          CALL          | CD       | 17
          PUSH BC       | C5       | 11
          OUT (n),A     | D3       | 11
          IN A,(n)      | DB       | 11
          EX (SP),HL    | E3       | 19
          BIT 0,(HL)    | CB46     | 12
          SET 0,(HL)    | CBC6     | 15
          IN B,(C)      | ED40     | 12
          SBC HL,BC     | ED42     | 15
          LD A,I        | ED57     | 9
          RLD           | ED6F     | 18
          INI           | EDA2     | 16
          LDIR          | EDB0     | 21
          OTIR          | EDB3     | 21
          LD (IX+d),n   | DD36     | 19
          LD A,(IY+d)   | FD7E     | 19
          BIT 0,(IX+d)  | DDCB0046 | 20
          RLC (IX+d)    | DDCB0006 | 23
          """)
  void takesTheManualsStates(String instruction, String code, int states) {
    run(code, 1);
    assertThat(bus.states()).as(instruction).isEqualTo(states);
  }

  @Test
  void addsAndSubtractsInDecimal() {
    for (int left = 0; left < 100; left++) {
      for (int right = 0; right < 100; right++) {
        for (int sign : new int[] {1, -1}) {
          registers.bytes[Registers.A] = bcd(left);
          registers.bytes[Registers.B] = bcd(right);
          run(sign > 0 ? "8027" : "9027", 2); // ADD A,B or SUB B; DAA
          int result = left + sign * right;
          assertThat(registers.af() & 0xFF01)
              .isEqualTo(bcd((result + 100) % 100) << 8 | (result < 0 || result > 99 ? 1 : 0));
        }
      }
    }
  }

  @Test
  void blockInputShowsBBeforeItCountsAndBlockOutputAfter() {
    run("01F002 210080 EDB2 2B EDA3", 6); // LD BC,02F0h; LD HL,8000h; INIR; DEC HL; OUTI
    assertThat(accesses())
        .containsSubsequence(
            "29 IN 02F0 02", "33 WRITE 8000 02", "50 IN 01F0 01", "75 OUT FFF0 01");
  }

  @Test
  void interruptWaitsOneInstructionAfterEi() {
    run("FB FB 00 F3", 2);
    assertThat(cpu.interruptsEnabled()).isTrue();
    assertThat(cpu.acceptsInterrupt()).isFalse();
    cpu.step();
    assertThat(cpu.acceptsInterrupt()).isTrue();
    cpu.step();
    assertThat(cpu.acceptsInterrupt()).isFalse();
  }

  @Test
  void mode0RunsARestartIn13States() {
    interruptAt0103("FB 00 00", 3, 0xD7);
    assertThat(accesses())
        .containsExactly("0 ACKNOWLEDGE 0103 D7", "7 WRITE FFFE 01", "10 WRITE FFFD 03");
    assertHandler(0x10, 13, true);
  }

  @Test
  void mode0CallReturnsToTheInterruptedInstruction() {
    interruptAt0103("FB 00 00 22", 3, 0xCD);
    assertThat(accesses())
        .endsWith("6 READ 0103 22", "9 READ 0103 22", "13 WRITE FFFE 01", "16 WRITE FFFD 03");
    assertHandler(0x2222, 19, true);
    cpu.step();
    assertThat(cpu.pc()).isEqualTo(0x2223);
  }

  @Test
  void mode1IgnoresTheBus() {
    interruptAt0103("FB ED56", 2, 0xD7);
    assertHandler(0x38, 13, false);
  }

  @Test
  void mode2ReadsItsTableAfterThePush() {
    registers.i = 0x40;
    bus.memory[0x40FF] = 0x34;
    bus.memory[0x4100] = 0x12;
    interruptAt0103("FB ED5E", 2, 0xFF);
    assertThat(accesses()).endsWith("10 WRITE FFFD 03", "13 READ 40FF 34", "16 READ 4100 12");
    assertThat(bus.addresses.get(4)).as("refresh").isEqualTo(0x4003);
    assertHandler(0x1234, 19, true);
  }

  @Test
  void haltFetchesTheNextAddressUntilNmiAndRetnRestoresInterrupts() {
    bus.memory[0x66] = (byte) 0xED;
    bus.memory[0x67] = 0x45;
    run("FB 76 3C", 4);
    assertThat(cpu.halted()).isTrue();
    cpu.nmi();
    assertThat(accesses())
        .endsWith("12 FETCH 0102 3C", "16 FETCH 0102 3C", "21 WRITE FFFE 01", "24 WRITE FFFD 02");
    assertThat(bus.states()).isEqualTo(16 + 11);
    assertThat(cpu.halted() || cpu.interruptsEnabled()).isFalse();
    cpu.step();
    assertThat(cpu.pc()).isEqualTo(0x102);
    assertThat(cpu.interruptsEnabled()).isTrue();
    assertThat(registers.bytes[Registers.A]).isEqualTo(0xFF);
  }

  @Test
  void everyPrefixIsFetchedAndTheLastOneCounts() {
    Arrays.fill(bus.memory, (byte) 0xDD);
    run("DD".repeat(20_000) + "FD 21 3412", 1);
    assertThat(bus.states()).isEqualTo(20_000 * 4 + 14);
    assertThat(registers.pair(Registers.IY)).isEqualTo(0x1234);
    assertThat(registers.pair(Registers.IX)).isZero();
  }

  @Test
  void refreshCountsInSevenBits() {
    run("ED47 ED4F 00 00", 4); // LD I,A; LD R,A
    assertThat(bus.addresses).endsWith(0x104, 0x104, 0xFFFF, 0xFFFF, 0x105, 0x105, 0xFF80, 0xFF80);
  }

  @Test
  void resetClearsWhatTheManualSays() {
    run("ED47 ED5E FB 76", 4);
    cpu.reset();
    assertThat(List.of(cpu.pc(), registers.i, registers.r, registers.interruptMode))
        .containsOnly(0);
    assertThat(cpu.halted() || cpu.interruptsEnabled() || registers.iff2).isFalse();
  }

  private void interruptAt0103(String code, int steps, int vector) {
    run(code, steps);
    bus.accesses.clear();
    bus.addresses.clear();
    cycles.vector = vector;
    cpu.interrupt();
  }

  private void assertHandler(int address, int states, boolean vectorUsed) {
    assertThat(cpu.pc()).isEqualTo(address);
    assertThat(bus.states()).isEqualTo(states);
    assertThat(cycles.vectorUsed).isEqualTo(vectorUsed);
    assertThat(cpu.interruptsEnabled() || registers.iff2).isFalse();
  }

  /** Loads the code at 0100h. */
  private void run(String code, int steps) {
    byte[] bytes = HexFormat.of().parseHex(code.replace(" ", ""));
    System.arraycopy(bytes, 0, bus.memory, 0x100, bytes.length);
    cpu.jump(0x100);
    for (int i = 0; i < steps; i++) {
      cpu.step();
    }
  }

  private List<String> accesses() {
    return bus.accesses.stream().map(Access::toString).toList();
  }

  private static int bcd(int value) {
    return value / 10 * 16 + value % 10;
  }
}
