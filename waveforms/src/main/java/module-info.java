/** VCD files and timing diagrams. */
@SuppressWarnings("requires-automatic") // ELK's jars name their modules, but describe none.
module org.gluesim.waveform {
  requires transitive org.gluesim.engine;
  requires org.eclipse.elk.alg.layered;
  requires org.eclipse.elk.core;
  requires org.eclipse.elk.graph;

  exports org.gluesim.waveform;
}
