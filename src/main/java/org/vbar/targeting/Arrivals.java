package org.vbar.targeting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.plan.Plan;
import org.vbar.propagation.Search;

/** The places that one flight's burns have aimed for, kept until the chaser should be there. */
final class Arrivals {
    /** A step this near in time to an arrival is that arrival. */
    private static final double SAME_MOMENT = 1;

    /** What a phasing burn may leave for later ones to mend, in metres, beyond half of the range. */
    private static final double SLACK = 1000;

    /**
     * A transfer under way.
     *
     * @param time of the arrival, if that is not at a step
     * @param distance the longest that any of its burns had to go
     */
    private record Transfer(String burn, Burn.Destination to, double time, double distance) {
        boolean endsAt(String step, double stepTime) {
            return to.moment() instanceof Moment.AtStep at
                    ? at.step().equals(step)
                    : Math.abs(time - stepTime) < SAME_MOMENT;
        }
    }

    private record Promise(String burn, State from, Aim aim) {}

    private record Ordered(BurnRequest request, LocalVector dv) {}

    private final List<Deviation> misses = new ArrayList<>();
    private @Nullable Ordered last;
    private @Nullable Transfer transfer;
    private final List<Promise> promises = new ArrayList<>();

    /** Takes note of the aims of a step's one burn, in place of those that it overrides. */
    void expect(BurnRequest request) {
        Belief belief = request.belief();
        Burn burn = request.burn();
        String name = belief.plan().nameOf(request.id().step());
        promises.removeIf(promise -> burn.aims().stream().anyMatch(promise.aim::isAboutTheSameAs));
        Burn.Destination to = burn.destination().orElse(null);
        // A linear model's miss is foreseen, and has been told at the burn.
        if (to == null || (burn.freeAxes().isEmpty() && burn.planned().isEmpty())) {
            transfer = null;
        } else {
            double time = to.moment().countsFromTheBurn() ? belief.timeOf(to.moment(), request.time()) : Double.NaN;
            double distance = to.distanceFrom(belief.relative(request.time()).position());
            boolean same =
                    transfer != null && transfer.endsAt(to.moment() instanceof Moment.AtStep at ? at.step() : "", time);
            transfer = new Transfer(
                    name, to, time, same ? Math.max(distance, Objects.requireNonNull(transfer).distance) : distance);
        }
        for (Aim aim : burn.aims()) {
            if (to == null && aim.isAtAStep() && aim.kind() == AimQuantity.Kind.LENGTH) {
                promises.add(new Promise(name, belief.chaser().at(request.time()), aim));
            }
        }
    }

    void burned(BurnRequest request, LocalVector dv) {
        last = request.burn().aims().isEmpty() || BurnGroup.isRemote(request.burn()) ? null : new Ordered(request, dv);
    }

    void beforePause(Belief belief, double now, double time) {
        Plan plan = belief.plan();
        int index = belief.timetable().next();
        if (last != null && plan.pastMarks(last.request.id().step() + 1) == plan.size()) {
            shortfall(last, belief, now).ifPresent(misses::add);
        }
        last = null;
        String step = plan.nameOf(index);
        // A transfer may have its arrival on the way to the end.
        double arrival = index == plan.size() && transfer != null && transfer.time >= now && transfer.time < time
                ? transfer.time
                : time;
        if (arrival >= now && awaits(step, arrival)) {
            misses.addAll(at(step, arrival, Encounter.of(belief, belief.chaser().at(arrival), arrival), false));
            transfer = transfer != null && transfer.endsAt(step, arrival) ? null : transfer;
        }
    }

    List<Deviation> misses() {
        return misses;
    }

    /** No later burn will show whether the plan's last did what it was told, so the velocity after it is looked at. */
    private static Optional<Deviation> shortfall(Ordered burn, Belief belief, double now) {
        Encounter cutoff = BurnChecks.cutoff(burn.request, burn.dv);
        if (now - cutoff.time() > Search.secondsPerRadian(cutoff.burn())) {
            return Optional.empty();
        }
        Vector3D meant = cutoff.belief()
                .chaser()
                .at(now)
                .velocity()
                .subtract(cutoff.belief().target().at(now).velocity());
        double miss = belief.chaser()
                .at(now)
                .velocity()
                .subtract(belief.target().at(now).velocity())
                .distance(meant);
        double size = burn.dv.norm();
        return Optional.of(new Deviation(
                "the last burn, of " + belief.plan().nameOf(burn.request.id().step()) + ", leaves the velocity off by",
                AimQuantity.Kind.SPEED,
                miss,
                size / 10 + 1,
                size / 4 + 2,
                Cause.OFF_AIM,
                "Repeat the step, to trim it"));
    }

    /** Whether anything was aimed at a step that comes at a time. */
    boolean awaits(String step, double time) {
        return (transfer != null && transfer.endsAt(step, time))
                || promises.stream().anyMatch(promise -> isAt(promise, step));
    }

    /**
     * How far the chaser is from what was aimed at a step.
     *
     * @param stops whether the chaser comes to rest there
     */
    List<Deviation> at(String step, double time, Encounter arrival, boolean stops) {
        Plan plan = arrival.belief().plan();
        int index = plan.indexOf(step);
        boolean mended = plan.steps().subList(index, plan.size()).stream()
                .anyMatch(later -> later.burn().filter(BurnGroup::isRemote).isPresent());
        List<Deviation> deviations = new ArrayList<>();
        LocalVector position = arrival.relative().position();
        if (transfer != null && transfer.endsAt(step, time)) {
            Deviation miss = Deviation.ofArrival(
                    "the chaser misses the aim of " + transfer.burn + " by",
                    position.minus(transfer.to.position()).norm(),
                    transfer.distance,
                    arrival.chaser(),
                    "Add an intercept on the way, to correct the course");
            deviations.add(mended && !stops ? miss.mendable() : miss);
        }
        // Off its nominal time, a step is not where its aims were to hold.
        boolean onTime = plan.triggerOf(index).equals(plan.asTargeted().triggerOf(index));
        for (Promise promise : promises) {
            if (onTime && !mended && isAt(promise, step)) {
                double miss = Math.abs(promise.aim.miss(
                        new Encounter(arrival.belief(), promise.from, arrival.time(), arrival.relative())));
                deviations.add(Deviation.harmless(
                        promise.aim.describe() + " misses the aim of " + promise.burn + " by",
                        AimQuantity.Kind.LENGTH,
                        miss,
                        Math.max(Math.abs(promise.aim.value()), position.norm() - miss) / 2 + SLACK,
                        "Repeat the aim in a later burn, to trim it"));
            }
        }
        return deviations;
    }

    private static boolean isAt(Promise promise, String step) {
        return promise.aim.moment().equals(new Moment.AtStep(step));
    }
}
