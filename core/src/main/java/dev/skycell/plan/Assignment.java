package dev.skycell.plan;

/**
 * One served user.
 *
 * @param user the user's id
 * @param rateMbps the tier
 * @param bandwidthHz the share of the band that gives that rate
 * @param profit what the user pays
 */
public record Assignment(String user, double rateMbps, double bandwidthHz, double profit) {}
