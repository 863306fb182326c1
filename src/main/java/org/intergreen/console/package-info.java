/** The live page and its JSON, served by Quarkus. The page's files are in {@code META-INF/resources}. */
@NullMarked
package org.intergreen.console;

import org.jspecify.annotations.NullMarked;
