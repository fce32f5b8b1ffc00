/** Internal. Parts that make signals out of nothing. */
@NullMarked
package org.gluesim.parts.source;

import org.jspecify.annotations.NullMarked;
