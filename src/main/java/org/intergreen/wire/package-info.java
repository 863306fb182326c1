/** What both ends of a wire must agree on: message types, object identifiers and codecs, free of I/O. */
@NullMarked
package org.intergreen.wire;

import org.jspecify.annotations.NullMarked;
