/** Internal. What hosts, drives and latches share: ways to see what happens on the bus. */
@NullMarked
package org.gluesim.parts.bus;

import org.jspecify.annotations.NullMarked;
