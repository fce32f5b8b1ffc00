package org.gluesim.parts.bus;

/** A run service that hears which parts a bus cycle reaches. */
public interface Activity {
  Activity IGNORED =
      new Activity() {
        @Override
        public void clocked(String part) {}

        @Override
        public void selected(String part, String pin) {}

        @Override
        public void accessed(String part, String pin, int register, boolean write) {}
      };

  /** A register or latch captured its inputs. */
  void clocked(String part);

  /** One of a drive's select pins went low, with or without a strobe. */
  void selected(String part, String pin);

  /** A drive was read or written under the select {@code pin}, at the address {@code register}. */
  void accessed(String part, String pin, int register, boolean write);

  /** An X on a drive's select, strobe or address may have made an access. */
  default void maybeAccessed(String part) {}
}
