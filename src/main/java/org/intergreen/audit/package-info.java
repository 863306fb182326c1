/** Reads recorded logs and puts their lamps before the monitor's rules. It holds no rule on lamps of its own. */
@NullMarked
package org.intergreen.audit;

import org.jspecify.annotations.NullMarked;
