package org.gluesim.parts.ata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.ata.Driver.data;

import org.gluesim.parts.ata.AtaSettings.BusyTimes;
import org.gluesim.parts.ata.AtaSettings.InjectedError;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command, given by a driver that makes no mistake. */
class AtaCommandsTest {
  private Driver host = new Driver();

  @AfterEach
  void noFalseAlarm() {
    host.device.finish(host.now);
    assertThat(host.mistakes).isEmpty();
  }

  @Test
  void readLeavesTheLastSectorInTheTaskFile() {
    host.lba(0x20, 0xFFFF, 2);
    assertThat(host.readSector()).isEqualTo(host.stored(0xFFFF));
    assertThat(host.in(7)).isEqualTo(0x80);
    assertThat(host.readSector()).isEqualTo(host.stored(0x10000));
    assertThat(host.in(7)).isEqualTo(0x50);
    assertThat(host.registers()).containsExactly(0, 0, 0x00, 0x00, 0x01, 0xE0);
    assertThat(host.log).containsExactly("READ SECTORS 65535 2 ok");
  }

  @Test
  void countZeroMeans256() {
    host.lba(0x30, 10, 0);
    for (int i = 0; i < 256; i++) {
      host.writeSector(data(i));
    }
    assertThat(host.settle()).isEqualTo(0x50);
    assertThat(host.stored(265)).isEqualTo(data(255));
    assertThat(host.stored(266)).isEqualTo(host.original(266));
    host.lba(0x21, 10, 0);
    for (int i = 0; i < 256; i++) {
      assertThat(host.readSector()).isEqualTo(data(i));
    }
  }

  @Test
  void usesAll28AddressBits() {
    host = new Driver(Driver.settings(0, false, false, 0, BusyTimes.DEFAULT), 1 << 28);
    host.lba(0x20, 0xAFFFFFF, 2);
    host.readSector();
    assertThat(host.readSector()).isEqualTo(host.stored(0xB000000));
    assertThat(host.registers()).containsExactly(0, 0, 0, 0, 0, 0xEB);
  }

  @Test
  void chsCarriesIntoTheNextCylinder() {
    host.chs(0x20, 2, 15, 63, 2);
    assertThat(host.readSector()).isEqualTo(host.stored(3 * 16 * 63 - 1));
    assertThat(host.readSector()).isEqualTo(host.stored(3 * 16 * 63));
    assertThat(host.registers()).containsExactly(0, 0, 1, 3, 0, 0xA0);
  }

  @ParameterizedTest
  @CsvSource({"0,0,0", "0,0,18", "0,4,1", "1927,0,1"})
  void hostChoosesTheGeometry(int badCylinder, int badHead, int badSector) {
    assertThat(host.chs(0x91, 0, 3, 0, 17)).isEqualTo(0x50);
    host.chs(0x20, 1926, 3, 17, 1);
    assertThat(host.readSector()).isEqualTo(host.stored(1927 * 4 * 17 - 1));
    assertThat(host.chs(0x20, badCylinder, badHead, badSector, 1)).isEqualTo(0x51);
    assertThat(host.in(1)).isEqualTo(0x10);
    assertThat(host.command(0x91, 0)).isEqualTo(0x51);
  }

  @Test
  void readPastTheEndStopsThere() {
    host.lba(0x20, 131_071, 3);
    host.readSector();
    assertThat(host.settle()).isEqualTo(0x51);
    assertThat(host.registers()).containsExactly(0x10, 2, 0, 0, 2, 0xE0);
    assertThat(host.lba(0x30, 131_072, 1)).isEqualTo(0x51);
    assertThat(host.log.get(0)).isEqualTo("READ SECTORS 131071 3 sector not found (IDNF)");
  }

  @Test
  void multipleMovesABlockWithoutBusy() {
    assertThat(host.lba(0xC4, 0, 1)).isEqualTo(0x51);
    assertThat(host.command(0xC6, 4)).isEqualTo(0x50);
    host.lba(0xC5, 8, 6);
    for (int after : new int[] {0x58, 0x58, 0x58, 0x80, 0x58, 0x80}) {
      host.writeSector(data(after));
      assertThat(host.in(7)).isEqualTo(after);
    }
    host.settle();
    host.lba(0xC4, 8, 5);
    for (int i = 0; i < 5; i++) {
      assertThat(host.readSector()).isEqualTo(data(i == 3 ? 0x80 : 0x58));
      assertThat(host.in(7)).isEqualTo(i == 3 ? 0x80 : i == 4 ? 0x50 : 0x58);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0x50", "3,0x51", "32,0x51"})
  void otherBlockSizesDisableMultiple(int size, int status) {
    host.command(0xC6, 16);
    assertThat(host.command(0xC6, size)).isEqualTo(status);
    assertThat(host.lba(0xC5, 0, 1)).isEqualTo(0x51);
  }

  @Test
  void verifySeekAndRecalibrateMoveNoData() {
    assertThat(host.lba(0x40, 5, 3)).isEqualTo(0x50);
    assertThat(host.registers()).containsExactly(0, 0, 7, 0, 0, 0xE0);
    assertThat(host.lba(0x41, 131_070, 5)).isEqualTo(0x51);
    assertThat(host.registers()).containsExactly(0x10, 3, 0, 0, 2, 0xE0);
    assertThat(host.chs(0x7F, 129, 2, 0, 9)).isEqualTo(0x50);
    assertThat(host.registers()).containsExactly(0, 9, 0, 129, 0, 0xA2);
    assertThat(host.chs(0x70, 130, 0, 1, 9)).isEqualTo(0x51);
    assertThat(host.command(0x10)).isEqualTo(0x50);
    assertThat(host.registers()).containsExactly(0, 9, 1, 0, 0, 0xA0);
  }

  @Test
  void diagnosticLeavesTheSignature() {
    assertThat(host.lba(0x90, 0x123456, 7)).isEqualTo(0x50);
    assertThat(host.registers()).containsExactly(1, 1, 1, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"0xE0,0xE1,0xE5", "0xE2,0xE3,0xE5", "0x94,0x95,0x98", "0x96,0x97,0x98"})
  void powerModes(int standby, int idle, int check) {
    for (int wake : new int[] {idle, 0x40}) {
      assertThat(host.command(standby)).isEqualTo(0x50);
      host.command(check, 5);
      assertThat(host.in(2)).isZero();
      assertThat(host.lba(wake, 0, 1)).isEqualTo(0x50);
      host.command(check);
      assertThat(host.in(2)).isEqualTo(0xFF);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x24, 0xA1, 0xC8, 0xFF})
  void unknownCommandsAbortUntilTheNextGoodOne(int code) {
    assertThat(host.command(code)).isEqualTo(0x51);
    assertThat(host.in(1)).isEqualTo(0x04);
    assertThat(host.command(0xE7)).isEqualTo(0x50);
    assertThat(host.in(1)).isZero();
  }

  @Test
  void eightBitModeMovesLowBytesFirst() {
    host.feature(0x01, 0);
    assertThat(host.device.width(0)).isEqualTo(8);
    host.lba(0x30, 1, 1);
    host.writeSector(data(1));
    host.settle();
    assertThat(host.stored(1)).isEqualTo(data(1));
    host.lba(0x20, 2, 1);
    assertThat(host.readSector()).isEqualTo(host.stored(2));
    host.feature(0x81, 0);
    assertThat(host.device.width(0)).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource({
    "0x02,0,0x50",
    "0x82,0,0x50",
    "0x55,0,0x50",
    "0xAA,0,0x50",
    "0x77,0,0x51",
    "3,0,0x50",
    "3,1,0x50",
    "3,2,0x51",
    "3,0x0B,0x50",
    "3,0x0C,0x51",
    "3,0x20,0x51"
  })
  void featuresOfAMode3Drive(int feature, int count, int status) {
    host = new Driver(Driver.settings(0, false, false, 3, BusyTimes.DEFAULT));
    assertThat(host.feature(feature, count)).isEqualTo(status);
  }

  @Test
  void feature66KeepsModesOverASoftResetOnly() {
    host.feature(0x01, 0);
    host.feature(0x66, 0);
    host.softReset();
    assertThat(host.device.eightBit()).isTrue();
    host.feature(0xCC, 0);
    host.softReset();
    assertThat(host.device.eightBit()).isFalse();
    host.feature(0x01, 0);
    host.feature(0x66, 0);
    host.device.reset(true, host.now);
    assertThat(host.device.eightBit()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"UNC,0x40", "IDNF,0x10", "ABRT,0x04", "AMNF,0x01", "BBK,0x80"})
  void injectedErrorStopsAReadAtTheFirstBadSector(Outcome error, int bits) {
    host = new Driver(InjectedError.atSector(6, error), InjectedError.atSector(7, Outcome.BBK));
    assertThat(host.lba(0x40, 4, 2)).isEqualTo(0x50);
    host.lba(0x20, 5, 4);
    host.readSector();
    assertThat(host.settle()).isEqualTo(0x51);
    assertThat(host.registers()).containsExactly(bits, 3, 6, 0, 0, 0xE0);
  }

  @Test
  void writeFaultComesAfterTheBlockAndSparesTheRest() {
    host = new Driver(InjectedError.atSector(5, Outcome.WRITE_FAULT));
    host.command(0xC6, 4);
    host.lba(0xC5, 4, 8);
    for (int i = 0; i < 4; i++) {
      host.writeSector(data(i));
    }
    assertThat(host.settle()).isEqualTo(0x71);
    assertThat(host.registers()).containsExactly(0x04, 7, 5, 0, 0, 0xE0);
    assertThat(host.stored(4)).isEqualTo(data(0));
    assertThat(host.stored(6)).isEqualTo(host.original(6));
    host.lba(0x20, 5, 1);
    assertThat(host.readSector()).isEqualTo(host.original(5));
  }

  @Test
  void uncorrectableSectorCanStillBeWritten() {
    host = new Driver(InjectedError.atSector(5, Outcome.UNC));
    host.lba(0x30, 5, 1);
    host.writeSector(data(0));
    assertThat(host.settle()).isEqualTo(0x50);
  }

  @Test
  void commandWithAnInjectedErrorHasNoEffect() {
    host = new Driver(InjectedError.onCommand(0xEF, Outcome.ABRT));
    assertThat(host.feature(0x01, 0)).isEqualTo(0x51);
    assertThat(host.device.eightBit()).isFalse();
  }

  @Test
  void neverReadyLastsUntilAReset() {
    host = new Driver(InjectedError.onCommand(0xEC, Outcome.NEVER_READY));
    assertThat(host.command(0xEC)).isEqualTo(0x80);
    assertThat(host.device.nextChange()).isEqualTo(Long.MAX_VALUE);
    host.softReset();
    assertThat(host.in(7)).isEqualTo(0x50);
  }
}
