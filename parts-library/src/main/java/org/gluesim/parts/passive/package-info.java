/** Internal. Resistors, capacitors, diodes, transistors and switches, as far as logic levels go. */
@NullMarked
package org.gluesim.parts.passive;

import org.jspecify.annotations.NullMarked;
