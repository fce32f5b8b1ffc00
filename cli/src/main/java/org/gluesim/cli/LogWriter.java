package org.gluesim.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.bus.BusLog;
import org.jspecify.annotations.Nullable;

/** Writes the bus log: a line for each access or command, with polls and runs of data folded. */
final class LogWriter implements BusLog, AutoCloseable {
  private static final int VALUES_SHOWN = 4;

  private final Writer out;
  private final Path file;

  /** The first access of the run being folded. */
  private @Nullable Access first;

  private final StringBuilder values = new StringBuilder();
  private long count;

  LogWriter(Writer out, Path file) {
    this.out = out;
    this.file = file;
  }

  @Override
  public void access(Access access) {
    if (first == null || !continues(first, access)) {
      close();
      first = access;
    }
    if (count == 0 || (access.data() && count < VALUES_SHOWN)) {
      values.append(
          String.format(Locale.ROOT, access.bits() > 8 ? " %04Xh" : " %02Xh", access.value()));
    }
    count++;
  }

  private static boolean continues(Access run, Access next) {
    return run.part().equals(next.part())
        && run.register().equals(next.register())
        && run.write() == next.write()
        && (run.data() || (!run.write() && run.value() == next.value()));
  }

  @Override
  public void event(long at, String part, String words) {
    close();
    line(at, part, words);
  }

  /** Ends the run being folded. */
  @Override
  public void close() {
    if (first == null) {
      return;
    }
    if (count > 1) {
      String unit = !first.data() ? " times" : first.bits() > 8 ? " words" : " bytes";
      values
          .append(first.data() && count > VALUES_SHOWN ? " ... " : ", ")
          .append(count)
          .append(unit);
    }
    String what =
        String.format(
            Locale.ROOT,
            "%-5s %-16s%s",
            first.write() ? "write" : "read",
            first.register(),
            values);
    line(
        first.at(),
        first.part(),
        first.during().isEmpty() ? what : what + "  (" + first.during() + ")");
    first = null;
    values.setLength(0);
    count = 0;
  }

  private void line(long at, String part, String text) {
    try {
      out.write(
          String.format(Locale.ROOT, "%12.3f us  %s  %s\n", at / 1e6, Names.printable(part), text));
    } catch (IOException e) {
      throw OutputFiles.failure(file, e);
    }
  }
}
