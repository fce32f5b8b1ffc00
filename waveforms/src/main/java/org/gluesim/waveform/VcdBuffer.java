package org.gluesim.waveform;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The lines of a VCD file on their way to a stream. The stream only ever gets the text up to the
 * end of a timestamp, so the file can be cut off between any two writes.
 */
final class VcdBuffer {
  private static final int BATCH = 1 << 16;
  private static final int LONGEST_STAMP = 32;
  private static final int MILLISECOND = 1_000_000_000;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** 000 to 999 as text, first digit lowest. */
  private static final long[] THREE_DIGITS = new long[1000];

  static {
    for (int n = 0; n < 1000; n++) {
      THREE_DIGITS[n] = ('0' + n / 100L) | ('0' + n / 10 % 10L) << 8 | ('0' + n % 10L) << 16;
    }
  }

  private final OutputStream out;

  /** The end of the latest timestamp, published for a thread that cuts the file off. */
  private final AtomicInteger settled = new AtomicInteger();

  private byte[] bytes = {};

  private int size;
  private boolean closed;

  // The timestamps within one millisecond share all but nine digits, kept here as two words.
  private long millisecond;
  private long prefixHead;
  private long prefixTail;
  private int prefixLength;

  /** What gives a file that is cut off before its second timestamp some length of time. */
  private String emptyBody = "";

  VcdBuffer(OutputStream out) {
    this.out = out;
  }

  /** Up to seven ASCII characters in one word, first lowest, with their count in the top byte. */
  static long pack(String text) {
    long word = (long) text.length() << 56;
    for (int i = 0; i < text.length(); i++) {
      word |= (long) text.charAt(i) << (8 * i);
    }
    return word;
  }

  /** Sends the header, and makes room for instants of up to {@code longestInstant} bytes. */
  synchronized void begin(String header, int longestInstant, long from) {
    bytes = new byte[BATCH + longestInstant + 4 * LONGEST_STAMP];

    emptyBody = "#" + from + "\n#" + (from + 1) + "\n";
    send(header);
  }

  void put(long packed) {
    WORDS.set(bytes, size, packed);
    size += (int) (packed >>> 56);
  }

  void put(byte[] line) {
    System.arraycopy(line, 0, bytes, size, line.length);
    size += line.length;
  }

  /** Adds a timestamp, which is never less than the one before. */
  void stamp(long time) {
    if (time - millisecond >= MILLISECOND || millisecond == 0) {
      stampInFull(time);
      return;
    }
    int rest = (int) (time - millisecond);
    int thousands = rest / 1000;
    int millions = thousands / 1000;
    int at = size + prefixLength;
    WORDS.set(bytes, size, prefixHead);
    WORDS.set(bytes, size + Long.BYTES, prefixTail);
    WORDS.set(bytes, at, THREE_DIGITS[millions] | THREE_DIGITS[thousands - 1000 * millions] << 24);
    WORDS.set(bytes, at + 6, THREE_DIGITS[rest - 1000 * thousands] | '\n' << 24);
    size = at + 10;
  }

  private void stampInFull(long time) {
    int digits = 1;
    for (long power = 10; digits < 19 && time >= power; power *= 10) {
      digits++;
    }
    bytes[size] = '#';
    long rest = time;
    for (int at = size + digits; at > size; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    bytes[size + digits + 1] = '\n';
    millisecond = time - time % MILLISECOND;
    prefixHead = (long) WORDS.get(bytes, size);
    prefixTail = (long) WORDS.get(bytes, size + Long.BYTES);
    prefixLength = 1 + digits - 9;
    size += digits + 2;
  }

  /** Says that the file may end here. */
  void settle() {
    settled.lazySet(size);
    if (size >= BATCH) {
      drain();
    }
  }

  private synchronized void drain() {
    send(bytes, settled.getAndSet(0));
    emptyBody = "";
    size = 0;
  }

  /** Sends what has settled, and nothing ever after. Any thread may call it. */
  synchronized void close() {
    int length = settled.get();
    if (length > 0) {
      send(bytes, length);
    } else {
      send(emptyBody);
    }
    try {
      if (!closed) {
        closed = true;
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void send(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    send(encoded, encoded.length);
  }

  private void send(byte[] text, int length) {
    try {
      if (!closed) {
        out.write(text, 0, length);
      }
    } catch (IOException e) {
      closed = true;
      throw new UncheckedIOException(e);
    }
  }
}
