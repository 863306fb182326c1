/** The junction as it is now: the live view, its event stream, health checks and metrics. */
@NullMarked
package org.intergreen.console.live;

import org.jspecify.annotations.NullMarked;
