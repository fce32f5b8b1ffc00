package org.gluesim.parts.z80;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import org.gluesim.netlist.NetlistException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramImageTest {
  /** 02 33 7A at 0030h. The bytes add up to E2h, so the checksum is 1Eh. */
  private static final String DATA = ":0300300002337A1E";

  private static final String END = ":00000001FF";

  @TempDir Path folder;

  @Test
  void binaryGoesToItsLoadAddress() throws IOException {
    // LD A,(4130h) starts with a colon and two hexadecimal digits.
    Path file = Files.write(folder.resolve("a.bin"), new byte[] {':', '0', 'A', 0x76});
    ProgramImage image = ProgramImage.load(file, 0xFFFC);
    image.memory()[0xFFFF] = 1;
    assertThat(Arrays.copyOfRange(image.memory(), 0xFFFB, 0x10000))
        .containsExactly(0, ':', '0', 'A', 0x76);
    assertThat(image.start()).isEqualTo(0xFFFC);
    assertRefused(file, 0xFFFD, "too large: it has 4 bytes, and 3 fit from FFFDh");
  }

  @Test
  void refusesAMissingOrEmptyProgram() throws IOException {
    assertRefused(folder.resolve("none.bin"), 0, "no such file");
    assertRefused(Files.createFile(folder.resolve("a.bin")), 0, "is empty");
    assertRefused(Files.writeString(folder.resolve("a.hex"), END), 0, "is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DATA,
        DATA + "\n" + END + "\nanything",
        "\uFEFF" + DATA + "\r\n" + END + "\r\n",
        "\n  :0300300002337a1e \r\r" + END,
        DATA + "\r\n\u001A\u001Aanything",
        ":020000020003F9\n:0300000002337A4E",
        ":020000040000FA\n" + DATA + "\n:0000000000"
      })
  void knowsHexByItsContent(String text) throws IOException {
    assertHoldsData(ProgramImage.load(Files.writeString(folder.resolve("a.rom"), text), 0x100));
  }

  @Test
  void readsUtf16() throws IOException {
    assertHoldsData(ProgramImage.load(Files.writeString(folder.resolve("a"), DATA, UTF_16), 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.hex", "a.IHX", "a.iHex"})
  void knowsHexByItsExtension(String name) throws IOException {
    assertRefused(Files.writeString(folder.resolve(name), "v"), 0, "starts with ':', not with 'v'");
  }

  @ParameterizedTest
  @ValueSource(strings = {":0400000500001234B1", ":0400000301200034A4", ":00123401B9"})
  void takesTheStartAddress(String record) {
    assertThat(IntelHex.parse("a.hex", DATA + "\n" + record).start()).isEqualTo(0x1234);
  }

  @Test
  void fillsTheLastByte() {
    assertThat(IntelHex.parse("a.hex", ":01FFFF00768B").memory()[0xFFFF]).isEqualTo((byte) 0x76);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :0300300002337A1F   | 16 | Bad checksum: the record says 1F, but its bytes give 1E
          :03003000O2337A1E   | 10 | is not a hexadecimal digit
          :0300300002337A     |  2 | has 14 digits, but its byte count calls for 16
          :                   |  2 | has 0 digits
          :02FFFF00000000     |  4 | reaches 10000h, past the end
          :00000006FA         |  8 | type 06 is unknown
          :0100000400FB       |  2 | has 2 data bytes, not 1
          :0400000500010000F6 | 10 | start address 10000h
          """)
  void namesThePlaceAndTheCause(String record, int column, String cause) {
    assertThatThrownBy(() -> IntelHex.parse("a.hex", DATA + "\r\n" + record))
        .isInstanceOf(NetlistException.class)
        .hasMessageContainingAll("a.hex:2:" + column + ":", cause);
  }

  @Test
  void refusesDataInAHigherBank() {
    assertThatThrownBy(() -> IntelHex.parse("a.hex", ":02000004FFFFFC\n" + DATA))
        .hasMessageContaining("reaches FFFF0032h");
  }

  @Test
  void anyMutationLoadsOrIsRefusedCleanly() {
    Random random = new Random(7);
    String alphabet = "0123456789ABCDEF0F:\n\r g\0\u001A\u0663";
    int loaded = 0;
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder(DATA + "\n" + anyRecord(random) + "\n" + DATA);
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        int pick = random.nextInt(alphabet.length());
        text.replace(
            at, at + random.nextInt(3), alphabet.substring(pick, pick + random.nextInt(2)));
      }
      try {
        assertThat(IntelHex.parse("a.hex", text.toString()).start()).isBetween(0, 0xFFFF);
        loaded++;
      } catch (NetlistException e) {
        assertThat(e.getMessage()).startsWith("a.hex");
        refused++;
      }
    }
    assertThat(Math.min(loaded, refused)).isGreaterThan(250);
  }

  /** Its checksum is right, so that it reaches the checks behind that one. */
  private static String anyRecord(Random random) {
    byte[] bytes = new byte[4 + random.nextInt(5)];
    random.nextBytes(bytes);
    bytes[0] = (byte) (bytes.length - 4);
    bytes[3] = (byte) random.nextInt(7);
    int sum = 0;
    for (byte b : bytes) {
      sum += b;
    }
    return String.format(Locale.ROOT, ":%s%02x", HexFormat.of().formatHex(bytes), -sum & 0xFF);
  }

  private static void assertHoldsData(ProgramImage image) {
    assertThat(Arrays.copyOfRange(image.memory(), 0x2F, 0x34)).containsExactly(0, 2, 0x33, 0x7A, 0);
    assertThat(image.start()).isEqualTo(0x30);
  }

  private static void assertRefused(Path file, int loadAddress, String cause) {
    assertThatThrownBy(() -> ProgramImage.load(file, loadAddress))
        .isInstanceOf(NetlistException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }
}
