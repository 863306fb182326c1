/** The audit trail of who changed what. */
@NullMarked
package org.intergreen.console.trail;

import org.jspecify.annotations.NullMarked;
