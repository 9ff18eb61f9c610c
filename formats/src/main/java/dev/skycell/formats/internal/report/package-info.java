/** A plan as one HTML page. The scripts that draw it are among this package's resources. */
@NullMarked
package dev.skycell.formats.internal.report;

import org.jspecify.annotations.NullMarked;
