/** An operator's orders to the junction: mode switches, fault resets and drills. */
@NullMarked
package org.intergreen.console.modes;

import org.jspecify.annotations.NullMarked;
