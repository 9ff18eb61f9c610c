/** Every setting that a user can give, declared once for all the front ends. */
@NullMarked
package dev.skycell.internal.settings;

import org.jspecify.annotations.NullMarked;
