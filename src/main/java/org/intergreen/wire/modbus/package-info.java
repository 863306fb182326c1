/** Modbus RTU frames, and the points of an I/O module. */
@NullMarked
package org.intergreen.wire.modbus;

import org.jspecify.annotations.NullMarked;
