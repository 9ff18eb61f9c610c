/**
 * The solver SPI: a multiple-choice knapsack with two resources, in whole numbers. Nothing here
 * knows of radio.
 */
@NullMarked
package dev.skycell.knapsack;

import org.jspecify.annotations.NullMarked;
