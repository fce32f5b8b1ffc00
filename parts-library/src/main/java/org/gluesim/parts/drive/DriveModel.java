package org.gluesim.parts.drive;

import org.gluesim.kernel.Model;

/** The model of a part that builds a {@link Drive}. */
public interface DriveModel extends Model {
  /** False for an empty connector. */
  default boolean present() {
    return true;
  }
}
