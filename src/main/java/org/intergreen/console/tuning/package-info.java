/** The planner's settings: what is allowed, their revisions, presets and the weekly schedule. */
@NullMarked
package org.intergreen.console.tuning;

import org.jspecify.annotations.NullMarked;
