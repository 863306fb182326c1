/** The routes of history, explanations and previews. */
@NullMarked
package org.intergreen.console.history;

import org.jspecify.annotations.NullMarked;
