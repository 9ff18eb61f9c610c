/** JSON whose every value knows where it stands, on Jackson's streaming parser. Not API. */
@NullMarked
package dev.skycell.sites.internal.json;

import org.jspecify.annotations.NullMarked;
