/** Internal. The Z80 as a host. */
@NullMarked
package org.gluesim.parts.z80;

import org.jspecify.annotations.NullMarked;
