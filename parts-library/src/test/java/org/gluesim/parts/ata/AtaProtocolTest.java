package org.gluesim.parts.ata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.parts.ata.Driver.US;
import static org.gluesim.parts.ata.Driver.data;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import org.gluesim.parts.ata.AtaSettings.BusyTimes;
import org.gluesim.parts.disk.Disk;
import org.junit.jupiter.api.Test;

/** Busy times, resets, INTRQ, device selection and the mistakes of drivers. */
class AtaProtocolTest {
  private final Driver host = new Driver();
  private final AtaDevice device = host.device;

  @Test
  void isReadyAtPowerOn() {
    assertThat(host.in(7)).isEqualTo(0x50);
    assertThat(host.registers()).containsExactly(1, 1, 1, 0, 0, 0);
    assertThat(IntStream.range(0, 16).map(device::width))
        .containsExactly(16, 8, 8, 8, 8, 8, 8, 8, 0, 0, 0, 0, 0, 0, 8, 0);
  }

  @Test
  void staysBusyForExactlyItsTimes() {
    device.write(7, 0x30, 0);
    assertThat(device.active()).isTrue();
    assertThat(device.peek(7, 50 * US - 1)).isEqualTo(0x80);
    assertThat(device.peek(2, 50 * US - 1)).isEqualTo(0x80);
    assertThat(device.peek(7, 50 * US)).isEqualTo(0x58);
    host.now = 50 * US;
    host.writeSector(data(0));
    assertThat(device.nextChange()).isEqualTo(host.now + 20 * US);
    device.advance(host.now + 20 * US);
    assertThat(device.active()).isFalse();
  }

  @Test
  void busyTimesMayBeZero() {
    Driver quick = new Driver(Driver.settings(0, false, false, 0, new BusyTimes(0, 0, 0)));
    quick.out(2, 2);
    quick.out(7, 0x20);
    assertThat(quick.device.intrq()).isTrue();
    quick.readSector();
    assertThat(quick.device.nextChange()).isEqualTo(Long.MAX_VALUE);
    assertThat(quick.readSector()).isEqualTo(quick.stored(1));
    quick.device.reset(true, quick.now);
    assertThat(quick.in(7)).isEqualTo(0x80);
    quick.device.reset(false, quick.now);
    assertThat(quick.device.peek(7, quick.now)).isEqualTo(0x50);
  }

  @Test
  void statusIsStaleFor400Nanoseconds() {
    device.write(7, 0xEC, 0);
    assertThat(device.peek(14, 100_000)).isEqualTo(0x50);
    device.read(14, 200_000);
    assertThat(host.mistakes).isEmpty();
    assertThat(device.peek(7, 399_999)).isEqualTo(0x50);
    device.read(7, 700_000);
    assertThat(host.mistakes).containsExactly(Mistake.STATUS_TOO_SOON);
    assertThat(host.mistakes.get(0).sentence()).contains("400 ns");
  }

  @Test
  void statusIsGoodAt400Nanoseconds() {
    device.write(7, 0xEC, 0);
    assertThat(device.peek(7, 400_000)).isEqualTo(0x80);
    device.read(7, 700_000);
    assertThat(host.mistakes).isEmpty();
  }

  @Test
  void writeWhileBusyIsLost() {
    host.out(7, 0xE7);
    host.out(3, 0x55);
    host.out(7, 0xEC);
    host.out(14, 0x02);
    assertThat(host.settle()).isEqualTo(0x50);
    assertThat(host.in(3)).isEqualTo(1);
    assertThat(host.mistakes).containsExactly(Mistake.WRITE_WHILE_BUSY, Mistake.WRITE_WHILE_BUSY);
  }

  @Test
  void dataNeedsDrqAndTheRightDirection() {
    host.in(0);
    host.out(0, 0);
    host.lba(0x20, 3, 1);
    host.out(0, 0);
    assertThat(host.readSector()).isEqualTo(host.stored(3));
    host.lba(0x30, 3, 1);
    host.in(0);
    assertThat(host.mistakes)
        .containsExactly(
            Mistake.READ_WITHOUT_DRQ,
            Mistake.WRITE_WITHOUT_DRQ,
            Mistake.WRITE_DURING_READ,
            Mistake.READ_DURING_WRITE);
  }

  @Test
  void unfinishedTransfers() {
    host.lba(0x30, 3, 1);
    host.out(0, 0x1234);
    host.out(2, 2);
    host.command(0x20);
    assertThat(host.readSector()).isEqualTo(host.original(3));
    device.finish(host.now);
    assertThat(host.mistakes)
        .containsExactly(
            Mistake.WRITE_DURING_TRANSFER,
            Mistake.COMMAND_DURING_TRANSFER,
            Mistake.TRANSFER_UNFINISHED);
  }

  @Test
  void runMayEndWhileTheLastSectorIsBeingWritten() {
    host.lba(0x30, 3, 1);
    host.writeSector(data(0));
    device.finish(host.now);
    assertThat(host.mistakes).isEmpty();
    assertThat(host.stored(3)).isEqualTo(data(0));
  }

  @Test
  void onlyAResetWakesADiskButAnyCommandWakesACard() {
    host.command(0xE6);
    assertThat(host.command(0xEC)).isEqualTo(0x50);
    host.softReset();
    assertThat(host.command(0xEC)).isEqualTo(0x58);
    assertThat(host.mistakes).containsExactly(Mistake.COMMAND_WHILE_ASLEEP);
    Driver card = new Driver(Driver.settings(0, false, true, 0, BusyTimes.DEFAULT));
    card.command(0xE6);
    assertThat(card.command(0xEC)).isEqualTo(0x58);
  }

  @Test
  void resetCountsFromItsAssertionAndLastsUntilItsRelease() {
    device.reset(true, US);
    device.reset(false, 2 * US);
    assertThat(device.peek(7, 21 * US - 1)).isEqualTo(0x80);
    assertThat(device.peek(7, 21 * US)).isEqualTo(0x50);
    device.write(14, 0x04, 30 * US);
    assertThat(device.peek(7, 99 * US)).isEqualTo(0x80);
    device.write(14, 0x00, 100 * US);
    assertThat(device.peek(7, 100 * US)).isEqualTo(0x50);
  }

  @Test
  void resetIsAProperWayOutOfATransfer() {
    host.lba(0x20, 0x12345, 9);
    host.in(0);
    host.softReset();
    assertThat(device.intrq()).isFalse();
    assertThat(host.registers()).containsExactly(1, 1, 1, 0, 0, 0);
    device.finish(host.now);
    assertThat(host.mistakes).isEmpty();
  }

  @Test
  void readInterruptsBeforeEachSector() {
    host.lba(0x20, 0, 2);
    for (int i = 0; i < 2; i++) {
      host.settle();
      assertThat(device.intrq()).as("Alternate Status leaves it pending").isTrue();
      host.in(7);
      host.readSector();
      assertThat(device.intrq()).isFalse();
    }
  }

  @Test
  void writeInterruptsAfterEachSector() {
    host.lba(0x30, 0, 2);
    for (int i = 0; i < 2; i++) {
      assertThat(device.intrq()).isFalse();
      host.writeSector(data(i));
      host.settle();
      assertThat(device.intrq()).isTrue();
      host.in(7);
    }
  }

  @Test
  void nienFloatsIntrqButKeepsItPending() {
    host.out(14, 0x02);
    host.command(0xE7);
    assertThat(device.drivesIntrq()).isFalse();
    host.out(14, 0x00);
    assertThat(device.drivesIntrq() && device.intrq()).isTrue();
    host.out(7, 0xE7);
    assertThat(device.intrq()).isFalse();
  }

  @Test
  void answersForAnAbsentDevice1() {
    host.out(6, 0xB0);
    assertThat(host.command(0xEC, 0x55)).isZero();
    assertThat(host.in(7)).isZero();
    assertThat(host.in(2)).isEqualTo(0x55);
    assertThat(device.width(7)).isEqualTo(8);
    assertThat(device.drivesIntrq()).isFalse();
    host.out(6, 0xA0);
    assertThat(host.in(7)).isEqualTo(0x50);
    assertThat(host.log).isEmpty();
  }

  @Test
  void twoDevicesTakeTurnsButBothRunDiagnostics() {
    for (int number = 0; number < 2; number++) {
      Driver one = new Driver(Driver.settings(number, true, false, 0, BusyTimes.DEFAULT));
      one.out(6, 0xB0 ^ number << 4);
      one.command(0xEC);
      one.in(0);
      assertThat(one.device.width(7)).isZero();
      one.command(0x90);
      assertThat(one.device.intrq()).isEqualTo(number == 0);
      one.out(6, 0xA0 | number << 4);
      assertThat(one.command(0xEC)).isEqualTo(0x58);
      assertThat(one.log)
          .containsExactly("EXECUTE DEVICE DIAGNOSTIC -1 0 ok", "IDENTIFY DEVICE -1 0 ok");
      assertThat(one.mistakes).isEmpty();
      one.device.reset(true, one.now);
      assertThat(one.device.active()).isEqualTo(number == 1);
    }
  }

  @Test
  void aResetRecoversFromAnyAccesses() {
    Random random = new Random(5);
    int[] codes = {0x20, 0x30, 0x40, 0x70, 0x90, 0x91, 0xC4, 0xC5, 0xC6, 0xEC, 0xEF};
    for (int i = 0; i < 20_000; i++) {
      int register = random.nextInt(16);
      int value = random.nextInt(random.nextBoolean() ? 3 : 256);
      host.out(register, register == 7 ? codes[random.nextInt(codes.length)] : value);
      host.settle();
      int other = random.nextInt(16);
      for (int n = other == 0 ? 300 : 1; n > 0; n--) {
        host.in(other);
        host.out(0, n);
      }
      host.mistakes.clear();
    }
    device.reset(true, host.now);
    device.reset(false, host.now);
    host.settle();
    host.chs(0x20, 0, 1, 1, 1);
    assertThat(host.readSector()).isEqualTo(host.stored(63));
    assertThat(host.mistakes).isEmpty();
  }

  @Test
  void readingAllocatesNothing() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    AtaSettings settings = Driver.settings(0, false, false, 0, new BusyTimes(0, 0, 0));
    AtaDevice quiet =
        new AtaDevice(settings, Disk.pattern(9, 1), host.mistakes::add, (c, k, l, n, o) -> {});
    long before = 0;
    for (int sector = -1; sector < 1000; sector++) {
      before = sector == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
      quiet.write(2, 1, 0);
      quiet.write(7, 0x20, 0);
      for (int word = 0; word < 256; word++) {
        quiet.peek(0, 0);
        quiet.read(0, 0);
      }
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
    assertThat(host.mistakes).isEmpty();
  }
}
