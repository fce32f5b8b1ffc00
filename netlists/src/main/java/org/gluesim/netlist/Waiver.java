package org.gluesim.netlist;

import java.util.OptionalLong;

/**
 * A broken rule that the board's owner accepts.
 *
 * @param slack the worst slack accepted, in picoseconds
 */
public record Waiver(String part, String rule, OptionalLong slack, String reason, Place place) {}
