/** A running SUMO, seen as a junction's lamps and sensors. */
@NullMarked
package org.intergreen.sumo;

import org.jspecify.annotations.NullMarked;
