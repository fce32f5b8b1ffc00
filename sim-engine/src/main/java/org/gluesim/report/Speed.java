package org.gluesim.report;

import java.util.Locale;

/** Where one package sits in its datasheet range. */
public enum Speed {
  MIN,
  TYP,
  MAX;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
