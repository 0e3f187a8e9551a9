package org.vbar.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vbar.dynamics.Trajectory;
import org.vbar.mission.Delivery;
import org.vbar.mission.Flight;
import org.vbar.mission.FlightLog;
import org.vbar.mission.FlownStep;
import org.vbar.orbit.State;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;

/** The two CCSDS files of a run. */
public record Ephemerides(Flight flight) {
    /** With a new segment at each impulse, ignition and cutoff. */
    public void chaser(Writer out) throws IOException {
        FlightLog log = flight.log();
        TreeSet<Double> joints = new TreeSet<>(List.of(log.start()));
        for (FlownStep step : log.steps()) {
            for (Delivery delivery : step.deliveries()) {
                joints.addAll(List.of(
                        delivery.manoeuvre().start(), delivery.manoeuvre().end()));
            }
        }
        List<List<State>> segments = new ArrayList<>();
        for (double from : joints) {
            Double next = joints.higher(from);
            segments.add(rows(log.chaser().from(from), from, next == null ? log.end() : next));
        }
        write(out, flight.scenario().chaser(), segments);
    }

    public void target(Writer out) throws IOException {
        FlightLog log = flight.log();
        write(out, flight.scenario().target(), List.of(rows(log.target(), log.start(), log.end())));
    }

    private static List<State> rows(Trajectory arc, double from, double to) {
        int steps = OemWriter.stepsFor(arc.at(from), to - from);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> arc.at(step == steps ? to : from + (to - from) * step / steps))
                .toList();
    }

    private void write(Writer out, Vehicle vehicle, List<List<State>> segments) throws IOException {
        Scenario scenario = flight.scenario();
        OemWriter.write(
                out, vehicle.name(), scenario.epoch(), scenario.almanac().utc(), segments);
    }
}
