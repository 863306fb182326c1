/** A Modbus I/O module: its memory, its functions and its watchdog. */
@NullMarked
package org.intergreen.emulator.modbus;

import org.jspecify.annotations.NullMarked;
