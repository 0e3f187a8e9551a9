package org.vbar.study.montecarlo;

import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.DrawnErrors;
import org.vbar.dispersion.Draws;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Propagator;
import org.vbar.scenario.MissionEvent;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.PerturbedWorld;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;
import org.vbar.targeting.WarmStart;

/** Flies any sample of a mission. The result depends on its draws alone. Safe to share between threads. */
public final class Sampler {

    /** In m/s. Later burns pay many times over for what an early one leaves, and have to stay within the check's bound. */
    private static final double COARSEST = 3e-4;

    /**
     * In m/s, as the corrector foresees what a step leaves. It allows for another flight's sensitivities, and these are the
     * sample's own, so the true remainder is far less. It is not worth a flight of Orekit's to confirm.
     */
    private static final double FINEST = 5e-5;

    private final Mission mission;
    private final Dispersions dispersions;
    private final Method method;

    /** Trajectories are for one thread. Those that no error touches are integrated once for all its samples. */
    private final ThreadLocal<World> nominal;

    /** How the burns of a sample are solved. */
    private sealed interface Method {}

    /** On tables about the nominal flight, from its solutions, and no finer than they will be flown. */
    private record Shortcuts(Propagator onBoard, WarmStart warmStart) implements Method {}

    /** To the aims' own tolerance, on integrated coasts. Another sampler makes the first guesses. */
    private record InFull(Sampler sketcher) implements Method {}

    private Sampler(Mission mission, Dispersions dispersions, Method method, ThreadLocal<World> nominal) {
        this.mission = mission;
        this.dispersions = dispersions;
        this.method = method;
        this.nominal = nominal;
    }

    /**
     * Flies the nominal mission, from which every sample starts.
     *
     * @throws org.vbar.orbit.NoSolutionException if a vehicle cannot even be brought to the start
     */
    public static Sampler of(Mission mission) {
        ThreadLocal<World> nominal = worlds(mission);
        Guidance guidance = Guidance.keepingWarmStart();
        // No sample may start from solutions that knew of an event which is still to come.
        FlightLog planned = mission.with(mission.scenario().withoutSurprises())
                .fly(nominal.get().withoutSurprises(), guidance);
        return new Sampler(
                mission,
                mission.scenario().dispersions(),
                new Shortcuts(mission.near(planned).onBoard(), guidance.warmStart()),
                nominal);
    }

    private static ThreadLocal<World> worlds(Mission mission) {
        return ThreadLocal.withInitial(() -> NominalWorld.nominal(mission.scenario(), mission.propagator()));
    }

    /** The same samples with none of the shortcuts, on the same engine or another. */
    public Sampler inFull(Mission other) {
        return new Sampler(other, dispersions, new InFull(this), worlds(other));
    }

    /** The same draws under other dispersions, with the events as they are in the nominal flight. */
    public Sampler with(Dispersions other) {
        return new Sampler(
                mission.with(mission.scenario().withEvents(nominal.get().events())), other, method, nominal);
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
        if (dispersions.sources().isEmpty()
                && mission.scenario().events().stream().noneMatch(MissionEvent::isRandom)) {
            // From the warm start the corrector would stop elsewhere within its tolerance.
            return nominal();
        }
        if (method instanceof Shortcuts shortcuts) {
            Mission quick = mission.withOnBoard(shortcuts.onBoard);
            return quick.judge(fly(quick, draws, Guidance.following(shortcuts.warmStart, this::precision)));
        }
        return mission.judge(fly(
                mission, draws, Guidance.following(((InFull) method).sketcher.sketch(draws), (burn, size) -> FINEST)));
    }

    /** A sample's own solutions at full precision. They start from the nominal flight's, and so keep its choice of nodes. */
    private WarmStart sketch(Draws draws) {
        if (method instanceof InFull inFull) {
            return inFull.sketcher.sketch(draws);
        }
        Guidance guidance = Guidance.keepingWarmStart(((Shortcuts) method).warmStart);
        fly(mission, draws, guidance);
        return guidance.warmStart().asOwn();
    }

    private FlightLog fly(Mission on, Draws draws, Guidance guidance) {
        World world = new PerturbedWorld(on, dispersions, new DrawnErrors(dispersions, draws))
                .from(
                        nominal.get(),
                        (planned, absolute) -> new NavigatorFactory(on, dispersions, planned).over(absolute, draws));
        return on.fly(
                world.withEvents(on.scenario().events().stream()
                        .flatMap(event -> event.drawn(draws).stream())
                        .toList()),
                guidance);
    }

    /** A tenth of a burn's execution error adds half a percent to its sigma at the very most. */
    private double precision(BurnId burn, double size) {
        return Math.min(COARSEST, dispersions.executionAt(burn.step()).leastSigma(size) / 10);
    }
}
