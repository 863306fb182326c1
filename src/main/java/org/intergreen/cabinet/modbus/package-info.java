/** Signal-group control through a Modbus RTU I/O module. */
@NullMarked
package org.intergreen.cabinet.modbus;

import org.jspecify.annotations.NullMarked;
