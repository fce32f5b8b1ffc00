/** Finds which addresses and bus cycles reach a drive or a latch, by trying them. */
@NullMarked
package org.gluesim.parts.map;

import org.jspecify.annotations.NullMarked;
