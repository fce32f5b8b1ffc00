package org.gluesim.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A primitive with one output, which changes a fixed time after any input that moves it. */
public final class Gate extends Component {
  /** How often the pins are put in order, in evaluations. A power of two. */
  private static final int SORT_EVERY = 32;

  final Test test;

  /** The output when the test holds, and when it does not. */
  final long ifSo;

  final long ifNot;
  final Input in;
  final Output out;
  final Arc arc;

  /**
   * The pins of a two-input gate, the one that moves less first. The other sleeps while that one
   * decides the test, and so a strobe costs nothing while a select is off.
   */
  private @Nullable Reader quiet;

  private @Nullable Reader busy;
  private int evaluations;

  /** What a gate asks of its inputs. */
  public enum Test {
    ANY_HIGH,
    ANY_LOW,
    ODD_HIGH
  }

  public Gate(
      Wiring wiring, Test test, String[] from, String to, Timing timing, long ifSo, long ifNot) {
    super(wiring);
    this.test = test;
    this.ifSo = ifSo;
    this.ifNot = ifNot;
    in = input(from);
    out = output(to);
    arc = arc(in, timing);
  }

  @Override
  protected void start() {
    boolean pair = in.pins.length == 2 && in.readers != null && in.readers.next != null;
    if (pair && test != Test.ODD_HIGH && !kernel.plain) {
      quiet = in.readers;
      busy = Objects.requireNonNull(quiet).next;
    }
  }

  @Override
  protected void evaluate() {
    if (quiet != null && busy != null) {
      out.driveNow(respondToPair(quiet, busy), arc);
      return;
    }
    long levels = in.read();
    int deciding = test == Test.ODD_HIGH ? 0 : deciding(levels);
    in.wakeOn(deciding == 0 ? in.mask : Integer.lowestOneBit(deciding));
    out.driveNow(respond(levels), arc);
  }

  /** The output for the levels on its pins. */
  long respond(long levels) {
    if (test != Test.ODD_HIGH && deciding(levels) != 0) {
      return ifSo;
    } else if (Signal.unknown(levels) != 0) {
      return Signal.X;
    }
    return test == Test.ODD_HIGH && Integer.bitCount((int) levels) % 2 == 1 ? ifSo : ifNot;
  }

  private int deciding(long levels) {
    return test == Test.ANY_HIGH ? Signal.high(levels) : Signal.low(levels);
  }

  private long respondToPair(Reader first, Reader second) {
    if ((++evaluations & (SORT_EVERY - 1)) == 0 && second.bus.activity() < first.bus.activity()) {
      quiet = second;
      busy = first;
      second.wakeOn(second.busMask);
      return respondToPair(second, first);
    }
    long a = first.level();
    boolean decided = deciding(a) != 0;
    second.wakeOn(decided ? 0 : second.busMask);
    if (decided) {
      return ifSo;
    }
    long b = second.level();
    if (deciding(b) != 0) {
      return ifSo;
    }
    return (Signal.unknown(a) | Signal.unknown(b)) == 0 ? ifNot : Signal.X;
  }
}
