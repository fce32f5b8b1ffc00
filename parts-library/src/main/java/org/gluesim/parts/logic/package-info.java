/**
 * Internal. 74-series logic: a catalogue read from data files, and the behaviour of each kind of
 * chip.
 */
@NullMarked
package org.gluesim.parts.logic;

import org.jspecify.annotations.NullMarked;
