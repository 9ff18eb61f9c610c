/** The linear program that steers a fleet's search. No bound or plan rests on its arithmetic. */
@NullMarked
package dev.skycell.internal.master;

import org.jspecify.annotations.NullMarked;
