package org.gluesim.parts.bus;

/** A run service that hears every drive access and command, in time order. */
public interface BusLog {
  /**
   * One read or write of a drive register.
   *
   * @param during what the host was doing, with the instruction's address
   * @param data whether the register carries sector data
   * @param bits how wide the value is: 8 or 16
   */
  record Access(
      long at,
      String part,
      String during,
      boolean write,
      String register,
      boolean data,
      int value,
      int bits) {}

  void access(Access access);

  /** Something that the drive began, such as "READ SECTORS, 1 sector from LBA 5". */
  void event(long at, String part, String words);
}
