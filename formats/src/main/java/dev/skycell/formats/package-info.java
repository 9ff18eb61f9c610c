/** Reading and writing scenarios, plans and knapsacks. Every file is written atomically. */
@NullMarked
package dev.skycell.formats;

import org.jspecify.annotations.NullMarked;
