/** Internal. Reports and sweeps as one self-contained web page. */
@NullMarked
package org.gluesim.cli.html;

import org.jspecify.annotations.NullMarked;
