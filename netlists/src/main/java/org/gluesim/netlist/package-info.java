/** The immutable board model and its JSON form. Times are whole picoseconds. */
@NullMarked
package org.gluesim.netlist;

import org.jspecify.annotations.NullMarked;
