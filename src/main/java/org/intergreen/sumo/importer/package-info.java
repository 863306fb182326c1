/** Derives a site from a SUMO traffic light, and records what it had to assume. */
@NullMarked
package org.intergreen.sumo.importer;

import org.jspecify.annotations.NullMarked;
