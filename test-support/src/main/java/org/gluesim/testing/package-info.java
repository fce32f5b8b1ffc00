/** Internal. What the tests of several modules share. */
@NullMarked
package org.gluesim.testing;

import org.jspecify.annotations.NullMarked;
