/** What a front end calls to run and merge studies, and to draw one of their scenarios. */
@NullMarked
package dev.skycell.study.internal;

import org.jspecify.annotations.NullMarked;
