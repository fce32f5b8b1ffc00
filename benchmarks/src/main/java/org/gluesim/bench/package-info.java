/**
 * Internal. Benchmarks, and the comparison with Icarus Verilog and Verilator. Each checks its
 * results.
 */
@NullMarked
package org.gluesim.bench;

import org.jspecify.annotations.NullMarked;
