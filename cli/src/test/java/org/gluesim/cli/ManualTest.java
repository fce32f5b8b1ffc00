package org.gluesim.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands that the manual shows, and compares what they print. */
class ManualTest {
  private static final Pattern FILE = Pattern.compile("(?s)`(\\w+\\.json)`:\n\n```json\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ \\./gluesim (.*)\n((?:(?!\\$ |```).*\n)*)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void commandsPrintWhatThePageShows(String page) throws IOException {
    String text = Files.readString(Outside.ROOT.resolve(page));
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    List<MatchResult> commands = COMMAND.matcher(text).results().toList();
    assertThat(commands).isNotEmpty();
    for (MatchResult command : commands) {
      Cli call = Cli.call(Stream.of(command.group(1).split(" ", -1)).map(this::inFolder).toArray());
      assertThat(call.status()).as(call.err()).isLessThanOrEqualTo(Main.FAIL);
      assertThat(call.out()).as(command.group(1)).matches(elided(command.group(2)));
    }
  }

  private Object inFolder(String word) {
    return word.matches("\\w+\\.(json|vcd|html)") ? folder.resolve(word) : word;
  }

  /** "..." stands for any text, over any number of lines. */
  private static Pattern elided(String shown) {
    return Pattern.compile(
        Stream.of(shown.split("\\.\\.\\.\n?", -1)).map(Pattern::quote).collect(joining(".*")),
        Pattern.DOTALL);
  }
}
