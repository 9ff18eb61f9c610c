/** Checks on what backends answer, alone and against each other. Not API. */
@NullMarked
package dev.skycell.internal.checking;

import org.jspecify.annotations.NullMarked;
