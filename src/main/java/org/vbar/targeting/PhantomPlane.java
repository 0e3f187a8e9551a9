package org.vbar.targeting;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Ticks;
import org.vbar.orbit.Conic;
import org.vbar.orbit.J2Rates;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.Condition;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Moment;
import org.vbar.plan.Plan;
import org.vbar.plan.Trigger;

/**
 * The plane that the chaser must be in now for nodal regression to carry it onto the target's by a later step. One
 * cross-track burn reaches that plane only on its line of nodes, so a plane change that is triggered by a node moves
 * there. One with any other trigger stays, and removes the part of the wedge that it can.
 */
public final class PhantomPlane {
    private static final AimQuantity WEDGE = new AimQuantity.Derived(
            "wedge angle", AimQuantity.Kind.ANGLE, encounter -> wedge(encounter).along());

    /** A wedge that a burn of this size would remove is not worth moving for. */
    private static final double NEGLIGIBLE = 5e-4;

    /** A wedge angle that is not worth a warning: 0.8 m/s in low orbit. */
    private static final double SLIGHT = 1e-4;

    private PhantomPlane() {}

    /** No wedge angle, as far as a cross-track burn at the burn's place can see to that. */
    public static Aim noWedge(Moment moment) {
        return new Aim(WEDGE, moment, 0);
    }

    private static LocalVector wedge(Encounter encounter) {
        return wedge(
                encounter.burn(),
                encounter.chaser(),
                encounter.target(),
                encounter.belief().model());
    }

    /**
     * The chaser's orbit normal less the target's, carried back to a burn and given in its axes. The normal precesses
     * about the pole at J2's secular rate, which itself depends on the inclination.
     */
    public static LocalVector wedge(State burn, State chaser, State target, GuidanceModel model) {
        Vector3D pole = model.propagator().pole(burn.time());
        Vector3D normal = burn.frame().cross();
        double turn =
                J2Rates.of(chaser, model.environment().j2(), pole).nodePerCosine() * (chaser.time() - burn.time());
        Vector3D wedge = new Rotation(pole, -turn * normal.dotProduct(pole), RotationConvention.VECTOR_OPERATOR)
                .applyTo(chaser.frame().cross().subtract(target.frame().cross()));
        return burn.frame().toLocal(wedge.subtract(turn * wedge.dotProduct(pole), pole.crossProduct(normal)));
    }

    /** A plane change away from the line of nodes may leave more of the wedge than it removes. */
    static Optional<Deviation> leftOver(Aim aim, Encounter encounter, LocalVector dv) {
        if (!aim.isOn(WEDGE)) {
            return Optional.empty();
        }
        State burn = encounter.burn();
        double speed = burn.angularRate() * burn.radius();
        return Optional.of(Deviation.harmless(
                "the burn is far from where the planes cross, and leaves a wedge angle of",
                AimQuantity.Kind.ANGLE,
                Math.abs(wedge(encounter).radial()),
                Math.abs(dv.cross()) / speed + SLIGHT,
                "Trigger it with node: 1"));
    }

    /** Whether a step is a plane change whose time guidance chooses. */
    public static boolean mayMove(Plan plan, int step) {
        return step < plan.size()
                && plan.triggerOf(step) instanceof Trigger.After after
                && after.condition() instanceof Condition.Node
                && after.slip().isEmpty()
                && plan.step(step)
                        .burn()
                        .filter(burn -> burn.aims().stream().anyMatch(PhantomPlane::isLaterWedge))
                        .isPresent();
    }

    static boolean isLaterWedge(Aim aim) {
        return aim.isOn(WEDGE) && aim.isAtAStep();
    }

    /** The time that a draft gives the requested burn, unless that has passed. */
    static double timeOf(BurnRequest request, DraftBurns draft) {
        double time = draft.times().getOrDefault(request.id().step(), request.time());
        return time >= request.notBefore() ? time : request.time();
    }

    /** The draft with its plane changes moved to their phantom planes' nodes; absent if they are there already. */
    static @Nullable DraftBurns move(BurnRequest request, GroupSolution solved, boolean first, boolean later) {
        BurnGroup group = solved.group();
        DraftBurns moved = null;
        Rehearsal.Result result = null;
        for (int i = 0; i < group.goals().size(); i++) {
            BurnGroup.Goal goal = group.goals().get(i);
            BurnId id = goal.member().id();
            if (isLaterWedge(goal.aim())
                    && (id.equals(request.id()) ? first : later)
                    && mayMove(group.plan(), id.step())) {
                result = result == null ? Rehearsal.of(request, group, solved.draft()) : result;
                DraftBurns next = move(
                        moved == null ? solved.draft() : moved,
                        id,
                        result.outcomes().get(i).encounter());
                moved = next == null ? moved : next;
            }
        }
        return moved;
    }

    private static @Nullable DraftBurns move(DraftBurns draft, BurnId id, Encounter encounter) {
        State burn = encounter.burn();
        LocalVector left = wedge(encounter).times(burn.angularRate() * burn.radius());
        if (Math.abs(left.radial()) < NEGLIGIBLE || !burn.isBound()) {
            return null;
        }
        // A cross-track burn dv, made an angle further on, adds dv (sin, -cos) to the wedge in these axes and units.
        double dv = draft.burn(id).cross() + left.along();
        double angle = dv == 0 ? Math.PI / 2 : Math.atan(-left.radial() / dv);

        Belief belief = encounter.belief();
        Trigger.After trigger = (Trigger.After) belief.plan().triggerOf(id.step());
        double anchor = belief.timetable().endOf(belief.plan().indexOf(trigger.step()));
        double halfTurns = (burn.time() + angle / burn.meanMotion() - anchor) * burn.meanMotion() / Math.PI;
        if (!draft.times().containsKey(id.step()) || halfTurns < 0) {
            // The n-th node lies in the n-th half revolution.
            angle += Math.PI * (((Condition.Node) trigger.condition()).count() - 1 - Math.floor(halfTurns));
        }
        double size = dv * Math.cos(angle) - left.radial() * Math.sin(angle);
        double time = Ticks.round(burn.time() + Conic.timeThrough(burn, angle));
        return draft.withTime(id.step(), time)
                .withBurn(
                        id,
                        new LocalVector(draft.burn(id).radial(), draft.burn(id).along(), size));
    }
}
