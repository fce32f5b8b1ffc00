package org.gluesim.parts.ata;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.gluesim.parts.ata.AtaSettings.BusyTimes;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifyBlockTest {
  @Test
  void hdparmDecodesIt() throws Exception {
    Driver host = new Driver(Driver.settings(0, false, false, 4, BusyTimes.DEFAULT));
    host.command(0xEC);
    assertThat(hdparm(host.readSector()))
        .contains(
            "Model Number: GLUESIM ATA DRIVE",
            "Serial Number: GS0001",
            "cylinders 130 130 heads 16 16 sectors/track 63 63",
            "LBA user addressable sectors: 131072",
            "device size with M = 1024*1024: 64 MBytes",
            "PIO: pio0 pio1 pio2 pio3 pio4");
  }

  @Test
  void cardReportsItsOwnWords() {
    Driver host = new Driver(Driver.settings(0, false, true, 6, BusyTimes.DEFAULT), 0x12345);
    host.feature(0x03, 0x0D);
    host.command(0xC6, 8);
    host.chs(0x91, 0, 3, 1, 32);
    host.command(0xEC);
    byte[] block = host.readSector();
    assertThat(block).isEqualTo(host.device.identify());
    assertThat(words(block, 0, 7, 8, 60, 61)).containsExactly(0x848A, 1, 0x2345, 0x2345, 1);
    assertThat(words(block, 3, 54, 55, 56, 59)).containsExactly(16, 582, 4, 32, 0x108);
    assertThat(words(block, 163)).containsExactly(1 << 6 | 2);
    assertThat(new String(block, 20, 20, US_ASCII)).isEqualTo(" ".repeat(14) + "SG0010");
    assertThat(new String(block, 54, 8, US_ASCII)).isEqualTo("LGEUIS M");
  }

  @ParameterizedTest
  @CsvSource({"1,1,1,1", "720,1,11,63", "1008,1,16,63", "268435456,16383,16,63"})
  void geometryFitsTheDisk(long sectors, int cylinders, int heads, int sectorsPerTrack) {
    Driver host = new Driver(settings("M", null), sectors);
    assertThat(words(host.device.identify(), 1, 3, 6))
        .containsExactly(cylinders, heads, sectorsPerTrack);
  }

  @Test
  void settingsMustFit() {
    AtaSettings given = settings("M".repeat(40), new Geometry(10, 2, 5));
    assertThat(words(new Driver(given, 100).device.identify(), 1, 3, 6)).containsExactly(10, 2, 5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Driver(given, 99))
        .withMessage("the geometry needs 100 sectors, but the disk has 99");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings("M".repeat(41), null))
        .withMessageContaining("at most 40");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Geometry(1, 17, 1))
        .withMessage("heads must be from 1 to 16, not 17");
  }

  private static AtaSettings settings(String model, Geometry geometry) {
    return new AtaSettings(0, false, false, 0, model, "", geometry, BusyTimes.DEFAULT, List.of());
  }

  private static int[] words(byte[] block, int... numbers) {
    int[] words = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      words[i] = (block[2 * numbers[i]] & 0xFF) | (block[2 * numbers[i] + 1] & 0xFF) << 8;
    }
    return words;
  }

  private static String hdparm(byte[] block) throws IOException, InterruptedException {
    StringBuilder input = new StringBuilder();
    for (int i = 0; i < 256; i++) {
      input.append(
          String.format(Locale.ROOT, "%04x%s", words(block, i)[0], i % 8 == 7 ? "\n" : " "));
    }
    return Outside.pipe(input.toString(), Outside.ROOT, "hdparm", "--Istdin")
        .replaceAll("\\s+", " ");
  }
}
