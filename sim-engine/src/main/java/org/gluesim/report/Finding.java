package org.gluesim.report;

/**
 * One fault that is not a matter of nanoseconds, such as a wrong byte.
 *
 * @param during what the host was doing, with the instruction's address; empty without a host
 */
public record Finding(long at, String during, String message) {}
