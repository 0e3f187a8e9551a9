package org.vbar.study.planning;

import java.util.List;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.steps.rendezvous.ApsisChange;
import org.vbar.study.planning.Sketch.Kick;
import org.vbar.study.planning.Sketch.Role;

/** Turns a route into burns that reach the gate: flies a sketch, improves it, and flies it again. */
record Shaper(PhasingProblem problem, Route route, double margin) {
    private static final int ALLOCATIONS = 5;
    private static final int TRIMS = 8;
    private static final int HALVINGS = 4;

    /** The plane change keeps this angle from other burns, so that finite ones do not overlap. */
    private static final double ELBOW_ROOM = Math.toRadians(12);

    /**
     * The flight of the finished sketch.
     *
     * @throws NoSolutionException if the route cannot be flown
     */
    SketchFlight shape() {
        SketchFlight flown = new SketchFlight(problem, rough());
        for (int i = 0; i < ALLOCATIONS; i++) {
            Sketch better = aimPlane(flown, Allocation.improve(problem, flown, margin));
            flown = i == ALLOCATIONS - 1 ? new SketchFlight(problem, better) : flyTowards(flown.sketch(), better);
        }
        for (int i = 0; i < TRIMS && !isAtGate(flown); i++) {
            flown = new SketchFlight(problem, aimPlane(flown, trim(flown)));
        }
        return flown;
    }

    /** A Hohmann transfer to the route's phasing orbit, and no more: something that flies, to linearize about. */
    private Sketch rough() {
        double radius = Math.max(
                route.radius(),
                problem.chaser().body().radius() + problem.request().floor() + 20e3);
        double gate = problem.targetTravel() + route.gain();
        if (gate < problem.first() + 2 * Math.PI) {
            throw new NoSolutionException("there is less than a revolution for phasing");
        }
        State first = problem.world()
                .chaser()
                .at(Search.sweep(problem.world().chaser(), problem.world().start(), problem.first(), Search.NEVER));
        double there = ApsisChange.farSideTo(first, radius).along();
        double speed = first.angularRate() * first.radius() + there;
        double round = Math.sqrt(problem.chaser().body().mu() / radius) - speed * first.radius() / radius;
        double latest = gate - Math.PI - 2 * ELBOW_ROOM;
        double plane = Math.max(problem.first() + Math.PI / 2, Math.min(route.wedgeTime() * gate, gate - 6 * Math.PI));
        return new Sketch(
                List.of(
                        Kick.along(Role.GIVEN, problem.first(), there),
                        Kick.along(Role.GIVEN, problem.first() + Math.PI, round),
                        Kick.along(Role.PLANE, Math.min(plane, latest), 0)),
                gate);
    }

    /** A linear step from far away may take the chaser into the atmosphere; part of the step still helps. */
    private SketchFlight flyTowards(Sketch from, Sketch to) {
        Sketch sketch = to;
        for (int halving = 0; ; halving++) {
            try {
                return new SketchFlight(problem, sketch);
            } catch (NoSolutionException e) {
                if (halving == HALVINGS) {
                    throw e;
                }
                sketch = from.halfWayTo(sketch);
            }
        }
    }

    /** Moves the plane change to the phantom plane's node, and sizes it. */
    private Sketch aimPlane(SketchFlight flown, Sketch sketch) {
        Kick plane = flown.sketch().only(Role.PLANE);
        LocalVector left = flown.wedge();
        double needed = plane.dv().cross() + left.along();
        double size = Math.copySign(Math.hypot(needed, left.radial()), needed);
        double place = plane.place() + (needed == 0 ? 0 : Math.atan(-left.radial() / needed));
        double earliest = problem.first() + ELBOW_ROOM;
        double latest = sketch.gate() - ELBOW_ROOM;
        for (int turn : new int[] {0, -1, 1, -2, 2, -3, 3, 0}) {
            double there = place + turn * Math.PI;
            boolean clear = there > earliest && there < latest && isClear(sketch, there);
            if (clear) {
                return sketch.with(new Kick(Role.PLANE, there, new LocalVector(0, 0, turn % 2 == 0 ? size : -size)));
            }
        }
        int turn = place <= earliest ? 1 : place >= latest ? -1 : 0;
        return sketch.with(
                new Kick(Role.PLANE, place + turn * Math.PI, new LocalVector(0, 0, turn == 0 ? size : -size)));
    }

    private static boolean isClear(Sketch sketch, double place) {
        return sketch.kicks().stream()
                .noneMatch(kick -> kick.role() != Role.PLANE && Math.abs(kick.place() - place) < ELBOW_ROOM);
    }

    private boolean isAtGate(SketchFlight flown) {
        return Math.abs(flown.late()) < 0.05
                && Math.abs(flown.high()) < 50
                && flown.wedge().norm() < 0.02;
    }

    /** Mends the time and the height with the two burns that the written plan will solve for them. */
    private Sketch trim(SketchFlight flown) {
        Effects effects = new Effects(problem, flown.gate());
        Kick phase = flown.sketch().only(Role.PHASE);
        Kick height = flown.sketch().only(Role.HEIGHT);
        double a = effects.delay(phase.place());
        double b = effects.delay(height.place());
        double c = effects.height(phase.place(), flown.gate());
        double d = effects.height(height.place(), flown.gate());
        double late = flown.late() * effects.delayScale();
        double high = flown.high() * effects.rate();
        double determinant = a * d - b * c;
        // Half a revolution on, a radial burn comes back reversed. In the coelliptic profile NSR sees to the rate.
        double radial =
                problem.request().profile() == Profile.SHUTTLE ? flown.fast().radial() : 0;
        late += 4 * radial / (3 * flown.gate());
        return flown.sketch()
                .with(phase.plus(new LocalVector(0, (b * high - d * late) / determinant, 0)))
                .with(height.plus(new LocalVector(radial, (c * late - a * high) / determinant, 0)));
    }
}
