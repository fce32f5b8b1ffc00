/** How to run a board: its corner, who watches it, and how hard to search. */
@NullMarked
package org.gluesim.run;

import org.jspecify.annotations.NullMarked;
