/** Reads a SUMO scenario's files: its configuration, its network and the programmes of its traffic lights. */
@NullMarked
package org.intergreen.sumo.scenario;

import org.jspecify.annotations.NullMarked;
