/** Argument checks shared by the value records. Not API. */
@NullMarked
package dev.skycell.internal.validation;

import org.jspecify.annotations.NullMarked;
