/** Internal. The block drawing of a board. */
@NullMarked
package org.gluesim.waveform.board;

import org.jspecify.annotations.NullMarked;
