/** Short text orders that make the emulator misbehave, and the ways they reach it. */
@NullMarked
package org.intergreen.emulator.orders;

import org.jspecify.annotations.NullMarked;
