/**
 * Internal. The 8-bit PC bus as a host: I/O, memory, refresh and DMA cycles, and the BIOS's
 * procedures.
 */
@NullMarked
package org.gluesim.parts.pc;

import org.jspecify.annotations.NullMarked;
