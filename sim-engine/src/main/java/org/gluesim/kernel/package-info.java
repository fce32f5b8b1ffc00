/**
 * Internal. The event kernel and the interface that parts implement. It knows no chip, protocol or
 * file format. Times are whole picoseconds.
 */
@NullMarked
package org.gluesim.kernel;

import org.jspecify.annotations.NullMarked;
