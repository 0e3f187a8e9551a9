package org.vbar.study.planning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.Plan;
import org.vbar.plan.Timetable;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.relative.RelativeState;
import org.vbar.steps.rendezvous.Coelliptic;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.SketchFlight;

/** After Gemini 10: NSR 15 nmi below, TPI with the target 26.45 degrees up, and 130 degrees to go. */
record CoellipticApproach(Checklist checklist) implements Endgame {
    /** In revolutions. */
    private static final double TO_TPI = 0.55;

    private static final double TO_TPF = 130.0 / 360;

    static CoellipticApproach of(Task task) {
        return new CoellipticApproach(Checklist.of(task, TO_TPI + TO_TPF, 12_000));
    }

    private Figure transfer() {
        return Figure.minutes(TO_TPF * checklist.period() / 60);
    }

    private double timeOfTpi() {
        return checklist.task().request().arrival() - transfer().value();
    }

    @Override
    public State gate() {
        LocalVector atTpi = checklist.point(-15 * Figure.NAUTICAL_MILE, -55_800);
        Task task = checklist.task();
        State near = task.origin()
                .at(
                        timeOfTpi(),
                        new RelativeState(atTpi, new LocalVector(0, -1.5 * checklist.rate() * atTpi.radial(), 0)));
        return level(task.before(level(near), Math.rint(timeOfTpi() - TO_TPI * checklist.period())));
    }

    private State level(State chaser) {
        Task task = checklist.task();
        Belief belief = new Belief(
                task.model(),
                new Plan(List.of(), Optional.empty()),
                Timetable.startingAt(chaser.time()),
                JoinedTrajectory.of(time -> chaser),
                task.origin().target());
        return chaser.withVelocity(chaser.velocity()
                .add(chaser.frame().toInertial(new Coelliptic().guess(belief, chaser.time()))));
    }

    @Override
    public Limits.Ending ending() {
        return new Limits.Ending(Set.of(Axis.RADIAL, Axis.ALONG), Double.POSITIVE_INFINITY, 0, 1.01);
    }

    @Override
    public double settling() {
        return Checklist.settling(checklist.task());
    }

    @Override
    public double cost() {
        return 15_000 * checklist.size() * checklist.rate();
    }

    @Override
    public void layOut(PlanLayout layout, SketchFlight transfer) {
        Task task = checklist.task();
        RelativeState end = task.request().end();
        PlannedStep.Vector aim = PlannedStep.Vector.position(end.position());
        String tpi = task.origin().fresh("TPI");
        String tpf = task.origin().fresh("TPF");
        layout.transfer(
                transfer,
                transfer.sketch().size() - 1,
                task.relative(transfer.beforeLast()).position(),
                "NSR");
        layout.add(
                "Goes coelliptic, 15 nmi below." + checklist.remark(),
                PlannedStep.coelliptic(task.origin().fresh("NSR"), PlannedStep.When.at(gate().time())));
        layout.add(
                "Starts a transfer of 130 degrees, with the end point about 26 degrees up.",
                PlannedStep.intercept(tpi, PlannedStep.When.at(timeOfTpi()), aim, tpf),
                PlannedStep.intercept(
                        task.origin().fresh("MC"),
                        PlannedStep.When.after(tpi, Figure.minutes(transfer().value() / 120)),
                        aim,
                        tpf));
        layout.add("", PlannedStep.match(tpf, PlannedStep.When.after(tpi, transfer()), end.velocity()));
    }
}
