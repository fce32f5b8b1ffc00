package org.gluesim.netlist;

/** One pin of a part on one net. The pin is as the netlist names it: a number or a name. */
public record Connection(String pin, String net, Place place) {}
