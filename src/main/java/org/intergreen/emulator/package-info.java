/** The cabinet's side of the wire: an actuated ring-and-barrier controller or a Modbus I/O module, in a cabinet. */
@NullMarked
package org.intergreen.emulator;

import org.jspecify.annotations.NullMarked;
