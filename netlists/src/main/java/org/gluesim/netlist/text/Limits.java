package org.gluesim.netlist.text;

import java.util.Locale;

/** The largest input that is read. Each limit is far above any real board. */
public final class Limits {
  /** Bytes in a netlist or a KiCad file. */
  public static final int FILE_BYTES = 64 << 20;

  /** Lists and objects inside one another. */
  public static final int NESTING = 64;

  /** Texts, numbers, lists and objects in one netlist. */
  public static final int VALUES = 4_000_000;

  public static final int PARTS = 250_000;

  public static final int NETS = 1_000_000;

  /** Names that the ranges in one name expand to. */
  public static final int RANGE = 4_096;

  /** Connected pins on a board, with ranges expanded. */
  public static final int CONNECTIONS = 2_000_000;

  /** Characters in the name of a part, a pin or a net. */
  public static final int NAME_LENGTH = 256;

  /** Periods of a clock in one "wait", or in the "until" of a board with no host. */
  public static final int CLOCKS = 1_000_000_000;

  private Limits() {}

  /** The message for input that goes past a limit. */
  public static String exceeded(long limit, String what) {
    return String.format(Locale.ROOT, "More than %,d %s, which is the limit.", limit, what);
  }
}
