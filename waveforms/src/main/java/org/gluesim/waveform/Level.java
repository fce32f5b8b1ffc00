package org.gluesim.waveform;

/** How a stretch of a trace is drawn. */
enum Level {
  LOW,
  HIGH,
  /** A bus with at least one known bit. */
  WORD,
  UNKNOWN,
  FLOATING;

  static Level of(String bits) {
    if (bits.chars().allMatch(bit -> bit == 'z')) {
      return FLOATING;
    } else if (bits.chars().allMatch(bit -> bit == 'z' || bit == 'x')) {
      return UNKNOWN;
    }
    return bits.length() > 1 ? WORD : bits.equals("1") ? HIGH : LOW;
  }

  /** Such as "A5h". A digit is Z if all its bits float, and X if any is not known. */
  static String hex(String bits) {
    StringBuilder digits = new StringBuilder("h");
    for (int end = bits.length(); end > 0; end -= 4) {
      String nibble = bits.substring(Math.max(0, end - 4), end);
      if (nibble.chars().allMatch(bit -> bit == '0' || bit == '1')) {
        digits.insert(0, "0123456789ABCDEF".charAt(Integer.parseInt(nibble, 2)));
      } else {
        digits.insert(0, of(nibble) == FLOATING ? 'Z' : 'X');
      }
    }
    return digits.toString();
  }
}
