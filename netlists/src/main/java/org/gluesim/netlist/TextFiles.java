package org.gluesim.netlist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.gluesim.netlist.text.Limits;

/** Reads users' text files, however their editor saved them. */
@Internal
public final class TextFiles {
  private static final int SNIFFED_BYTES = 256;

  private TextFiles() {}

  /**
   * The file's text: UTF-16 or UTF-8 with or without a byte-order mark, or else Windows-1252.
   *
   * @throws NetlistException if it is not a readable, regular file of at most this size
   */
  public static String read(Path file, long maxBytes) {
    Place place = new Place(file.toString(), 0, 0);
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new NetlistException(place, "This is a folder, not a file.");
      }
      if (!attributes.isRegularFile()) {
        throw new NetlistException(place, "This is a device or a pipe, not a regular file.");
      }
      int limit = (int) Math.min(maxBytes, Integer.MAX_VALUE - 16);
      if (attributes.size() <= limit) {
        // The size may be untrue, or the file still growing.
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = in.readNBytes(limit + 1);
          if (bytes.length <= limit) {
            return decode(bytes);
          }
        }
      }
      throw new NetlistException(place, Limits.exceeded(limit, "bytes in the file"));
    } catch (NoSuchFileException e) {
      throw new NetlistException(place, "There is no such file.");
    } catch (AccessDeniedException e) {
      throw new NetlistException(place, "There is no permission to read this file.");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
      throw new NetlistException(place, "The file cannot be read: " + reason + ".");
    }
  }

  private static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    if (text.indexOf('\uFFFD') >= 0
        && charset(bytes).equals(StandardCharsets.UTF_8)
        && !isUtf8(bytes)) {
      int mark = text.startsWith("\uFEFF") ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters. */
  private static Charset charset(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] - zeros[0] > sniffed / 8)) {
      return StandardCharsets.UTF_16LE;
    }
    return mark == 0xFEFF || zeros[0] - zeros[1] > sniffed / 8
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
