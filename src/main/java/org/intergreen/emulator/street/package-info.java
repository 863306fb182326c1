/** The cabinet's output side: load switches, the conflict monitor, flash, and the record of what the street shows. */
@NullMarked
package org.intergreen.emulator.street;

import org.jspecify.annotations.NullMarked;
