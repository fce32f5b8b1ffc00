/** Makes a netlist of a KiCad design: finds its bus, its drive and its ports. */
@NullMarked
package org.gluesim.parts.importer;

import org.jspecify.annotations.NullMarked;
