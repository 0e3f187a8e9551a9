package org.vbar.output.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.vbar.flight.FlightRecord;
import org.vbar.output.files.OemWriter.Stretch;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.simulation.Incidents;

/** The two CCSDS files of a run. */
public record Ephemerides(FlightRecord flight) {
    /** With a new segment at each impulse, ignition and cutoff, and wherever an event acts. */
    public void chaser(Writer out) throws IOException {
        FlightLog log = flight.log();
        List<Double> joints = new ArrayList<>(Incidents.joints(log.incidents().onChaser()));
        for (FlownStep step : log.steps()) {
            for (Delivery delivery : step.deliveries()) {
                joints.add(delivery.manoeuvre().start());
                joints.add(delivery.manoeuvre().end());
            }
        }
        // The track is asked for an arc only when it is read, since it holds few at a time.
        write(
                out,
                flight.scenario().chaser(),
                joints,
                from -> time -> log.chaser().from(from).at(time));
    }

    /** With a new segment at each burn of an ephemeris that the target follows, and wherever an event acts. */
    public void target(Writer out) throws IOException {
        Vehicle target = flight.scenario().target();
        Trajectory path = flight.log().target();
        TreeSet<Double> joints = new TreeSet<>(target.state().joints());
        joints.addAll(Incidents.joints(flight.log().incidents().onTarget()));
        // At a joint itself the path gives the state after the burn, which belongs to the next segment.
        write(
                out,
                target,
                joints,
                from -> time -> path.at(time > from && joints.contains(time) ? Math.nextDown(time) : time));
    }

    private void write(Writer out, Vehicle vehicle, Collection<Double> joints, DoubleFunction<Trajectory> arcFrom)
            throws IOException {
        double from = flight.log().start();
        double end = flight.log().end();
        List<Stretch> stretches = new ArrayList<>();
        for (double joint : new TreeSet<>(joints).subSet(from, false, end, false)) {
            stretches.add(new Stretch(arcFrom.apply(from), from, joint));
            from = joint;
        }
        stretches.add(new Stretch(arcFrom.apply(from), from, end));
        Scenario scenario = flight.scenario();
        new OemWriter(out, scenario.epoch(), scenario.almanac().utc()).write(vehicle.name(), stretches);
    }
}
