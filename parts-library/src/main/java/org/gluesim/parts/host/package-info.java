/** Internal. What the Z80 and the PC bus share: scripts, and the checks on what a host reads. */
@NullMarked
package org.gluesim.parts.host;

import org.jspecify.annotations.NullMarked;
