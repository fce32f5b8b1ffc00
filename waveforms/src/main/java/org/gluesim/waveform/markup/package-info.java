/** Internal. Builds SVG and HTML. */
@NullMarked
package org.gluesim.waveform.markup;

import org.jspecify.annotations.NullMarked;
