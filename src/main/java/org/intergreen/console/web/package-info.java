/** The web server: its address and TLS, the guard on every request, errors and the OpenAPI document. */
@NullMarked
package org.intergreen.console.web;

import org.jspecify.annotations.NullMarked;
