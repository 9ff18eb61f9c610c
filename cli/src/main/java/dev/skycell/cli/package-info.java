/** The {@code skycell} command. Its commands and flags are kept; its classes are not API. */
@NullMarked
package dev.skycell.cli;

import org.jspecify.annotations.NullMarked;
