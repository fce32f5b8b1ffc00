package org.gluesim.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  private static final String TEXT = "{\"name\": \"Zoë’s 10µs\"}\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean mark) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a b"), (mark ? "\uFEFF" : "") + TEXT, Charset.forName(charset));
    assertThat(TextFiles.read(file, 100)).isEqualTo(TEXT);
  }

  @Test
  void theSizeLimitIsExact() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "12345");
    assertThat(TextFiles.read(file, 5)).isEqualTo("12345");
    assertThatThrownBy(() -> TextFiles.read(file, 4)).hasMessageContaining("More than 4 bytes");
  }

  @Test
  void whatIsNotAFileIsRefusedByName() {
    assertThatThrownBy(() -> TextFiles.read(folder, 9))
        .hasMessage(folder + ": This is a folder, not a file.");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("x"), 9))
        .hasMessageEndingWith("x: There is no such file.");
  }

  @Test
  void aPipeIsRefusedWithoutWaitingOnIt() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    Outside.tool(folder, "mkfifo", "pipe");
    assertThatThrownBy(() -> TextFiles.read(pipe, 9)).hasMessageContaining("not a regular file");
  }
}
