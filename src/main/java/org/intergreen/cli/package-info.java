/** The command line. */
@NullMarked
package org.intergreen.cli;

import org.jspecify.annotations.NullMarked;
