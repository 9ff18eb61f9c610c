/**
 * Projects: a scenario, its settings and its search's options, and the one file that holds them
 * with their files.
 */
@NullMarked
package dev.skycell.sites.internal.project;

import org.jspecify.annotations.NullMarked;
