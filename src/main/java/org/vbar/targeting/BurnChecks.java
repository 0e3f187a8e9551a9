package org.vbar.targeting;

import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.Pilot;
import org.vbar.plan.Step;
import org.vbar.units.Words;
import org.vbar.vehicle.Manoeuvre;
import org.vbar.vehicle.RocketEngine;

/** Looks over each burn of a real flight once it is solved. */
public final class BurnChecks {
    /** An impulse stands for a burn of up to this part of a revolution. */
    private static final double LONGEST_IMPULSE = 0.1;

    /** A direction that moves the aims by less than this share of what a well-placed burn would is a poor one. */
    private static final double POOR_HOLD = 0.1;

    /** A burn under this part of the orbital speed, 8 m/s in low orbit, is never called costly. */
    public static final double CHEAP = 1e-3;

    private BurnChecks() {}

    public static void review(Pilot pilot, Guidance guidance, BurnRequest request, LocalVector dv) {
        Belief belief = request.belief();
        Burn burn = request.burn();
        Step step = belief.plan().step(request.id().step());
        if (step.burn().isPresent()) {
            if (guidance.arrivals().awaits(step.name(), request.time())) {
                Encounter arrival = burn.stops() && request.firing().isFinite()
                        ? cutoff(request, dv)
                        : Encounter.of(belief, belief.chaser().at(request.time()), request.time());
                guidance.arrivals()
                        .at(step.name(), request.time(), arrival, burn.stops())
                        .forEach(pilot::check);
            }
            guidance.arrivals().expect(request);
            if (!burn.freeAxes().isEmpty()) {
                guidance.solutionOf(request.id())
                        .ifPresent(solved -> reviewGroup(pilot, request, solved, guidance.outcomes()));
            }
        }
        Optional<String> caution = burn.caution(belief, request.time(), dv);
        guidance.arrivals().burned(request, dv);
        caution.ifPresent(pilot::warn);
        // A caution names the cause, so a second warning of its effect would only distract.
        burn.deviations(() -> cutoff(request, dv)).stream()
                .filter(deviation -> caution.isEmpty() || deviation.size() > deviation.bound())
                .forEach(pilot::check);
        if (!request.firing().isFinite()) {
            reviewImpulse(
                    pilot, belief.chaser().at(request.time()), request.firing().engineFor(dv.norm()), dv.norm());
        }
    }

    /** Looks at what was aimed at the next step, which is a mark or the end and so has no burn to do so. */
    public static void beforePause(Guidance guidance, Belief belief, double now, double time) {
        guidance.arrivals().beforePause(belief, now, time);
    }

    /** What those looks have found, to be answered for when the plan ends. */
    public static List<Deviation> misses(Guidance guidance) {
        return guidance.arrivals().misses();
    }

    static Encounter cutoff(BurnRequest request, LocalVector dv) {
        Belief belief = request.belief();
        Manoeuvre flown = request.firing().manoeuvre(belief.chaser(), request.time(), dv, request.notBefore());
        return Encounter.of(
                belief.withChaser(belief.model().fly(belief.chaser(), flown)),
                belief.chaser().at(request.time()),
                flown.end());
    }

    private static void reviewImpulse(Pilot pilot, State chaser, RocketEngine engine, double size) {
        if (Double.isInfinite(engine.thrust())) {
            return;
        }
        double period = chaser.isBound() ? chaser.period() : chaser.body().period(chaser.radius());
        pilot.check(Deviation.harmless(
                "the burn is flown as an impulse, but the engine " + engine.name() + " would need",
                AimQuantity.Kind.TIME,
                engine.durationOf(size, chaser.mass()),
                LONGEST_IMPULSE * period,
                "That is over a tenth of a revolution: set finite: true, split the burn, or use more thrust"));
    }

    private static void reviewGroup(
            Pilot pilot, BurnRequest request, GroupSolution solved, List<Rehearsal.Outcome> outcomes) {
        BurnGroup group = solved.group();
        LocalVector dv = solved.draft().burn(request.id());
        if (group.hasSpareFreedom()) {
            pilot.note(() ->
                    "there is more freedom than aims in %s: of the burns that meet them, those with the least total velocity change were chosen"
                            .formatted(group.names()));
        }
        for (int i = 0; i < outcomes.size(); i++) {
            BurnGroup.Goal goal = group.goals().get(i);
            if (goal.member().id().equals(request.id())) {
                PhantomPlane.leftOver(goal.aim(), outcomes.get(i).encounter(), dv)
                        .ifPresent(pilot::check);
            }
        }
        double cheap = CHEAP * request.belief().chaser().at(request.time()).speed();
        RealMatrix sensitivities = solved.sensitivities();
        if (sensitivities != null
                && dv.norm() > cheap
                && request.burn().aimsAtAStep()
                && !request.burn().isCorrection()) {
            RealVector components = solved.draft().components(group);
            if (Corrector.weakPart(sensitivities, components, POOR_HOLD) > Math.max(cheap, components.getNorm() / 2)) {
                pilot.warn(
                        "the burn costs %s, over ten times what the aims of %s imply, because from here it has little effect on them. Move a burn, or its aim, by a quarter or a half of a revolution"
                                .formatted(Words.speed(dv.norm()), group.names()));
            }
        }
    }
}
