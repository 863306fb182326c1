/** Opens the driver and the transport that a site's connection calls for. */
@NullMarked
package org.intergreen.cabinet.link;

import org.jspecify.annotations.NullMarked;
