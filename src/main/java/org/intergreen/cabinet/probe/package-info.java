/** Finds out what a controller is, and drafts a site from its programming. Nothing here writes to it. */
@NullMarked
package org.intergreen.cabinet.probe;

import org.jspecify.annotations.NullMarked;
