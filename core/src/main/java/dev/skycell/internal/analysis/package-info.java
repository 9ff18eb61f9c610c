/**
 * What a summary and a report say beyond the plan: what limits it, and what other choices would
 * earn.
 */
@NullMarked
package dev.skycell.internal.analysis;

import org.jspecify.annotations.NullMarked;
