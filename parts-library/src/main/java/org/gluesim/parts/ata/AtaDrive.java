package org.gluesim.parts.ata;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.drive.DrivePort;
import org.gluesim.parts.drive.DriveSpec;
import org.gluesim.parts.host.BusHost;

/** An ATA device on its pins. */
final class AtaDrive extends DrivePort {
  private static final String[] READ_NAMES = {
    "Data", "Error", "Sector Count", "LBA 7-0", "LBA 15-8", "LBA 23-16", "Device/Head", "Status"
  };

  /** A shorter pulse on RESET- never resets, and only a longer one is sure to (ATA-3 8.1). */
  private static final long RESET_NEVER = 20_000;

  private static final long RESET_ALWAYS = 25_000_000;

  private final AtaDevice device;
  private final int number;
  private final boolean alone;
  private final Disk disk;
  private final Optional<Results> results;
  private final Map<Mistake, Fault> mistakes = new EnumMap<>(Mistake.class);

  private final Input reset = input(1, "/RESET");
  private final Limit resetWidth = limit("reset", "/RESET low", RESET_ALWAYS, reset).harmless();
  private final Input dmack = input(1, "/DMACK");
  private final Fault stuck = fault("protocol", "/RESET and /DMACK are not stuck low").harmless();
  private final Output intrq = output("INTRQ");
  private final Output dasp = output("/DASP");
  private final Arc prompt = arc(intrq, Timing.NONE);
  private long resetFellAt = -1;
  private long timer;
  private boolean dirty = true;

  AtaDrive(Wiring wiring, DriveSpec spec, AtaSettings settings, Disk disk) {
    super(wiring, spec);
    this.disk = disk;
    number = settings.device();
    alone = !settings.otherPresent();
    results = wiring.service(Results.class);
    for (Mistake mistake : Mistake.values()) {
      mistakes.put(mistake, fault("protocol", mistake.sentence()));
    }
    device = new AtaDevice(settings, disk, this::report, this::started);
    intrq.initially(device.drivesIntrq() ? Signal.ZERO : Signal.Z);
    dasp.initially(Signal.Z);
    dmack.wakeOn(0);
  }

  private void report(Mistake mistake) {
    Fault fault = Objects.requireNonNull(mistakes.get(mistake));
    if (fault.occursIn(cycle())) {
      fault.describe(mistake.sentence(), selectPin());
    }
  }

  private void started(Command command, int code, long lba, int count, Outcome outcome) {
    log(
        () ->
            String.format(Locale.ROOT, "%s (%02Xh)", command.title(), code)
                + (count == 0 ? "" : ", " + count + (count == 1 ? " sector" : " sectors"))
                + (lba < 0 ? "" : " from LBA " + lba)
                + (outcome == Outcome.OK ? "" : ": " + outcome.words()));
  }

  @Override
  protected void update() {
    boolean low = reset.read() == Signal.ZERO;
    if (low || resetFellAt >= 0) {
      followReset(low);
    }
    if (!dirty && now() < timer) {
      return;
    }
    dirty = false;
    device.advance(now());
    prompt.launch(now());
    intrq.drive(device.drivesIntrq() ? Signal.of(device.intrq()) : Signal.Z, prompt);
    dasp.drive(device.active() ? Signal.ZERO : Signal.Z, prompt);
    long next = device.nextChange();
    if (next != timer && next != Long.MAX_VALUE) {
      wakeAt(next);
    }
    timer = next;
  }

  private void followReset(boolean low) {
    if (resetFellAt < 0) {
      resetFellAt = now();
      wakeAt(now() + RESET_NEVER);
    }
    boolean counts = now() - resetFellAt >= RESET_NEVER;
    if (counts) {
      device.reset(true, now());
      dirty = true;
    }
    if (!low) {
      device.reset(false, now());
      if (counts && resetFellAt > 0) {
        resetWidth.measure(reset, resetFellAt, reset, now());
      }
      resetFellAt = -1;
    }
  }

  @Override
  protected int readWidth(int register) {
    return device.width(register);
  }

  @Override
  protected boolean isData(int register) {
    return register == TaskFile.DATA;
  }

  /**
   * The standards disagree on the data register in 8-bit mode; the register pulse is the safe one.
   */
  @Override
  protected boolean isWide(int register) {
    return register == TaskFile.DATA && !device.eightBit();
  }

  @Override
  protected int peek(int register) {
    return device.peek(register, now());
  }

  @Override
  protected void read(int register) {
    device.read(register, now());
    dirty = true;
  }

  @Override
  protected void write(int register, int value) {
    device.write(register, value, now());
    dirty = true;
  }

  @Override
  protected String registerName(int register, boolean written) {
    if (register == TaskFile.ALTERNATE_STATUS) {
      return written ? "Device Control" : "Alternate Status";
    } else if (register >= READ_NAMES.length) {
      return "CS1 register " + register % 8;
    } else if (written && register == TaskFile.ERROR) {
      return "Features";
    }
    return written && register == TaskFile.COMMAND ? "Command" : READ_NAMES[register];
  }

  @Override
  protected boolean logsWrites() {
    return alone || device.selected();
  }

  @Override
  public boolean working() {
    return timer != Long.MAX_VALUE;
  }

  @Override
  public void skipData(int bytes, boolean written) {
    for (int moved = 0; moved < bytes; moved += device.eightBit() ? 1 : 2) {
      if (written) {
        write(TaskFile.DATA, 0);
      } else {
        read(TaskFile.DATA);
      }
    }
  }

  @Override
  public Disk disk() {
    return disk;
  }

  @Override
  public int device() {
    return number;
  }

  @Override
  public byte[] identity() {
    return device.identify();
  }

  @Override
  protected void finish() {
    super.finish();
    List<BusHost> hosts = peers(BusHost.class);
    if (hosts.stream().noneMatch(BusHost::runsProgram)) {
      // A script or a stimulus may look at a few words and stop.
      Objects.requireNonNull(mistakes.get(Mistake.TRANSFER_UNFINISHED)).harmless();
    }
    if (hosts.stream().noneMatch(BusHost::stoppedEarly)) {
      device.finish(now());
    }
    if (!hosts.isEmpty()) {
      warnIfStuck();
    }
    results.ifPresent(sink -> sink.disk(ref(), disk));
  }

  private void warnIfStuck() {
    boolean inReset = resetFellAt >= 0;
    if ((inReset || dmack.read() == Signal.ZERO) && stuck.occursIn(cycle())) {
      stuck.describe(
          inReset
              ? "/RESET is still low at the end of the run, which keeps the drive busy"
              : "/DMACK is low, so a real drive may take each access for DMA: tie it high");
    }
  }
}
