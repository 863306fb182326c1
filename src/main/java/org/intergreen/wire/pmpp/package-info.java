/** PMPP frames (NTCIP 2101), which carry SNMP over a serial line. */
@NullMarked
package org.intergreen.wire.pmpp;

import org.jspecify.annotations.NullMarked;
