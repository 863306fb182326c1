/** Backups, restores and support bundles. */
@NullMarked
package org.intergreen.cli.maintenance;

import org.jspecify.annotations.NullMarked;
