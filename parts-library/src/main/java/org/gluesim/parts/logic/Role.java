package org.gluesim.parts.logic;

/** What a port does for the logic of its chip. */
enum Role {
  DATA,
  ENABLE,
  SELECT,
  CLOCK,
  CLEAR,
  PRESET,
  COUNT,
  OUT,
  INVERSE,
  CARRY;

  boolean drives() {
    return this == OUT || this == INVERSE || this == CARRY;
  }
}
