/** VCD files and timing diagrams. */
@NullMarked
package org.gluesim.waveform;

import org.jspecify.annotations.NullMarked;
