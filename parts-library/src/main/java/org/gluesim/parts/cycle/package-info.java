/** The kinds of bus cycle that hosts make and port maps tell apart. */
@NullMarked
package org.gluesim.parts.cycle;

import org.jspecify.annotations.NullMarked;
