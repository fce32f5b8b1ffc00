/** Waveforms and drawings: VCD files, timing diagrams and the picture of a board. */
@NullMarked
package org.gluesim.waveform;

import org.jspecify.annotations.NullMarked;
