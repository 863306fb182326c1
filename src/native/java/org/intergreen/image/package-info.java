/** What only the native executable needs. Maven's {@code native} profile compiles it. */
@NullMarked
package org.intergreen.image;

import org.jspecify.annotations.NullMarked;
