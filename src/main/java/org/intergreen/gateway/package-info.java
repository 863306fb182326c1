/** The control cycle: freeze the inputs, estimate, plan, request. */
@NullMarked
package org.intergreen.gateway;

import org.jspecify.annotations.NullMarked;
