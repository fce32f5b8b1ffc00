package org.gluesim.parts.xta;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Output;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.drive.DrivePort;
import org.gluesim.parts.drive.DriveSpec;

/** An XTA drive on its pins. /DACK alone selects the Data register. */
final class XtaDrive extends DrivePort {
  /** The register number of an access under the second select. */
  private static final int DMA = 8;

  private final Disk disk;
  private final Platters platters;
  private final Attachment attachment;
  private final Optional<Results> results;
  private final Map<XtaMistake, Fault> mistakes = new EnumMap<>(XtaMistake.class);
  private final Input reset = input(1, "/RESET");
  private final Input dack = input(1, "/DACK");
  private final Input readStrobe = input(1, "/IOR");
  private final Input writeStrobe = input(1, "/IOW");
  private final Output irq = output("IRQ");
  private final Output drq = output("DRQ");
  private final Arc prompt = arc(irq, Timing.NONE);
  private long timer = Attachment.NEVER;

  XtaDrive(Wiring wiring, DriveSpec spec, XtaSettings settings, Disk disk) {
    super(wiring, spec);
    this.disk = disk;
    results = wiring.service(Results.class);
    for (XtaMistake mistake : XtaMistake.values()) {
      mistakes.put(mistake, fault("protocol", mistake.sentence));
    }
    platters = new Platters(settings, disk);
    attachment = new Attachment(settings, platters, this::report, command -> log(command::words));
    dack.wakeOn(0);
    irq.initially(Signal.ZERO);
    drq.initially(Signal.ZERO);
    output("/INSTALLED").initially(Signal.ZERO);
  }

  private void report(XtaMistake mistake) {
    Fault fault = Objects.requireNonNull(mistakes.get(mistake));
    if (fault.occursIn(cycle())) {
      fault.describe(mistake.sentence, mistake == XtaMistake.STRAY_DMA ? dack : selectPin());
    }
  }

  @Override
  protected void update() {
    if (reset.read() == Signal.ZERO) {
      attachment.reset();
    }
    attachment.advance(now());
    prompt.launch(now());
    irq.drive(Signal.of(attachment.irq()), prompt);
    drq.drive(Signal.of(attachment.drq() && !(attachment.lastByte() && inDmaCycle())), prompt);
    if (attachment.due() != timer) {
      timer = attachment.due();
      if (timer != Attachment.NEVER) {
        wakeAt(timer);
      }
    }
  }

  /** DRQ must be gone before the last strobe ends, or the controller would move another byte. */
  private boolean inDmaCycle() {
    return dack.read() == Signal.ZERO
        && (readStrobe.read() == Signal.ZERO || writeStrobe.read() == Signal.ZERO);
  }

  @Override
  protected int readWidth(int register) {
    return isData(register) || register == Attachment.CONTROL || register == Attachment.ATTENTION
        ? 8
        : 0;
  }

  @Override
  protected boolean isData(int register) {
    return register == Attachment.DATA || register == DMA;
  }

  @Override
  protected boolean isWide(int register) {
    return register == DMA;
  }

  @Override
  protected int peek(int register) {
    return attachment.peek(register % DMA);
  }

  @Override
  protected void read(int register) {
    if (accepts(register, false)) {
      attachment.read(register % DMA, now());
    }
  }

  @Override
  protected void write(int register, int value) {
    if (accepts(register, true)) {
      attachment.write(register % DMA, value, now());
    }
  }

  private boolean accepts(int register, boolean written) {
    boolean stray = register == DMA && !attachment.wantsDma(written);
    if (stray) {
      report(XtaMistake.STRAY_DMA);
    }
    return !stray;
  }

  @Override
  protected String registerName(int register, boolean written) {
    return switch (register) {
      case Attachment.DATA -> "Data";
      case Attachment.CONTROL -> written ? "Attachment Control" : "Attachment Status";
      case Attachment.ATTENTION -> written ? "Attention" : "Interrupt Status";
      case DMA -> "Data by DMA";
      default -> "unused register " + register;
    };
  }

  @Override
  public Disk disk() {
    return disk;
  }

  @Override
  public int device() {
    return 0;
  }

  @Override
  public byte[] identity() {
    return platters.sense();
  }

  @Override
  protected void finish() {
    super.finish();
    results.ifPresent(sink -> sink.disk(ref(), disk));
  }
}
