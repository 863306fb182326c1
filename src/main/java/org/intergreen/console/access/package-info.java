/** Who may do what: accounts, sessions, API tokens, and the guards on every request. */
@NullMarked
package org.intergreen.console.access;

import org.jspecify.annotations.NullMarked;
