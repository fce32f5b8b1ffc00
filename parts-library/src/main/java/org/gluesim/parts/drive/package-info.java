/** Internal. The pin-level side that ATA and XTA drives share: accesses and their timing rules. */
@NullMarked
package org.gluesim.parts.drive;

import org.jspecify.annotations.NullMarked;
