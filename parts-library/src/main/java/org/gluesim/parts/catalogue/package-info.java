/** Internal. Every part type, and the package that models it. */
@NullMarked
package org.gluesim.parts.catalogue;

import org.jspecify.annotations.NullMarked;
