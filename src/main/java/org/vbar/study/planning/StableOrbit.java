package org.vbar.study.planning;

import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.RelativeState;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.SketchFlight;

/** After the STS-134 rendezvous checklist: NC from 40 nmi behind, and a revolution later Ti from 8 nmi. */
record StableOrbit(Checklist checklist) implements Endgame {
    /** The revolution for which the checklist's times are given, in minutes. */
    private static final double CHECKLIST_PERIOD = 91.4;

    private static final double TO_MC4 = 76.9;
    private static final double TO_ARRIVAL = 13;

    static StableOrbit of(Task task) {
        return new StableOrbit(Checklist.of(task, 1 + (TO_MC4 + TO_ARRIVAL) / CHECKLIST_PERIOD, 2700));
    }

    private Figure minutes(double flown) {
        return Figure.minutes(flown * checklist.period() / 60 / CHECKLIST_PERIOD);
    }

    private double timeOfTi() {
        return checklist.task().request().arrival()
                - minutes(TO_MC4).value()
                - minutes(TO_ARRIVAL).value();
    }

    private LocalVector atTi() {
        return checklist.point(-1200 * Figure.FOOT, -8 * Figure.NAUTICAL_MILE);
    }

    @Override
    public State gate() {
        // Ti is at the top of a relative ellipse that gains 32 nmi a revolution (Clohessy-Wiltshire).
        double mean = -checklist.size() * 32 * Figure.NAUTICAL_MILE / (3 * Math.PI);
        RelativeState top =
                new RelativeState(atTi(), new LocalVector(0, checklist.rate() * (mean / 2 - 2 * atTi().radial()), 0));
        Task task = checklist.task();
        return task.before(task.origin().at(timeOfTi(), top), Math.rint(timeOfTi() - checklist.period()));
    }

    @Override
    public Limits.Ending ending() {
        return new Limits.Ending(Set.of(Axis.ALONG), Double.POSITIVE_INFINITY, 0, 1.01);
    }

    @Override
    public double settling() {
        return Checklist.settling(checklist.task());
    }

    @Override
    public double cost() {
        return 2000 * checklist.size() * checklist.rate();
    }

    @Override
    public void layOut(PlanLayout layout, SketchFlight transfer) {
        Task task = checklist.task();
        State gate = gate();
        UnaryOperator<String> named = task.origin()::fresh;
        String ti = named.apply("Ti");
        String mc4 = named.apply("MC4");
        PlannedStep.Vector atMc4 =
                PlannedStep.Vector.position(checklist.point(-1800 * Figure.FOOT, -900 * Figure.FOOT));
        DoubleFunction<PlannedStep.When> afterTi = flown -> PlannedStep.When.after(ti, minutes(flown));
        layout.transfer(
                transfer,
                transfer.sketch().size() - 1,
                task.relative(transfer.beforeLast()).position(),
                "NC");
        layout.add(
                "The last phasing burn, a revolution before Ti." + checklist.remark(),
                PlannedStep.phase(
                        named.apply("NC"),
                        PlannedStep.When.at(gate.time()),
                        Figure.length(atTi().along()),
                        ti,
                        PlannedStep.Vector.velocity(transfer.sketch().last().dv(), 3)));
        layout.add(
                "Corrects the approach to Ti in all three axes.",
                PlannedStep.intercept(
                        named.apply("NCC"),
                        PlannedStep.When.before(ti, minutes(57.7)),
                        PlannedStep.Vector.position(atTi()),
                        ti));
        layout.add(
                "Starts the intercept, aimed behind and below the end point. MC1 to MC3 keep it on course.",
                PlannedStep.intercept(ti, PlannedStep.When.at(timeOfTi()), atMc4, mc4),
                PlannedStep.intercept(named.apply("MC1"), afterTi.apply(20), atMc4, mc4),
                PlannedStep.intercept(named.apply("MC2"), afterTi.apply(49.9), atMc4, mc4),
                PlannedStep.intercept(named.apply("MC3"), afterTi.apply(66.9), atMc4, mc4));
        RelativeState end = task.request().end();
        layout.add(
                "Turns the chaser up to the end point.",
                PlannedStep.intercept(
                        mc4,
                        afterTi.apply(TO_MC4),
                        PlannedStep.Vector.position(end.position()),
                        named.apply("Arrive")));
        layout.add(
                "",
                PlannedStep.match(
                        named.apply("Arrive"), PlannedStep.When.after(mc4, minutes(TO_ARRIVAL)), end.velocity()));
    }
}
