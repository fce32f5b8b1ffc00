package org.gluesim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own shows: signals, and the faults of standard output. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProcessTest {
  @TempDir Path folder;

  private ProcessBuilder gluesim(String... args) {
    List<String> command = Outside.java(Main.class, "-XX:TieredStopAtLevel=1");
    command.addAll(List.of(args));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalLeavesAWholeVcdAndNothingHalfWritten(String signal, int status) throws Exception {
    Files.writeString(folder.resolve("report.json"), "the old report");
    Process run =
        gluesim(
                "run",
                "z80-ide-688",
                "--set=CPU.script=[{\"read\": {\"count\": 100000}}]",
                "--vcd=out.vcd",
                "--json=report.json",
                "--html=report.html",
                "--log=bus.log",
                "--save-image=HD=copy.img")
            .start();
    Path vcd = folder.resolve("out.vcd");
    try {
      while (run.isAlive() && vcd.toFile().length() < 200_000) {
        Thread.sleep(10);
      }
      assumeTrue(signal.equals("TERM") || !ignoresInterrupt(run), "this job ignores SIGINT");
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + run.pid()).start().waitFor();
      assertThat(run.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(run.exitValue()).isEqualTo(status);
    } finally {
      run.destroyForcibly();
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.vcd", "report.json");
    assertThat(folder.resolve("report.json")).hasContent("the old report");
    assertThat(Files.readString(vcd)).contains("$enddefinitions").endsWith("\n");
    Process convert =
        new ProcessBuilder(Outside.locate("vcd2fst"), "out.vcd", "out.fst")
            .directory(folder.toFile())
            .start();
    assertThat(convert.getErrorStream()).isEmpty();
    assertThat(convert.waitFor()).isZero();
    assertThat(folder.resolve("out.fst")).isNotEmptyFile();
  }

  /** A shell starts its background jobs so, and their children inherit it. */
  private static boolean ignoresInterrupt(Process process) throws IOException {
    Path status = Path.of("/proc", "" + process.pid(), "status");
    return Files.exists(status)
        && Files.readAllLines(status).stream()
            .anyMatch(line -> line.matches("SigIgn:.*[2367abef]"));
  }

  @Test
  void aClosedPipeEndsQuietlyWithTheVerdict() throws Exception {
    Process run = gluesim("run", "z80-ide-688", Cli.SHORT_SCRIPT).start();
    run.getInputStream().close();
    assertThat(run.getErrorStream()).isEmpty();
    assertThat(run.waitFor()).isEqualTo(Main.FAIL);
  }

  @Test
  void aFullDiskIsNoVerdict() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists(), "there is no /dev/full");
    Process run = gluesim("run", "z80-ide-fixed", Cli.SHORT_SCRIPT).redirectOutput(full).start();
    assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8)).contains("standard output");
    assertThat(run.waitFor()).isEqualTo(Main.BAD_INPUT);
  }
}
