/** Phase control of an NTCIP 1202 controller. SNMP itself lies behind {@code SnmpSession}. */
@NullMarked
package org.intergreen.cabinet.link;

import org.jspecify.annotations.NullMarked;
