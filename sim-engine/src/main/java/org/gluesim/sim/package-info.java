/** Internal. Runs a design, searches its corners, and explains what breaks. */
@NullMarked
package org.gluesim.sim;

import org.jspecify.annotations.NullMarked;
