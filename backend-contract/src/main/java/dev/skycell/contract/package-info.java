/**
 * The JUnit 5 suites that every plugin passes: extend {@link
 * dev.skycell.contract.KnapsackSolverContract} for a backend, or {@link
 * dev.skycell.contract.ChannelModelContract} for a channel model.
 */
@NullMarked
package dev.skycell.contract;

import org.jspecify.annotations.NullMarked;
