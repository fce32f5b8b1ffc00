package org.gluesim.netlist.text;

import java.util.Comparator;

/** Compares runs of digits by value and the rest by character. */
public final class NaturalOrder implements Comparator<String> {
  NaturalOrder() {}

  @Override
  public int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int order;
      if (isDigit(a, i) && isDigit(b, j)) {
        i = skipZeros(a, i);
        j = skipZeros(b, j);
        int end = endOfDigits(a, i);
        order = (end - i) - (endOfDigits(b, j) - j);
        while (order == 0 && i < end) {
          order = a.charAt(i++) - b.charAt(j++);
        }
      } else {
        order = a.charAt(i++) - b.charAt(j++);
      }
      if (order != 0) {
        return order;
      }
    }
    int longer = (a.length() - i) - (b.length() - j);
    return longer != 0 ? longer : a.compareTo(b);
  }

  public static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  public static int endOfDigits(String text, int from) {
    int end = from;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static int skipZeros(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) == '0') {
      end++;
    }
    return end;
  }
}
