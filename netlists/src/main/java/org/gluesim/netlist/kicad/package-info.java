/** Internal. Reads the components and connections of KiCad boards and netlist exports. */
@NullMarked
package org.gluesim.netlist.kicad;

import org.jspecify.annotations.NullMarked;
