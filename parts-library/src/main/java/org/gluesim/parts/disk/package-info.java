/**
 * Internal. The sectors behind a drive: a raw image or a seeded pattern, and the changes of one
 * run.
 */
@NullMarked
package org.gluesim.parts.disk;

import org.jspecify.annotations.NullMarked;
