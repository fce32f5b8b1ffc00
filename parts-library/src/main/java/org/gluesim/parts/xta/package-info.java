/** Internal. The fixed disk of the IBM PS/2 Model 25 and 30, on its XT-Attachment connector. */
@NullMarked
package org.gluesim.parts.xta;

import org.jspecify.annotations.NullMarked;
