/** The console's server, on Quarkus. Routes only translate; plain classes decide. The page is in {@code META-INF/resources}. */
@NullMarked
package org.intergreen.console;

import org.jspecify.annotations.NullMarked;
