/** Lockstep runs, their metrics and their reports. */
@NullMarked
package org.intergreen.bench;

import org.jspecify.annotations.NullMarked;
