package dev.skycell.planning.internal;

import dev.skycell.internal.search.OneDrone;
import dev.skycell.plan.FleetPlan;
import java.util.List;
import java.util.Optional;

/**
 * A plan as its file states it.
 *
 * @param fleet whether the file has a fleet's shape. If not, the plan is {@linkplain OneDrone a
 *     fleet of one}
 * @param heightsAboveSea each drone's {@code amsl}. It follows from the position and the ground, so
 *     a plan does not hold it, but a pilot may fly by it
 * @param misstated a sentence for each point of a route whose {@code amsl} is wrong
 */
public record StatedPlan(
    FleetPlan plan,
    boolean fleet,
    List<Optional<Double>> heightsAboveSea,
    List<String> misstated) {}
