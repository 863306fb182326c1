/** An SNMP manager for one agent, on the caller's thread, over UDP or a serial line. */
@NullMarked
package org.intergreen.cabinet.snmp;

import org.jspecify.annotations.NullMarked;
