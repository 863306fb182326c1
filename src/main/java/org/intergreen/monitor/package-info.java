/** The legal rules, written apart from the planner, and the only way to the cabinet. */
@NullMarked
package org.intergreen.monitor;

import org.jspecify.annotations.NullMarked;
