/** An actuated ring-and-barrier controller, with its NTCIP objects and its orders. */
@NullMarked
package org.intergreen.emulator.controller;

import org.jspecify.annotations.NullMarked;
