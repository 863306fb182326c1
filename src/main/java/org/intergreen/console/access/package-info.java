/** Who may do what: accounts, sessions and API tokens. */
@NullMarked
package org.intergreen.console.access;

import org.jspecify.annotations.NullMarked;
