package org.gluesim.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;
import org.gluesim.waveform.GtkwaveSave;
import org.gluesim.waveform.VcdOptions;
import org.gluesim.waveform.VcdWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The VCD options, and the writing of the file as the simulation runs. */
final class WaveformOptions {
  @Option(
      names = "--vcd",
      paramLabel = "FILE",
      description = "Write the waveform, and a GTKWave save file beside it.")
  private @Nullable Path file;

  @Option(
      names = "--nets",
      split = ",",
      paramLabel = "NET",
      description = "Put only these nets in the VCD; * and ? are wildcards.")
  private List<String> nets = new ArrayList<>();

  @Option(names = "--from", paramLabel = "TIME", description = "Start the VCD here, as in 120us.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "End the VCD here.")
  private @Nullable String to;

  @Option(names = "--no-vectors", description = "Leave vectors out of the VCD, for PulseView.")
  private boolean noVectors;

  void claim(OutputFiles files, int boards) {
    if (file == null) {
      if (!nets.isEmpty() || from != null || to != null || noVectors) {
        throw Main.error("gluesim", "--nets, --from, --to and --no-vectors need --vcd.");
      }
    } else if (boards > 1) {
      throw Main.error("--vcd", "a VCD holds one board. Name only one.");
    } else {
      files.claim(file);
      files.claim(OutputFiles.isDevice(file) ? null : GtkwaveSave.beside(file));
    }
  }

  /** Runs {@code simulation} with the VCD writer as its probe, if a VCD is wanted. */
  Report record(
      Gluesim board,
      RunOptions options,
      OutputFiles files,
      Function<RunOptions, Report> simulation) {
    Path path = file;
    if (path == null) {
      return simulation.apply(options);
    }
    long start = from == null ? 0 : Main.value("--from", from).time();
    long end = to == null ? Long.MAX_VALUE : Main.value("--to", to).time();
    VcdOptions chosen = new VcdOptions(nets, start, end, !noVectors);
    try (OutputStream stream = new LazyFile(path)) {
      VcdWriter vcd = new VcdWriter(stream, chosen);
      Report report;
      OnInterrupt keepWhole = new OnInterrupt(vcd::abort);
      try (keepWhole) {
        report = simulation.apply(options.watchedBy(vcd));
      }
      if (!OutputFiles.isDevice(path)) {
        files.writeText(
            GtkwaveSave.beside(path), out -> GtkwaveSave.write(vcd, board.design(), path, out));
      }
      return report;
    } catch (IOException e) {
      throw OutputFiles.failure(path, e);
    } catch (UncheckedIOException e) {
      throw OutputFiles.failure(path, e.getCause());
    }
  }

  /** Opens at the first write, so that a bad option does not cost the user an older waveform. */
  private static final class LazyFile extends OutputStream {
    private final Path path;
    private @Nullable OutputStream stream;

    LazyFile(Path path) {
      this.path = path;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (stream == null) {
        stream = new FileOutputStream(path.toFile());
      }
      stream.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      if (stream != null) {
        stream.close();
      }
    }
  }
}
