/** The cabinet's side of the wire: an actuated ring-and-barrier controller, and the SNMP agent that serves it. */
@NullMarked
package org.intergreen.emulator;

import org.jspecify.annotations.NullMarked;
