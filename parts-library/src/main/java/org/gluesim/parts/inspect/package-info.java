/** Internal. Faults that show in a board's connections, without running it. */
@NullMarked
package org.gluesim.parts.inspect;

import org.jspecify.annotations.NullMarked;
