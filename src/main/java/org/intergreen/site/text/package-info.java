/** Reads the YAML that people write, for site files and firmware profiles, and says where it is wrong. */
@NullMarked
package org.intergreen.site.text;

import org.jspecify.annotations.NullMarked;
