/** What a running junction has done: measures, alarms and the event log; and explanations and previews of it. */
@NullMarked
package org.intergreen.history;

import org.jspecify.annotations.NullMarked;
