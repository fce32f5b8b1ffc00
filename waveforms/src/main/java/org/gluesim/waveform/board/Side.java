package org.gluesim.waveform.board;

import org.gluesim.kernel.Model;

/** Where a part belongs on a sheet, or in a list of signals. */
public enum Side {
  HOST,
  GLUE,
  DRIVE;

  public static Side of(Model model) {
    return model.role() == Model.Role.HOST ? HOST : model.type().endsWith("-drive") ? DRIVE : GLUE;
  }
}
