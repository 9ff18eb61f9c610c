package dev.skycell.internal.rotation;

/**
 * The arrival of a sortie that takes over from another. Lists hold each post's in order of time.
 *
 * @param post the post's index at its base
 * @param minute when it arrives
 */
record Relief(int post, double minute) {}
