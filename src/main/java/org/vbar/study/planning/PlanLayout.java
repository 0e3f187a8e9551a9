package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vbar.events.Ticks;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.study.planning.transfer.Sketch;
import org.vbar.study.planning.transfer.SketchFlight;
import org.vbar.units.Words;

/** Gathers a plan's steps. It writes a transfer's burns as guided ones, with trims between them. */
final class PlanLayout {
    /** Trims come this many radians of the orbit before an aim, and one comes this many after each burn. */
    private static final List<Double> BEFORE_THE_AIM = List.of(4.5, 2.0, 0.8, 0.25);

    private static final double AFTER_A_BURN = 1.2;

    /** On a slow orbit, one more comes this many seconds before the aim. */
    private static final double LAST_LOOK = 400;

    /** On a long coast, each trim leaves this part of the time that the one before it left. */
    private static final double CROWDING = 1.0 / 3;

    /** A trim keeps this many radians from other steps: nearer, it would have nothing new to mend. */
    private static final double ELBOW_ROOM = 0.15;

    /** In m/s: what a chaser that is there already is left with. */
    private static final double NOTHING = 1e-6;

    /** A burn that the trims keep clear of. */
    private record Fixed(double time, double dv) {}

    private final Task task;
    private final List<WrittenPlan.Paragraph> paragraphs = new ArrayList<>();
    private int burns;
    private int trims;

    PlanLayout(Task task) {
        this.task = task;
        if (!task.origin().kept().isEmpty()) {
            paragraphs.add(new WrittenPlan.Paragraph(
                    "As flown, up to MET " + Words.met(task.origin().time()) + ".",
                    task.origin().kept()));
        }
    }

    WrittenPlan written() {
        PlanRequest request = task.request();
        List<String> heading = new ArrayList<>();
        heading.add("Written by vbar plan: %s profile, %s at MET %s."
                .formatted(request.profile().key(), request.describeEnd(), Words.met(request.arrival())));
        heading.add("Steps with an aim are solved again on every run."
                + (burns + trims == 0 ? "" : " A guided burn is its dv, and its share of any correction."));
        return new WrittenPlan(heading, List.copyOf(paragraphs));
    }

    void add(String comment, PlannedStep... steps) {
        paragraphs.add(new WrittenPlan.Paragraph(comment, List.of(steps)));
    }

    void match(String comment, String name, double time, LocalVector velocity) {
        add(comment, PlannedStep.match(task.origin().fresh(name), PlannedStep.When.at(time), velocity));
    }

    /** A transfer's burns before one of them, which the caller adds under the name that they aim at. */
    void transfer(SketchFlight flown, int upTo, LocalVector position, String aim) {
        Sketch sketch = flown.sketch();
        int decimals = (int) Math.max(3, Math.min(7, Math.ceil(5.5 - Math.log10(sketch.cost()))));
        PlannedStep.Vector point = PlannedStep.Vector.position(position);
        String at = task.origin().fresh(aim);
        List<Fixed> fixed = new ArrayList<>();
        SortedMap<Double, Runnable> steps = new TreeMap<>();
        for (int i = 0; i < upTo; i++) {
            State before = flown.before().get(i);
            LocalVector dv = sketch.kick(i).dv();
            double time = Math.max(before.time(), task.origin().time() + Ticks.RESOLUTION / 2);
            if (dv.norm() < NOTHING) {
                continue;
            }
            fixed.add(new Fixed(time, dv.norm()));
            steps.put(
                    time,
                    () -> add(
                            purpose(dv),
                            PlannedStep.guided(
                                    task.origin().fresh("Burn" + ++burns),
                                    PlannedStep.When.at(time),
                                    PlannedStep.Vector.velocity(dv, decimals),
                                    point,
                                    at)));
        }
        State end = flown.before().get(upTo);
        List<Double> wanted = nearTheAim(end);
        for (int i = 0; i <= upTo; i++) {
            State from = i == 0 ? task.origin().chaser() : flown.before().get(i - 1);
            wanted.addAll(onACoast(
                    from,
                    flown.before().get(i),
                    i > 0 || upTo == 0 || flown.before().get(0).time() - from.time() > from.period()));
        }
        fixed.add(new Fixed(end.time(), sketch.kick(upTo).dv().norm()));
        place(wanted, fixed, task.origin().time(), end).forEach(time -> steps.put(time, () -> trim(time, point, at)));
        steps.values().forEach(Runnable::run);
    }

    /** Trims on the way from one burn to the next, whose name and place they aim at. */
    void leg(double start, double first, State end, double last, LocalVector position, String aim) {
        List<Double> wanted = nearTheAim(end);
        wanted.addAll(onACoast(task.origin().target().at(start), end, true));
        PlannedStep.Vector point = PlannedStep.Vector.position(position);
        place(wanted, List.of(new Fixed(start, first), new Fixed(end.time(), last)), start, end)
                .forEach(time -> trim(time, point, task.origin().fresh(aim)));
    }

    private void trim(double time, PlannedStep.Vector point, String at) {
        add(
                trims == 0 ? "Trims have nothing to do unless an earlier burn erred." : "",
                PlannedStep.guided(
                        task.origin().fresh("Trim" + ++trims),
                        PlannedStep.When.at(time),
                        PlannedStep.Vector.velocity(LocalVector.ZERO, 0),
                        point,
                        at));
    }

    private static String purpose(LocalVector dv) {
        List<String> parts = new ArrayList<>();
        double notable = 0.3 * dv.norm();
        if (Math.abs(dv.along()) > notable) {
            parts.add((dv.along() > 0 ? "raises" : "lowers") + " the far side of the orbit");
        }
        if (Math.abs(dv.radial()) > notable) {
            parts.add("moves the apsides round");
        }
        if (Math.abs(dv.cross()) > notable) {
            parts.add("turns the plane");
        }
        return parts.isEmpty() ? "" : Words.sentence(String.join(", and ", parts));
    }

    /** The most needed first. */
    private static List<Double> nearTheAim(State end) {
        List<Double> times = new ArrayList<>();
        BEFORE_THE_AIM.forEach(angle -> times.add(0, end.time() + Conic.timeThrough(end, -angle)));
        if (end.time() - times.get(0) > 2 * LAST_LOOK) {
            times.add(0, end.time() - LAST_LOOK);
        }
        return times;
    }

    private static List<Double> onACoast(State from, State to, boolean early) {
        List<Double> times = new ArrayList<>();
        double seconds = to.time() - from.time();
        if (early) {
            times.add(from.time() + Math.min(seconds / 2, AFTER_A_BURN * Search.secondsPerRadian(from)));
        }
        for (double left = 1.5 * CROWDING * seconds; left > to.period(); left *= CROWDING) {
            times.add(to.time() - left);
        }
        return times;
    }

    /** Those of the wanted times that have room. */
    private SortedSet<Double> place(List<Double> wanted, List<Fixed> burnsMade, double start, State end) {
        List<Fixed> taken = new ArrayList<>(burnsMade);
        SortedSet<Double> times = new TreeSet<>();
        for (double exact : wanted) {
            double time = Math.rint(exact);
            double room = Math.max(
                    task.spacing() + 1, Math.min(ELBOW_ROOM * Search.secondsPerRadian(end), (end.time() - time) / 3));
            if (time > start
                    && taken.stream()
                            .allMatch(other -> Math.abs(other.time - time) > room + task.durationOf(other.dv) / 2)) {
                taken.add(new Fixed(time, 0));
                times.add(time);
            }
        }
        return times;
    }
}
