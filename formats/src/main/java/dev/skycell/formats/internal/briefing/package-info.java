/** What a report tells the crew: a page for each drone's pilot, and the rotation. No script. */
@NullMarked
package dev.skycell.formats.internal.briefing;

import org.jspecify.annotations.NullMarked;
