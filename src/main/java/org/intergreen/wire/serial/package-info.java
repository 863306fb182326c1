/** Serial lines: a device, a terminal server's socket, or memory. */
@NullMarked
package org.intergreen.wire.serial;

import org.jspecify.annotations.NullMarked;
