package org.vbar.planning;

import java.util.List;
import java.util.Locale;
import org.vbar.guidance.Words;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.planning.Sketch.Kick;
import org.vbar.relative.Axes;

/** Writes a shaped route as the {@code plan} of a scenario, with comments for whoever edits it. */
final class PlanText {
    /** The revolution for which the checklist's times are given. */
    private static final double CHECKLIST_PERIOD = 91.4;

    /** A coast at least this long, in radians, gets a burn in its middle that trims the phase. */
    private static final double LONG_COAST = 8 * Math.PI;

    private final Course course;
    private final SketchFlight flown;
    private final boolean shuttle;
    private final StringBuilder text = new StringBuilder();
    private int phaseBurns;
    private int givenBurns;

    private PlanText(Course course, SketchFlight flown) {
        this.course = course;
        this.flown = flown;
        this.shuttle = course.wish().profile() == Profile.SHUTTLE;
    }

    static String of(Course course, Route route, SketchFlight flown) {
        PlanText plan = new PlanText(course, flown);
        plan.head(route);
        plan.phasing();
        if (plan.shuttle) {
            plan.stableOrbit();
        } else {
            plan.coelliptic();
        }
        return plan.text.toString();
    }

    private void head(Route route) {
        double gain = Math.toDegrees(flown.gate() - course.targetTravel());
        add(
                """
                # Written by vbar plan: %s profile, at rest 600 ft below the target at about MET %s.
                # The chaser %s %.0f deg (%.2f laps) on the target, at a mean altitude of about %.0f km.
                # Burns with an aim are solved again on every run, starting from their guess.
                plan:
                """,
                shuttle ? "stable-orbit" : "coelliptic",
                Words.met(course.wish().arrival()),
                gain < 0 ? "loses" : "gains",
                Math.abs(gain),
                Math.abs(gain) / 360,
                (route.radius() - Earth.RADIUS) / 1000);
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
                step("Trims the phase; nothing to do unless an earlier burn erred.", "NC" + ++phaseBurns, "nc");
                add(
                        "    at: {met: %s}\n    aim: %s\n\n",
                        Words.met((flown.before(kicks.get(i - 1)).time() + time) / 2), phaseAim());
            }
            burn(kick, Words.met(time));
        }
    }

    private void burn(Kick kick, String met) {
        LocalVector dv = kick.dv();
        switch (kick.role()) {
            case PHASE -> {
                step("Sets the catch-up rate.", "NC" + ++phaseBurns, "nc");
                add("    at: {met: %s}\n    aim: %s\n    guess: {along: %.3f m/s}\n\n", met, phaseAim(), dv.along());
            }
            case GIVEN -> {
                boolean up = dv.along() > 0;
                step(
                        (up ? "Raises" : "Lowers") + " the far side of the orbit.",
                        (up ? "Raise" : "Lower") + ++givenBurns,
                        "dv");
                add("    at: {met: %s}\n    dv: {along: %.3f m/s}\n\n", met, dv.along());
            }
            case PLANE -> {
                step("Removes what nodal regression will leave of the angle between the planes.", "NPC", "npc");
                add(
                        "    at: {met: %s}\n    aim: {at: %s}\n    guess: {cross: %.3f m/s}\n\n",
                        met, shuttle ? "Ti" : "TPI", dv.cross());
            }
            case HEIGHT -> heightAdjust(dv, met);
        }
    }

    private void heightAdjust(LocalVector dv, String met) {
        if (shuttle) {
            step(
                    "Sets the height at Ti, and with its radial part puts Ti at the top of the relative orbit.",
                    "NH",
                    "nh");
            add("""
                        at: {met: %s}
                        free: [radial]
                        aim: {height: -1200 ft, radial_rate: 0 m/s, at: Ti}
                        guess: {radial: %.3f m/s, along: %.3f m/s}

                    """, met, dv.radial(), dv.along());
        } else {
            step("Sets the height of the coelliptic orbit.", "NH", "nh");
            add(
                    "    at: {met: %s}\n    aim: {height: -15 nmi, at: NSR}\n    guess: {along: %.3f m/s}\n\n",
                    met, dv.along());
        }
    }

    private String phaseAim() {
        if (!shuttle) {
            return "{downrange: -55.8 km, at: TPI}";
        }
        double time = course.gate().time();
        double along = Axes.CURVILINEAR
                .relative(course.world().target().at(time), course.gate())
                .position()
                .along();
        return String.format(Locale.ROOT, "{downrange: %.1f nmi, at: NC}", along / Profile.NAUTICAL_MILE);
    }

    private void stableOrbit() {
        double gate = course.gate().time();
        double scale = course.target().period() / 60 / CHECKLIST_PERIOD;
        step("The last phasing burn, a revolution before Ti.", "NC", "nc");
        add(
                "    at: {met: %s}\n    aim: {downrange: -8 nmi, at: Ti}\n    guess: {along: %.3f m/s}\n\n",
                Words.met(gate), -flown.fast().along());
        add("""
                  # Corrects the approach to Ti in all three axes.
                  - name: NCC
                    type: intercept
                    at: {before: Ti, wait: %.1f min}
                    aim: {position: {along: -8 nmi, radial: -1200 ft}, at: Ti}

                  # Starts the intercept, aimed behind and below the target. MC1 to MC3 keep it on course.
                  - name: Ti
                    type: intercept
                    at: {met: %s}
                    aim: {position: {along: -900 ft, radial: -1800 ft}, at: MC4}
                """, 57.7 * scale, Words.met(gate + course.target().period()));
        double[] minutes = {20, 49.9, 66.9};
        for (int i = 0; i < minutes.length; i++) {
            add("""
                      - name: MC%d
                        type: intercept
                        at: {after: Ti, wait: %.1f min}
                        aim: {position: {along: -900 ft, radial: -1800 ft}, at: MC4}
                    """, i + 1, minutes[i] * scale);
        }
        add("""

                  # Turns the chaser onto the R-bar.
                  - name: MC4
                    type: intercept
                    at: {after: Ti, wait: %.1f min}
                    aim: {position: {radial: -600 ft}, at: Arrive}

                  - {name: Arrive, type: match, at: {after: MC4, wait: %.1f min}}
                """, 76.9 * scale, 13 * scale);
    }

    private void coelliptic() {
        double gate = course.gate().time();
        double period = course.target().period();
        double transfer = Profile.COELLIPTIC.interceptToArrival * period / 60;
        add(
                """
                  # Goes coelliptic, 15 nmi below the target.
                  - {name: NSR, type: nsr, at: {met: %s}}

                  # Starts a transfer of 130 degrees, with the target about 26 degrees up.
                  - name: TPI
                    type: intercept
                    at: {met: %s}
                    aim: {position: {radial: -600 ft}, at: TPF}
                  - name: MC
                    type: intercept
                    at: {after: TPI, wait: %.1f min}
                    aim: {position: {radial: -600 ft}, at: TPF}

                  - {name: TPF, type: match, at: {after: TPI, wait: %.1f min}}
                """,
                Words.met(gate), Words.met(gate + Profile.COELLIPTIC.gateToIntercept * period), transfer / 2, transfer);
    }

    private void step(String comment, String name, String type) {
        add("  # %s\n  - name: %s\n    type: %s\n", comment, name, type);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values));
    }
}
