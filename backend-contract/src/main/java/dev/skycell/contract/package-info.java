/**
 * The JUnit 5 suite that every backend passes: extend {@link
 * dev.skycell.contract.KnapsackSolverContract}.
 */
@NullMarked
package dev.skycell.contract;

import org.jspecify.annotations.NullMarked;
