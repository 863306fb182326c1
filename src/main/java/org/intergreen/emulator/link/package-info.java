/** The cabinet's end of a wire: listening, framing, and the faults of a bad link. */
@NullMarked
package org.intergreen.emulator.link;

import org.jspecify.annotations.NullMarked;
