/** A Modbus RTU I/O module's memory, functions and output watchdog. */
@NullMarked
package org.intergreen.emulator.modbus;

import org.jspecify.annotations.NullMarked;
