/** The backend on ojAlgo's mixed-integer and linear solvers, in plain Java. */
@NullMarked
package dev.skycell.backend.ojalgo;

import org.jspecify.annotations.NullMarked;
