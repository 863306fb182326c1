/** Backups, restores and support bundles. */
@NullMarked
package org.intergreen.maintenance;

import org.jspecify.annotations.NullMarked;
