/** The event kernel, the options of a run, and its report. */
@SuppressWarnings("module") // The qualified exports name modules that are built later.
module org.gluesim.engine {
  requires transitive org.gluesim.netlist;
  requires org.jgrapht.core;

  exports org.gluesim.report;
  exports org.gluesim.run;
  exports org.gluesim.kernel to
      org.gluesim.parts,
      org.gluesim.waveform;
  exports org.gluesim.sim to
      org.gluesim.parts;
}
