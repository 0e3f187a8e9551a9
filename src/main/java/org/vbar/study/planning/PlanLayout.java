package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.study.planning.PlannedStep.Vector;
import org.vbar.study.planning.PlannedStep.When;
import org.vbar.study.planning.Sketch.Kick;
import org.vbar.units.Words;

/** Lays a shaped route out as the steps of its profile. */
final class PlanLayout {
    /** The revolution for which the checklist's times are given. */
    private static final double CHECKLIST_PERIOD = 91.4;

    /** A coast at least this long, in radians, gets a burn in its middle that trims the phase. */
    private static final double LONG_COAST = 8 * Math.PI;

    private static final Vector UNDER_THE_TARGET = Vector.ZERO.with(Axis.RADIAL, Figure.length("-600 ft"));

    private final PhasingProblem problem;
    private final SketchFlight flown;
    private final boolean shuttle;
    private final List<WrittenPlan.Paragraph> paragraphs = new ArrayList<>();
    private int phaseBurns;
    private int givenBurns;

    private PlanLayout(PhasingProblem problem, SketchFlight flown) {
        this.problem = problem;
        this.flown = flown;
        this.shuttle = problem.request().profile() == Profile.SHUTTLE;
    }

    static WrittenPlan of(PhasingProblem problem, Route route, SketchFlight flown) {
        PlanLayout layout = new PlanLayout(problem, flown);
        layout.phasing();
        if (layout.shuttle) {
            layout.stableOrbit();
        } else {
            layout.coelliptic();
        }
        return new WrittenPlan(layout.heading(route), List.copyOf(layout.paragraphs));
    }

    private List<String> heading(Route route) {
        double gain = Math.toDegrees(flown.gate() - problem.targetTravel());
        return List.of(
                "Written by vbar plan: %s profile, at rest 600 ft below the target at about MET %s."
                        .formatted(
                                shuttle ? "stable-orbit" : "coelliptic",
                                Words.met(problem.request().arrival())),
                String.format(
                        Locale.ROOT,
                        "The chaser %s %.0f deg (%.2f laps) on the target, at a mean altitude of about %.0f km.",
                        gain < 0 ? "loses" : "gains",
                        Math.abs(gain),
                        Math.abs(gain) / 360,
                        route.altitude() / 1000),
                "Burns with an aim are solved again on every run, starting from their guess.");
    }

    private void phasing() {
        List<Kick> kicks = flown.sketch().kicks();
        boolean trimmed = false;
        for (int i = 0; i < kicks.size(); i++) {
            Kick kick = kicks.get(i);
            double time = flown.before(kick).time();
            if (i > 0
                    && phaseBurns > 0
                    && !trimmed
                    && kick.place() - kicks.get(i - 1).place() > LONG_COAST) {
                trimmed = true;
                When midway = When.at((flown.before(kicks.get(i - 1)).time() + time) / 2);
                add("Trims the phase; nothing to do unless an earlier burn erred.", phase(midway, Optional.empty()));
            }
            burn(kick, When.at(time));
        }
    }

    private void burn(Kick kick, When when) {
        LocalVector dv = kick.dv();
        Vector along = Vector.ZERO.with(Axis.ALONG, dv);
        switch (kick.role()) {
            case PHASE -> add("Sets the catch-up rate.", phase(when, Optional.of(along)));
            case GIVEN -> {
                String verb = dv.along() > 0 ? "Raise" : "Lower";
                add(verb + "s the far side of the orbit.", PlannedStep.given(verb + ++givenBurns, when, along));
            }
            case PLANE ->
                add(
                        "Removes what nodal regression will leave of the angle between the planes.",
                        PlannedStep.plane("NPC", when, shuttle ? "Ti" : "TPI", Vector.ZERO.with(Axis.CROSS, dv)));
            case HEIGHT -> {
                if (shuttle) {
                    add(
                            "Sets the height at Ti, and with its radial part puts Ti at the top of the relative orbit.",
                            PlannedStep.levelHeight(
                                    "NH",
                                    when,
                                    Figure.length("-1200 ft"),
                                    "Ti",
                                    Vector.ZERO.with(Axis.RADIAL, dv).with(Axis.ALONG, dv)));
                } else {
                    add(
                            "Sets the height of the coelliptic orbit.",
                            PlannedStep.height("NH", when, Figure.length("-15 nmi"), "NSR", along));
                }
            }
        }
    }

    private PlannedStep phase(When when, Optional<Vector> guess) {
        String name = "NC" + ++phaseBurns;
        if (!shuttle) {
            return PlannedStep.phase(name, when, Figure.length("-55.8 km"), "TPI", guess);
        }
        State target = problem.world().target().at(problem.gate().time());
        double along =
                Axes.CURVILINEAR.relative(target, problem.gate()).position().along();
        return PlannedStep.phase(name, when, Figure.nauticalMiles(along), "NC", guess);
    }

    private void stableOrbit() {
        double gate = problem.gate().time();
        double scale = problem.target().period() / 60 / CHECKLIST_PERIOD;
        Figure behind = Figure.length("-8 nmi");
        Vector atTi = Vector.ZERO.with(Axis.ALONG, behind).with(Axis.RADIAL, Figure.length("-1200 ft"));
        Vector atMc4 =
                Vector.ZERO.with(Axis.ALONG, Figure.length("-900 ft")).with(Axis.RADIAL, Figure.length("-1800 ft"));
        DoubleFunction<When> afterTi = minutes -> When.after("Ti", Figure.minutes(minutes * scale));

        add(
                "The last phasing burn, a revolution before Ti.",
                PlannedStep.phase(
                        "NC",
                        When.at(gate),
                        behind,
                        "Ti",
                        Optional.of(Vector.ZERO.with(
                                Axis.ALONG, Figure.speed(-flown.fast().along())))));
        add(
                "Corrects the approach to Ti in all three axes.",
                PlannedStep.intercept("NCC", When.before("Ti", Figure.minutes(57.7 * scale)), atTi, "Ti"));
        add(
                "Starts the intercept, aimed behind and below the target. MC1 to MC3 keep it on course.",
                PlannedStep.intercept("Ti", When.at(gate + problem.target().period()), atMc4, "MC4"),
                PlannedStep.intercept("MC1", afterTi.apply(20), atMc4, "MC4"),
                PlannedStep.intercept("MC2", afterTi.apply(49.9), atMc4, "MC4"),
                PlannedStep.intercept("MC3", afterTi.apply(66.9), atMc4, "MC4"));
        add(
                "Turns the chaser onto the R-bar.",
                PlannedStep.intercept("MC4", afterTi.apply(76.9), UNDER_THE_TARGET, "Arrive"));
        add("", PlannedStep.stop("Arrive", When.after("MC4", Figure.minutes(13 * scale))));
    }

    private void coelliptic() {
        double gate = problem.gate().time();
        double period = problem.target().period();
        double transfer = Profile.COELLIPTIC.interceptToArrival * period / 60;

        add("Goes coelliptic, 15 nmi below the target.", PlannedStep.coelliptic("NSR", When.at(gate)));
        add(
                "Starts a transfer of 130 degrees, with the target about 26 degrees up.",
                PlannedStep.intercept(
                        "TPI", When.at(gate + Profile.COELLIPTIC.gateToIntercept * period), UNDER_THE_TARGET, "TPF"),
                PlannedStep.intercept("MC", When.after("TPI", Figure.minutes(transfer / 2)), UNDER_THE_TARGET, "TPF"));
        add("", PlannedStep.stop("TPF", When.after("TPI", Figure.minutes(transfer))));
    }

    private void add(String comment, PlannedStep... steps) {
        paragraphs.add(new WrittenPlan.Paragraph(comment, List.of(steps)));
    }
}
