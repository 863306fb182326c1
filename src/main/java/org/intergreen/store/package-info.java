/** SQLite files with a versioned schema. */
@NullMarked
package org.intergreen.store;

import org.jspecify.annotations.NullMarked;
