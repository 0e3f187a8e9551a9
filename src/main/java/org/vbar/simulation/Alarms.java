package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Event;
import org.vbar.events.Finder;
import org.vbar.events.Tie;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Cause;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.relative.Sighting;
import org.vbar.safety.Breaches;
import org.vbar.safety.Rule;
import org.vbar.scenario.Contingency;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.StepPlaces;
import org.vbar.units.Words;

/** Watches one flight for what sets off its contingencies, and for breaches of its safety rules. */
final class Alarms {
    /** A contingency has fired. It unwinds the step under way, which must not catch it. */
    static final class Interruption extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Contingency contingency;

        Interruption(Contingency contingency) {
            super(contingency.name(), null, false, false);
            this.contingency = contingency;
        }
    }

    private final Simulation flight;
    private final Scenario scenario;
    private final Happenings happenings;
    private final List<Incidents.Incident> fired = new ArrayList<>();
    private final Optional<Breaches> breaches;
    private @Nullable DoubleFunction<LocalVector> course;
    private boolean breached;
    private boolean joined;

    Alarms(Simulation flight, Scenario scenario, Happenings happenings) {
        this.flight = flight;
        this.scenario = scenario;
        this.happenings = happenings;
        this.breaches = scenario.safety().map(rules -> new Breaches(rules, flight.progress));
    }

    void watch() {
        breaches.ifPresent(rules -> rules.rules()
                .inFlight()
                .forEach(rule -> flight.queue.watch(breach(rule, flight::trueView), new Breach(rule))));
        for (Contingency contingency : scenario.contingencies()) {
            Alarm alarm = new Alarm(contingency);
            flight.watchBelief(alarm, alarm);
        }
    }

    List<Incidents.Incident> fired() {
        return List.copyOf(fired);
    }

    /** Where the chaser is meant to be from now on, in curvilinear axes. */
    void setCourse(DoubleFunction<LocalVector> position) {
        course = position;
        flight.queue.lookAgain();
    }

    /** The course is where guidance's orders so far would take the chaser. */
    void expectCoast() {
        if (scenario.contingencies().stream().anyMatch(one -> one.when() instanceof Contingency.Alarm.OffCourse)) {
            Belief ordered = flight.guidanceView();
            setCourse(time -> ordered.relative(time).position());
        }
    }

    /** After contact the points fly on through each other, which is no part of the mission. */
    void contactMade() {
        joined = true;
    }

    /** The first armed contingency for a step's failure. A step may fail before it has begun. */
    Optional<Contingency> answerTo(Cause cause, String step) {
        return scenario.contingencies().stream()
                .filter(one -> one.when().equals(new Contingency.Alarm.OnFailure(cause)))
                .filter(one -> isArmed(one) || (one.from().equals(step) && mayFire(one)))
                .findFirst();
    }

    void fire(Contingency contingency, String step) {
        fired.add(new Incidents.Incident(contingency.name(), contingency.then().key(), flight.now()));
        flight.log.add(
                LogEntry.Kind.CONTINGENCY,
                step,
                () -> contingency.name() + " fires, on " + contingency.when().describe());
    }

    private boolean isArmed(Contingency contingency) {
        return mayFire(contingency) && flight.progress.isBetween(contingency.from(), contingency.until());
    }

    /** Nothing that was armed for the plan takes an abort back. */
    private boolean mayFire(Contingency contingency) {
        StepPlaces places = flight.progress.places();
        boolean overtaken = flight.progress.isAborting() && places.isPlanned(places.of(contingency.from()));
        return !overtaken && fired.stream().noneMatch(one -> one.name().equals(contingency.name()));
    }

    private Finder breach(Rule rule, Supplier<Belief> view) {
        return Finders.whileFlying((now, horizon) -> {
            Belief flights = view.get();
            return joined
                    ? Search.NEVER
                    : breaches.orElseThrow().first(rule, new Pair(flights.chaser(), flights.target()), now, horizon);
        });
    }

    private double offCourse(double distance, double now, double horizon) {
        DoubleFunction<LocalVector> meant = course;
        if (meant == null) {
            return Search.NEVER;
        }
        Belief believed = flight.navigatedView();
        return Finders.rise(
                time -> believed.relative(time)
                                .position()
                                .minus(meant.apply(time))
                                .norm()
                        - distance,
                believed.chaser(),
                now,
                horizon);
    }

    /** The flight goes on after it. The first is the mission's failure, unless the mission is given up. */
    private final class Breach implements Event {
        private final Rule rule;

        Breach(Rule rule) {
            this.rule = rule;
        }

        @Override
        public Tie tie() {
            return Tie.MARK;
        }

        @Override
        public void fire() {
            double range = Sighting.range(
                    flight.truth.chaser().at(flight.now()),
                    flight.truth.target().at(flight.now()));
            Supplier<String> text = () -> "the chaser is " + (rule == Rule.CORRIDOR ? "outside" : "in") + " the "
                    + rule.label() + ", " + Words.length(range, 0.01) + " from the target";
            flight.log.add(LogEntry.Kind.BREACH, flight.progress.lastToBegin(), text);
            if (!breached) {
                flight.log.add(LogEntry.Kind.FAILURE, flight.progress.lastToBegin(), text);
            }
            breached = true;
        }
    }

    /** One contingency's watch. Its condition counts from when it was armed. */
    private final class Alarm implements Finder, Event {
        private final Contingency contingency;
        private @Nullable Finder armed;

        Alarm(Contingency contingency) {
            this.contingency = contingency;
        }

        @Override
        public double find(double now, double horizon) {
            armed = !isArmed(contingency) ? null : armed != null ? armed : finder(contingency.when(), now);
            return armed == null ? Search.NEVER : armed.find(now, horizon);
        }

        private Finder finder(Contingency.Alarm when, double since) {
            if (when instanceof Contingency.Alarm.OnCondition on) {
                return Finders.of(on.condition(), since, flight::navigatedView);
            }
            if (when instanceof Contingency.Alarm.OnBreach on) {
                return breach(on.rule(), flight::navigatedView);
            }
            if (when instanceof Contingency.Alarm.OffCourse off) {
                return Finders.whileFlying((now, horizon) -> offCourse(off.distance(), now, horizon));
            }
            return (now, horizon) -> {
                double time = when instanceof Contingency.Alarm.OnEvent on
                        ? happenings.timeOf(on.event()) + on.delay()
                        : when instanceof Contingency.Alarm.AtTime at ? at.time() : Search.NEVER;
                return time < since ? Search.NEVER : Math.max(now, time);
            };
        }

        @Override
        public Tie tie() {
            return Tie.ALARM;
        }

        @Override
        public void fire() {
            throw new Interruption(contingency);
        }
    }
}
