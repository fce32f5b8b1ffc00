/** What a simulation found. Everything here is immutable, and times are whole picoseconds. */
@NullMarked
package org.gluesim.report;

import org.jspecify.annotations.NullMarked;
