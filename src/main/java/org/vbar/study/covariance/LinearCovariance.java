package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.Source;
import org.vbar.navigation.Trace;
import org.vbar.orbit.NoSolutionException;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.World;
import org.vbar.study.JobRunner;
import org.vbar.targeting.Guidance;
import org.vbar.targeting.WarmStart;

/**
 * Linearizes a mission about its nominal flight. The sensitivities of every stretch between two entries come from the
 * same few nudged flights, however long the plan, and the answer depends on no seed.
 */
public final class LinearCovariance {
    /** Flights, beyond two for each input that lasts. A stretch has up to 45 other unknowns. */
    private static final int TRIALS = 80;

    private static final int MOST_ENTRIES = 10_000;
    private static final List<Double> SCALES = List.of(1.0, 0.1);

    private final Inputs inputs;
    private final JobRunner jobs;

    /** Trajectories are for one thread. */
    private final ThreadLocal<World> planned;

    private LinearCovariance(Mission mission, JobRunner jobs) {
        this.inputs = Inputs.of(mission);
        this.jobs = jobs;
        this.planned = ThreadLocal.withInitial(() -> NominalWorld.nominal(mission.scenario(), mission.propagator()));
    }

    public static LinearAnswer of(Mission mission, JobRunner jobs) {
        try {
            return new LinearCovariance(mission.with(mission.scenario().withoutEvents()), jobs).solve();
        } catch (NoSolutionException e) {
            return new LinearAnswer.None("a flight next to the nominal one fails: " + e.getMessage());
        }
    }

    private LinearAnswer solve() {
        Guidance guidance = Guidance.keepingWarmStart();
        Baseline baseline = new Baseline(inputs, planned.get(), Trace.NONE, place -> {});
        Baseline.Flown flown = baseline.fly(guidance);
        Trial nominal = flown.trial();
        if (flown.log().failure().isPresent()) {
            return new LinearAnswer.None("the nominal flight fails");
        }
        if (nominal.entries().size() > MOST_ENTRIES) {
            return new LinearAnswer.None("the flight has more than some 5,000 burns");
        }
        List<Optional<RealMatrix>> shapes = IntStream.range(0, nominal.entries().size())
                .mapToObj(place -> baseline.doubtAt(place).map(Nudger::shape))
                .toList();
        WarmStart warmStart = guidance.warmStart();
        int needed = 2 * (inputs.size() - Inputs.OF_START) + TRIALS;
        for (double scale : SCALES) {
            List<Trial> trials = gather(
                    needed,
                    index -> new Nudger(inputs, nominal, shapes, new Draws(0, index).of(Source.NAVIGATION), scale)
                            .fly(planned.get(), Guidance.following(warmStart))
                            .filter(nominal::isLike));
            if (trials.size() == needed) {
                CovarianceWalk walk = new CovarianceWalk(inputs, planned.get(), nominal, trials);
                new Baseline(inputs, planned.get(), walk.trace(), walk::reach).fly(Guidance.keepingWarmStart());
                return walk.answer();
            }
        }
        return new LinearAnswer.None(
                "the nominal flight is on an edge: the least error changes its number of burns, or ends it");
    }

    /** Flies until enough have kept to the nominal sequence of burns, or until most have strayed from it. */
    private List<Trial> gather(int needed, IntFunction<Optional<Trial>> flight) {
        List<Trial> kept = new ArrayList<>();
        int flown = 0;
        while (kept.size() < needed && 2 * kept.size() >= flown) {
            int first = flown;
            int count = needed - kept.size();
            jobs.run(
                    "Linear covariance",
                    0,
                    count,
                    index -> flight.apply(first + (int) index),
                    trial -> trial.ifPresent(kept::add));
            flown += count;
        }
        return kept;
    }
}
