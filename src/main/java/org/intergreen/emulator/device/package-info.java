/** What a cabinet asks of its controller or I/O module, and the detector rack that feeds either. */
@NullMarked
package org.intergreen.emulator.device;

import org.jspecify.annotations.NullMarked;
