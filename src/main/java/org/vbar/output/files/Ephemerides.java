package org.vbar.output.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.vbar.flight.FlightRecord;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.simulation.Incidents;

/** The two vehicles' paths for other programs: as CCSDS files, and as CZML. */
public record Ephemerides(FlightRecord flight) {
    public void chaser(Writer out) throws IOException {
        oem(out, flight.scenario().chaser(), ofChaser());
    }

    public void target(Writer out) throws IOException {
        oem(out, flight.scenario().target(), ofTarget());
    }

    /** Only for a flight about the Earth: CZML has no way to name another centre. */
    public void czml(Writer out) throws IOException {
        new CzmlWriter(flight.scenario()).write(out, ofChaser(), ofTarget());
    }

    private void oem(Writer out, Vehicle vehicle, List<Stretch> stretches) throws IOException {
        Scenario scenario = flight.scenario();
        new OemWriter(out, scenario.epoch(), scenario.almanac().utc()).write(vehicle.name(), stretches);
    }

    /** Cut at each impulse, ignition and cutoff, and wherever an event acts. */
    private List<Stretch> ofChaser() {
        FlightLog log = flight.log();
        List<Double> joints = new ArrayList<>(Incidents.joints(log.incidents().onChaser()));
        for (FlownStep step : log.steps()) {
            for (Delivery delivery : step.deliveries()) {
                joints.add(delivery.manoeuvre().start());
                joints.add(delivery.manoeuvre().end());
            }
        }
        // The track is asked for an arc only when it is read, since it holds few at a time.
        return cut(joints, from -> time -> log.chaser().from(from).at(time));
    }

    /** Cut at each burn of an ephemeris that the target follows, and wherever an event acts. */
    private List<Stretch> ofTarget() {
        Trajectory path = flight.log().target();
        TreeSet<Double> joints =
                new TreeSet<>(flight.scenario().target().state().joints());
        joints.addAll(Incidents.joints(flight.log().incidents().onTarget()));
        // At a joint itself the path gives the state after the burn, which belongs to the next stretch.
        return cut(joints, from -> time -> path.at(time > from && joints.contains(time) ? Math.nextDown(time) : time));
    }

    private List<Stretch> cut(Collection<Double> joints, DoubleFunction<Trajectory> arcFrom) {
        double from = flight.log().start();
        double end = flight.log().end();
        List<Stretch> stretches = new ArrayList<>();
        for (double joint : new TreeSet<>(joints).subSet(from, false, end, false)) {
            stretches.add(new Stretch(arcFrom.apply(from), from, joint));
            from = joint;
        }
        stretches.add(new Stretch(arcFrom.apply(from), from, end));
        return stretches;
    }
}
