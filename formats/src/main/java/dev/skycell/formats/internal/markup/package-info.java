/** Templates, colours and HTML that reports of plans and of studies share. */
@NullMarked
package dev.skycell.formats.internal.markup;

import org.jspecify.annotations.NullMarked;
