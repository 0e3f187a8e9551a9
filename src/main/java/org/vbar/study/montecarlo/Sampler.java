package org.vbar.study.montecarlo;

import java.util.List;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.DrawnErrors;
import org.vbar.dispersion.Draws;
import org.vbar.plan.BurnId;
import org.vbar.scenario.MissionEvent;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.PerturbedWorld;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;
import org.vbar.targeting.WarmStart;

/** Flies any sample of a mission. The result depends on the seed and the index alone. Safe to share between threads. */
public final class Sampler {
    private final Mission mission;
    private final Dispersions dispersions;
    private final WarmStart warmStart;

    /** Trajectories are for one thread. Those that no error touches are integrated once for all its samples. */
    private final ThreadLocal<World> nominal;

    private Sampler(Mission mission, Dispersions dispersions, WarmStart warmStart, ThreadLocal<World> nominal) {
        this.mission = mission;
        this.dispersions = dispersions;
        this.warmStart = warmStart;
        this.nominal = nominal;
    }

    /**
     * Flies the nominal mission, from whose solutions and sensitivities every sample starts.
     *
     * @throws org.vbar.orbit.NoSolutionException if a vehicle cannot even be brought to the start
     */
    public static Sampler of(Mission mission) {
        ThreadLocal<World> nominal = worlds(mission);
        Guidance guidance = Guidance.keepingWarmStart();
        // No sample may start from solutions that knew of an event which is still to come.
        mission.with(mission.scenario().withoutSurprises()).fly(nominal.get().withoutSurprises(), guidance);
        return new Sampler(mission, mission.scenario().dispersions(), guidance.warmStart(), nominal);
    }

    private static ThreadLocal<World> worlds(Mission mission) {
        return ThreadLocal.withInitial(() -> NominalWorld.nominal(mission.scenario(), mission.propagator()));
    }

    /** The same samples of the same scenario on another engine. */
    public Sampler on(Mission other) {
        return new Sampler(other, dispersions, warmStart, worlds(other));
    }

    /** The same draws under other dispersions, with the events as they are in the nominal flight. */
    public Sampler with(Dispersions other) {
        return new Sampler(
                mission.with(mission.scenario().withEvents(nominal.get().events())), other, warmStart, nominal);
    }

    public Mission mission() {
        return mission;
    }

    /** The flight without errors, as {@link Mission#fly()} has it. */
    public FlightLog nominal() {
        // The filter is worth its cost only where an event can make it differ from the truth.
        World world = mission.scenario().events().isEmpty()
                ? nominal.get()
                : NavigatorFactory.nominal(mission, nominal.get());
        return mission.judge(mission.fly(world, mission.guidance()));
    }

    /**
     * One sample, whose log is for the calling thread.
     *
     * @throws org.vbar.orbit.NoSolutionException if its errors leave a vehicle with no orbit to start from
     */
    public FlightLog fly(long seed, long index) {
        return fly(new Draws(seed, index));
    }

    /** As a sample, with any draws. */
    public FlightLog fly(Draws draws) {
        List<MissionEvent> events = mission.scenario().events();
        if (dispersions.sources().isEmpty() && events.stream().noneMatch(MissionEvent::isRandom)) {
            // From the playbook the corrector would stop elsewhere within its tolerance.
            return nominal();
        }

        World world = new PerturbedWorld(mission, dispersions, new DrawnErrors(dispersions, draws))
                .from(
                        nominal.get(),
                        (planned, absolute) ->
                                new NavigatorFactory(mission, dispersions, planned).over(absolute, draws));
        return mission.judge(mission.fly(
                world.withEvents(events.stream()
                        .flatMap(event -> event.drawn(draws).stream())
                        .toList()),
                Guidance.following(warmStart, this::precision)));
    }

    /** A tenth of a burn's execution error adds half a percent to its sigma at the very most. */
    private double precision(BurnId burn, double size) {
        return dispersions.executionAt(burn.step()).leastSigma(size) / 10;
    }
}
