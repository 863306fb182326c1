/** The gateway's process: the control cycle in real time, its link to the monitor, and the modes. */
@NullMarked
package org.intergreen.runtime;

import org.jspecify.annotations.NullMarked;
