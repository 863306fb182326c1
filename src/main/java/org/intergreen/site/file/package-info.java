/** The site file: reading it, checking it and writing it. */
@NullMarked
package org.intergreen.site.file;

import org.jspecify.annotations.NullMarked;
