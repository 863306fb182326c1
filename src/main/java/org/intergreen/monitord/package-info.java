/** The monitor's own process: it holds the cabinet link and the clock, and answers the gateway over a local socket. */
@NullMarked
package org.intergreen.monitord;

import org.jspecify.annotations.NullMarked;
