package org.vbar.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Ticks;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.vehicle.Manoeuvre;

/** Absolute navigation until a sensor acquires, and from then on the filter. For one flight. */
public final class RelativeNavigator implements Navigator {
    /** With nothing to measure, the estimate is still carried forward and recorded this often, in seconds. */
    private static final double IDLE_CYCLE = 60;

    /** The part of its length by which a finite burn is allowed to overrun before the sensors are believed again. */
    private static final double OVERRUN = 0.25;

    /**
     * What the chaser carries.
     *
     * @param ephemeris the target's flight, if it is known beforehand
     */
    public record Equipment(SensorSuite suite, GuidanceModel model, Priors priors, Optional<Trajectory> ephemeris) {}

    private final Equipment equipment;
    private final Navigator absolute;
    private final List<Instrument> instruments;
    private final Trace trace;
    private boolean steers;
    private Propagator ofChaser;
    private Propagator ofTarget;
    private final NavigationLog navigationLog = new NavigationLog();
    private @Nullable Filter filter;
    private boolean handsBack = true;
    private Manoeuvre.@Nullable Arc thrust;
    private double period;
    private int step;
    private int handOvers;
    private double lastReading;
    private double burningUntil = Double.NEGATIVE_INFINITY;

    private RelativeNavigator(
            Equipment equipment,
            Navigator absolute,
            Function<String, DoubleSupplier> normals,
            Trace trace,
            boolean steers) {
        this.equipment = equipment;
        this.absolute = absolute;
        this.instruments = equipment.suite().sensors().stream()
                .map(sensor -> new Instrument(sensor, normals.apply(sensor.name())))
                .toList();
        this.trace = trace;
        this.steers = steers;
        this.ofChaser = equipment.model().propagator();
        this.ofTarget = ofChaser;
    }

    /** With errors, from a stream of unit normal numbers for each sensor's name. */
    public static RelativeNavigator noisy(
            Equipment equipment, Navigator absolute, Function<String, DoubleSupplier> normals) {
        return new RelativeNavigator(equipment, absolute, normals, Trace.NONE, true);
    }

    /** With no errors the estimate is the truth but for rounding. The filter runs for its covariance alone, until an event surprises it. */
    public static RelativeNavigator quiet(Equipment equipment, Trace trace) {
        return new RelativeNavigator(equipment, Navigator.PERFECT, name -> () -> 0, trace, false);
    }

    /** Starts the filter before any sensor acquires, and for good. The covariance is in EME2000. */
    public RelativeNavigator startedFrom(Estimate planned, RealMatrix covariance) {
        handsBack = false;
        start(planned, covariance);
        return this;
    }

    public NavigationLog navigationLog() {
        return navigationLog;
    }

    /** The latest, if the filter is running. */
    public Optional<Fix> fix() {
        return Optional.ofNullable(filter).map(running -> running.fix(false));
    }

    /** Whether guidance flies on the filter's estimate, which then has errors. */
    public boolean steers() {
        return steers;
    }

    @Override
    public Estimate estimate(BurnId burn, State chaser, State target) {
        step = burn.step();
        // Guidance waits for the cutoff before it looks again.
        burningUntil = Double.NEGATIVE_INFINITY;
        if (filter != null) {
            filter.advance(chaser.time());
            if (steers) {
                Fix fix = filter.fix(false);
                return new Estimate(fix.chaser(), fix.target());
            }
        }
        return absolute.estimate(burn, chaser, target);
    }

    @Override
    public double nextMeasurement(double after) {
        double next = Double.POSITIVE_INFINITY;
        for (Instrument instrument : instruments) {
            next = Math.min(next, instrument.due(after));
        }
        return next;
    }

    @Override
    public Optional<Supplier<String>> measure(State chaser, State target) {
        double now = chaser.time();
        List<Reading> readings = new ArrayList<>();
        for (Instrument instrument : instruments) {
            if (instrument.due(now) <= now + Ticks.RESOLUTION) {
                Instrument.View view =
                        instrument.look(chaser, target, equipment.model().sunlight());
                if (now >= burningUntil) {
                    navigationLog.saw(
                            instrument.sensor().name(),
                            view,
                            chaser.body(),
                            now,
                            chaser.position().distance(target.position()));
                    if (view == Instrument.View.CLEAR) {
                        instrument.read(now, Axes.STRAIGHT.relative(target, chaser), readings);
                    }
                }
            } else if (filter == null) {
                instrument.sleepOn(chaser, target);
            }
        }
        if (!readings.isEmpty()) {
            update(filter != null ? filter : handOver(chaser, target), chaser, target, readings);
        } else if (filter != null && now >= burningUntil) {
            idle(filter, now);
        }
        return navigationLog.takeLine();
    }

    @Override
    public void burn(double now, Manoeuvre ordered) {
        burningUntil = ordered.end() + OVERRUN * (ordered.end() - ordered.start());
        if (filter != null) {
            filter.advance(now);
            filter.burn(ordered, equipment.priors(), step);
        }
    }

    @Override
    public void thrust(Manoeuvre.Arc ordered) {
        thrust = ordered;
        if (filter != null) {
            filter.advance(ordered.start());
            filter.thrust(ordered, equipment.priors().thrust(step));
        }
    }

    @Override
    public Pair view(BurnId burn, Pair truth) {
        return filter != null && steers ? filter.ahead() : absolute.view(burn, truth);
    }

    @Override
    public void foresee(Propagator chaser, Propagator target) {
        ofChaser = chaser.integrating();
        ofTarget = target.integrating();
        if (filter != null) {
            filter.remodel(model(), flightOf(filter.fix(false).target()));
        }
    }

    @Override
    public void cutOff(double now) {
        thrust = null;
        burningUntil = Double.NEGATIVE_INFINITY;
        if (filter != null) {
            filter.cutOff(now);
        }
    }

    @Override
    public void blind(String sensor, double until) {
        instruments.stream()
                .filter(instrument -> instrument.sensor().name().equals(sensor))
                .forEach(instrument -> instrument.blind(until));
    }

    @Override
    public void surprised() {
        steers = true;
    }

    private Filter handOver(State chaser, State target) {
        navigationLog.note(() -> "the filter takes over from absolute navigation");
        Estimate given = absolute.estimate(new BurnId(step, - ++handOvers), chaser, target);
        Filter started = start(given, equipment.priors().absolute(step, given.chaser()));
        if (thrust != null && thrust.end() > chaser.time()) {
            started.thrust(thrust, equipment.priors().thrust(step));
        }
        return started;
    }

    private Filter start(Estimate given, RealMatrix covariance) {

        RealMatrix states = MatrixUtils.createRealMatrix(Trace.DRAG + 1, Trace.DRAG + 1);
        states.setSubMatrix(covariance.getData(), 0, 0);
        double drag = equipment.priors().drag(given.chaser().mass());
        states.setEntry(Trace.DRAG, Trace.DRAG, drag * drag);

        Filter started = new Filter(
                model(),
                given.chaser(),
                flightOf(given.target()),
                states,
                equipment.suite().processNoise(),
                trace);
        navigationLog.add(started.fix(true));
        filter = started;
        period = given.target().period();
        return started;
    }

    private GuidanceModel model() {
        return equipment.model().withPropagator(ofChaser);
    }

    private Trajectory flightOf(State target) {
        return equipment
                .ephemeris()
                .orElseGet(() -> ofTarget.coast(target, equipment.model().target()));
    }

    private void update(Filter running, State chaser, State target, List<Reading> readings) {
        double now = chaser.time();
        lastReading = now;
        for (Instrument instrument : instruments) {
            if (instrument.isDone(now)) {
                running.forget(instrument.sensor());
            }
        }
        boolean wasCalm = running.isCalm();
        if (running.update(now, readings)) {
            if (wasCalm) {
                navigationLog.note(
                        () -> "the readings show a force that the filter did not expect, and it widens its covariance");
            }
            if (handsBack) {
                // The filter cannot tell which vehicle moved, and the ground can.
                running.reseat(flightOf(absolute.estimate(new BurnId(step, -handOvers), chaser, target)
                        .target()));
            }
        }
        navigationLog.add(running.fix(false));
    }

    private void idle(Filter running, double now) {
        if (handsBack && now - lastReading > period && !navigationLog.isTracking()) {
            navigationLog.note(() -> "nothing measured for a revolution: absolute navigation takes over");
            trace.stop();
            filter = null;
        } else if (now - running.time() >= IDLE_CYCLE) {
            running.advance(now);
            navigationLog.add(running.fix(false));
        }
    }
}
