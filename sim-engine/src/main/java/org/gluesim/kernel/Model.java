package org.gluesim.kernel;

import java.nio.file.Path;
import java.util.List;

/** One part of a board with its parameters read. Immutable: runs on several threads share it. */
public interface Model {
  /** The type as reports show it, such as 74HC688. */
  String type();

  Pinout pinout();

  /** Creates this part's components for one run. */
  void build(Wiring wiring);

  /** Whether min, typ and max differ, so that a corner search must try them. */
  default boolean varies() {
    return false;
  }

  default Role role() {
    return Role.PLAIN;
  }

  /** Groups of pins that it makes one node of, as a closed switch does. */
  default List<List<String>> joins() {
    return List.of();
  }

  /** The assumptions and estimates behind it, a sentence each. Reports drop repeats. */
  default List<String> notes() {
    return List.of();
  }

  /** The files it reads, which no output may overwrite. */
  default List<Path> inputs() {
    return List.of();
  }

  /** What the kernel must know of a part before a run. */
  enum Role {
    PLAIN,
    /** Builds the board's one {@link Host}. */
    HOST,
    /** Never stops by itself, so something else must end the run. */
    ENDLESS
  }
}
