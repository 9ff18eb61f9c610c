/** The local web server: the API, and the page that uses it. */
@NullMarked
package dev.skycell.server.internal;

import org.jspecify.annotations.NullMarked;
