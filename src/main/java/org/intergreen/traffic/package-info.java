/** What is on the approaches now and what will arrive, estimated from roadside sensors. */
@NullMarked
package org.intergreen.traffic;

import org.jspecify.annotations.NullMarked;
