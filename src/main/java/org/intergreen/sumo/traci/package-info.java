/** The part of SUMO's TraCI protocol that we need. */
@NullMarked
package org.intergreen.sumo.traci;

import org.jspecify.annotations.NullMarked;
