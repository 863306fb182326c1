/** Receives tracks from roadside sensors by UDP, and passes on only what is whole and fresh. */
@NullMarked
package org.intergreen.gateway.feed;

import org.jspecify.annotations.NullMarked;
