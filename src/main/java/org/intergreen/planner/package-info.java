/** Model predictive control: from the lamps and the traffic now to a plan for the coming seconds. */
@NullMarked
package org.intergreen.planner;

import org.jspecify.annotations.NullMarked;
