/** Internal. An ATA disk or a CompactFlash card in True IDE mode. */
@NullMarked
package org.gluesim.parts.ata;

import org.jspecify.annotations.NullMarked;
