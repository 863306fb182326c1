/** An SNMP agent with a firmware profile's quirks, apart from any transport. */
@NullMarked
package org.intergreen.emulator.snmp;

import org.jspecify.annotations.NullMarked;
