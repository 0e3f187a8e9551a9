package org.vbar.scenario;

import java.util.Optional;
import java.util.OptionalDouble;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.RandomStream;
import org.vbar.plan.Trigger;

/**
 * Something that happens to the true flight.
 *
 * @param type its spelling in the scenario
 * @param trigger absent for a burn failure, which comes with its burn
 * @param spread in a study it comes up to so many seconds after its trigger's time, evenly spread
 * @param probability of happening in a sample; absent if it always happens, in the nominal flight too
 * @param known whether guidance foresees it
 */
public record MissionEvent(
        String name,
        String type,
        Effect effect,
        Optional<Trigger> trigger,
        double spread,
        OptionalDouble probability,
        boolean known) {

    /** Whether it differs from one sample to another. */
    public boolean isRandom() {
        return probability.isPresent() || spread > 0;
    }

    /** As it is in the flight without errors; empty if it does not happen there. */
    public Optional<MissionEvent> nominal() {
        return probability.isPresent() ? Optional.empty() : Optional.of(settled(0.5));
    }

    /** As it is in one sample. Both numbers are always drawn, so that a change of probability leaves the time be. */
    public Optional<MissionEvent> drawn(Draws draws) {
        RandomStream stream = draws.ofEvent(name);
        boolean happens = stream.uniform() < probability.orElse(1);
        double share = stream.uniform();
        return happens ? Optional.of(settled(share)) : Optional.empty();
    }

    private MissionEvent settled(double share) {
        Optional<Trigger> when = trigger.map(
                given -> given instanceof Trigger.At at ? new Trigger.At(at.time() + share * spread) : given);
        return new MissionEvent(name, type, effect, when, 0, OptionalDouble.empty(), known);
    }
}
