/** The entry point of the Java API: {@link org.gluesim.parts.Gluesim}. */
@NullMarked
package org.gluesim.parts;

import org.jspecify.annotations.NullMarked;
