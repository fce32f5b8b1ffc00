package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramRunsTest {
  /** IN A,(F7h); RLA; JR C,-5. */
  private static final String WAIT_FOR_BSY = " DBF7 17 38FB ";

  @TempDir Path folder;

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  private Path binary(String hex) throws IOException {
    return Files.write(folder.resolve("code.bin"), bytes(hex));
  }

  /**
   * Reads the first word of a card's IDENTIFY block, 848Ah, with /INT low all along. EI holds the
   * interrupt off for one instruction, so it comes just before the high read, which is at {@code
   * pc}.
   */
  @ParameterizedTest
  @CsvSource({
    "z80-ide-688, 0x1EF, false",
    "z80-ide-688, 0x1F0, true",
    "z80-ide-688, 0x2F7, true",
    "z80-ide-688, 0x1F8, false",
    "z80-ide-fixed, 0x1F0, false",
    "z80-ide-fixed, 0x2F7, false"
  })
  void anInterruptBetweenTheTwoReadsCorruptsTheWordAtSomeAddresses(
      String board, int pc, boolean corrupt) throws IOException {
    byte[] code = new byte[0x400];
    String jump =
        "C3" + HexFormat.of().formatHex(new byte[] {(byte) (pc - 3), (byte) ((pc - 3) >> 8)});
    place(code, 0, "ED56 3EEC D3F7" + WAIT_FOR_BSY + jump);
    place(code, 0x38, "C9");
    // EI; IN low; IN high; LD (8000h),A; then the other 255 words.
    place(code, pc - 3, "FB DBF0 DBEF 320080 06FF DBF0 10FC 76");
    Path dump = folder.resolve("memory.bin");

    Cli run =
        Programs.run(
            board,
            Files.write(folder.resolve("code.bin"), code),
            "CPU.pins./INT=GND",
            "HD.compactFlash=true",
            "--dump-memory",
            dump.toString());

    byte[] memory = Files.readAllBytes(dump);
    assertThat(memory[0xFFFD]).as("the return address").isEqualTo((byte) pc);
    if (corrupt) {
      assertThat(memory[0x8000]).isNotEqualTo((byte) 0x84);
      assertThat(run.out().replaceAll("\\s+", " "))
          .contains(
              "CPU unknown",
              "RREG was clocked by /CS0",
              "(interrupt acknowledge with PC at %04Xh) while DD8 was floating".formatted(pc),
              "IN from port EFh, instruction at %04Xh".formatted(pc));
    } else {
      assertThat(memory[0x8000]).isEqualTo((byte) 0x84);
      assertThat(run.out()).doesNotContain("unknown");
    }
  }

  private static void place(byte[] code, int address, String hex) {
    System.arraycopy(bytes(hex), 0, code, address, bytes(hex).length);
  }

  @Test
  void aSectorThatIsStillBeingWrittenAtTheHaltIsInTheSavedImage() throws IOException {
    Path image = Files.write(folder.resolve("in.img"), new byte[4 * 512]);
    Path saved = folder.resolve("out.img");
    Path program = binary("3EE0 D3F6 3E30 D3F7" + WAIT_FOR_BSY + "0600 3E5A D3EF D3F0 10FA 76");
    Cli run =
        Programs.run("z80-ide-fixed", program, "HD.image=" + image, "--save-image", "HD=" + saved);
    assertThat(run.status()).as(run.out()).isZero();
    byte[] expected = new byte[4 * 512];
    Arrays.fill(expected, 512, 1024, (byte) 0x5A);
    assertThat(saved).hasBinaryContent(expected);
  }

  @Test
  void theConsoleShowsControlBytesInHex() throws IOException {
    Path program = binary("3E41 D301 3E1B D301 D302 3E0D D301 DBF7 76");
    assertThat(Programs.run("z80-ide-fixed", program).out()).startsWith("A\\x1B\nPASS");
  }

  @Test
  void aBadChecksumNamesItsLine() throws IOException {
    Path hex =
        Files.writeString(folder.resolve("bad.hex"), ":0100000000FF\n:010001007689\n:00000001FF\n");
    assertRefused(Programs.run("z80-ide-fixed", hex), "bad.hex:2", "checksum", "88");
  }

  @Test
  void aProgramTooLargeIsRefused() throws IOException {
    Path large = Files.write(folder.resolve("large.bin"), new byte[65_537]);
    assertRefused(Programs.run("z80-ide-fixed", large), "large.bin", "too large", "65537");
  }

  @Test
  void anImageOfOddSizeIsRefused() throws IOException {
    Path image = Files.write(folder.resolve("odd.img"), new byte[1000]);
    assertRefused(
        Programs.run("z80-ide-fixed", binary("76"), "HD.image=" + image), "odd.img", "512");
  }

  private static void assertRefused(Cli run, String... words) {
    assertThat(run.err()).contains(words).doesNotContain("Exception");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aProgramThatNeverHaltsFailsAndSaysWhereItIs() throws IOException {
    Cli run = Programs.run("z80-ide-fixed", binary("DBF7 18FE"));
    assertThat(run.out()).contains("the program did not halt", "it is at 0002h");
    assertThat(run.status()).isEqualTo(1);
  }
}
