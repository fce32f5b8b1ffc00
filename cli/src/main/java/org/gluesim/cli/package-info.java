/** Internal. The command line: its commands, and the writers of text, JSON and JUnit reports. */
@NullMarked
package org.gluesim.cli;

import org.jspecify.annotations.NullMarked;
