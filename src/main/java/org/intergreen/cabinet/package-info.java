/** The small interface behind which every kind of signal cabinet sits. */
@NullMarked
package org.intergreen.cabinet;

import org.jspecify.annotations.NullMarked;
