package org.vbar.montecarlo;

import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Draws;
import org.vbar.guidance.BurnId;
import org.vbar.guidance.Guidance;
import org.vbar.guidance.Playbook;
import org.vbar.mission.FlightLog;
import org.vbar.mission.Mission;
import org.vbar.mission.Start;
import org.vbar.mission.World;

/** Flies any sample of a mission. The result depends on the seed and the index alone. Safe to share between threads. */
public final class Sampler {
    private final Mission mission;
    private final Dispersions dispersions;
    private final Playbook playbook;

    /** Trajectories are for one thread. Those that no error touches are integrated once for all its samples. */
    private final ThreadLocal<World> nominal;

    private Sampler(Mission mission, Dispersions dispersions, Playbook playbook, ThreadLocal<World> nominal) {
        this.mission = mission;
        this.dispersions = dispersions;
        this.playbook = playbook;
        this.nominal = nominal;
    }

    /**
     * Flies the nominal mission, from whose solutions and sensitivities every sample starts.
     *
     * @throws org.vbar.orbit.NoSolutionException if a vehicle cannot even be brought to the start
     */
    public static Sampler of(Mission mission) {
        ThreadLocal<World> nominal = worlds(mission);
        Guidance guidance = Guidance.writingPlaybook();
        mission.fly(nominal.get(), guidance);
        return new Sampler(mission, mission.scenario().dispersions(), guidance.playbook(), nominal);
    }

    private static ThreadLocal<World> worlds(Mission mission) {
        return ThreadLocal.withInitial(() -> Start.nominal(mission.scenario(), mission.dynamics()));
    }

    /** The same samples of the same scenario on another engine. */
    public Sampler on(Mission other) {
        return new Sampler(other, dispersions, playbook, worlds(other));
    }

    /** The same draws under other dispersions. */
    public Sampler with(Dispersions other) {
        return new Sampler(mission, other, playbook, nominal);
    }

    public Mission mission() {
        return mission;
    }

    /** The flight without errors, as {@link Mission#fly()} has it. */
    public FlightLog nominal() {
        return mission.judge(mission.fly(nominal.get(), mission.guidance()));
    }

    /**
     * One sample, whose log is for the calling thread.
     *
     * @throws org.vbar.orbit.NoSolutionException if its errors leave a vehicle with no orbit to start from
     */
    public FlightLog fly(long seed, long index) {
        if (dispersions.sources().isEmpty()) {
            // From the playbook the corrector would stop elsewhere within its tolerance.
            return nominal();
        }
        World world = new DispersedWorld(mission, dispersions, new Draws(seed, index)).from(nominal.get());
        return mission.judge(mission.fly(world, Guidance.following(playbook, this::precision)));
    }

    /** A tenth of a burn's execution error adds half a percent to its sigma at the very most. */
    private double precision(BurnId burn, double size) {
        return dispersions.executionAt(burn.step()).leastSigma(size) / 10;
    }
}
