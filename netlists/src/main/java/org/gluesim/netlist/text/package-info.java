/** Internal. The names that users choose, and the limits on what they write. */
@NullMarked
package org.gluesim.netlist.text;

import org.jspecify.annotations.NullMarked;
