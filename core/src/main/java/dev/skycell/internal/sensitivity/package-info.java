/** What a plan would earn if things were a little different. Not API. */
@NullMarked
package dev.skycell.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
