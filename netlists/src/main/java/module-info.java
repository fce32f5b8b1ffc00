/** The board model and its readers. */
@SuppressWarnings("module") // The qualified exports name modules that are built later.
module org.gluesim.netlist {
  requires transitive org.jspecify;
  requires java.xml;
  requires org.jgrapht.core;
  requires tools.jackson.core;

  exports org.gluesim.netlist;
  exports org.gluesim.netlist.kicad to
      org.gluesim.parts;
  exports org.gluesim.netlist.text to
      org.gluesim.engine,
      org.gluesim.parts,
      org.gluesim.waveform;

  uses org.gluesim.netlist.LinkReader;
}
