/** The parts, and the ways to run, check, sweep, map and import a board. */
module org.gluesim.parts {
  requires transitive org.gluesim.engine;
  requires jdk.unsupported;

  exports org.gluesim.parts;
  exports org.gluesim.parts.cycle;
  exports org.gluesim.parts.importer;
  exports org.gluesim.parts.map;

  provides org.gluesim.netlist.LinkReader with
      org.gluesim.parts.importer.KicadLink;
}
