/** The junction as data. Groups, lanes and detectors are referred to by their position in the site's lists. */
@NullMarked
package org.intergreen.site;

import org.jspecify.annotations.NullMarked;
