/** The cabinet's side of the wire: a controller or an I/O module in its cabinet, in lockstep or in real time. */
@NullMarked
package org.intergreen.emulator;

import org.jspecify.annotations.NullMarked;
