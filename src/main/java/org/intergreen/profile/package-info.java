/** Firmware profiles: what differs between makes of controller and between I/O modules, as data. */
@NullMarked
package org.intergreen.profile;

import org.jspecify.annotations.NullMarked;
