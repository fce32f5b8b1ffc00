package org.gluesim.parts.pc;

import org.gluesim.parts.cycle.CycleKind;
import org.gluesim.parts.host.Prober;

/** Single bus cycles, for a {@link Prober}. */
record PcBench(PcPins pins, PcMachine machine) implements Prober.Bench {
  @Override
  public void setUp() {
    pins.model.script.setUp(pins, machine);
  }

  @Override
  public void cycle(CycleKind kind, int address, int rest) {
    switch (kind) {
      case IN -> pins.inCycle(address, 0);
      case OUT -> pins.outCycle(address, 0);
      case MEMORY_READ, FETCH -> pins.readCycle(PcCycle.READ, address, 0);
      case MEMORY_WRITE -> pins.writeCycle(address, 0);
      case ACKNOWLEDGE -> pins.acknowledgeCycle(address);
      case REFRESH -> dma(PcCycle.REFRESH, 0, address);
      case DMA_TO_MEMORY -> dma(PcCycle.DMA_IN, DmaChannel.NUMBER, address);
      case DMA_FROM_MEMORY -> dma(PcCycle.DMA_OUT, DmaChannel.NUMBER, address);
      case OTHER_DMA_TO_MEMORY -> dma(PcCycle.DMA_IN, PcSteps.OTHER_CHANNEL, address);
      case OTHER_DMA_FROM_MEMORY -> dma(PcCycle.DMA_OUT, PcSteps.OTHER_CHANNEL, address);
    }
  }

  private void dma(PcCycle cycle, int channel, int address) {
    pins.dmaCycle(cycle, channel, address, cycle == PcCycle.DMA_OUT ? 0 : PcPins.NO_DATA, false, 0);
  }

  @Override
  public void restAt(int address) {
    pins.restAt(address);
  }
}
