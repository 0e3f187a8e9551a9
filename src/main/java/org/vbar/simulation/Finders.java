package org.vbar.simulation;

import java.util.function.Supplier;
import org.hipparchus.analysis.UnivariateFunction;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Finder;
import org.vbar.events.Ticks;
import org.vbar.plan.Belief;
import org.vbar.plan.Condition;
import org.vbar.plan.MissionException;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/** The searches behind the watches of a flight. */
final class Finders {
    /** A search begins this long after its start, so that it does not find again what it starts from. */
    private static final double GUARD = 1e-3;

    private Finders() {}

    /** Looks no further than a flight lasts. Its end is another watch's business. */
    static Finder whileFlying(Finder finder) {
        return (now, horizon) -> {
            try {
                return finder.find(now, horizon);
            } catch (TrajectoryEndException end) {
                return end.time() > now && end.time() < horizon
                        ? whileFlying(finder).find(now, end.time())
                        : Search.NEVER;
            }
        };
    }

    /** When a trigger comes, on the flights that the view gives. One whose time has passed comes at once. */
    static Finder of(Trigger trigger, FlightProgress progress, Supplier<Belief> view) {
        if (!(trigger instanceof Trigger.After after)) {
            return (now, horizon) -> Math.max(now, progress.settledTime(trigger));
        }
        return new AfterStep(after, progress, view);
    }

    /** A condition that counts from the end of a step, once that is known. */
    private static final class AfterStep implements Finder {
        private final Trigger.After trigger;
        private final FlightProgress progress;
        private final Supplier<Belief> view;
        private @Nullable Finder condition;
        private double anchor = Double.NaN;
        private double met = Search.NEVER;

        AfterStep(Trigger.After trigger, FlightProgress progress, Supplier<Belief> view) {
            this.trigger = trigger;
            this.progress = progress;
            this.view = view;
        }

        @Override
        public double find(double now, double horizon) {
            double end = progress.endOf(trigger.step());
            if (end > horizon) {
                return Search.NEVER;
            }
            if (condition == null || end != anchor) {
                anchor = end;
                condition = of(trigger.condition(), end, view);
                met = Search.NEVER;
            }
            // A condition that was met too early for the slip is not looked for again.
            met = met <= now ? met : condition.find(now, horizon);
            double time = trigger.slip()
                    .map(slip -> Math.max(end + slip.earliest(), Math.min(met, end + slip.latest())))
                    .orElse(met);
            return time - end <= trigger.within().orElse(Search.NEVER) ? Math.max(now, time) : Search.NEVER;
        }
    }

    /** When a condition is first met after a time. */
    static Finder of(Condition condition, double since, Supplier<Belief> view) {
        if (condition instanceof Condition.Wait wait) {
            return (now, horizon) -> Math.max(now, Ticks.round(since + wait.seconds()));
        }
        if (condition instanceof Condition.Level level) {
            return whileFlying(new Crossing(level, since, view));
        }
        return whileFlying((now, horizon) -> {
            try {
                return Math.max(now, Ticks.round(condition.find(view.get(), since, horizon)));
            } catch (MissionException never) {
                // A circular orbit has no apsis, though a later burn may give it one.
                return Search.NEVER;
            }
        });
    }

    /** The first time from now at which a function is no longer negative. */
    static double rise(UnivariateFunction function, Trajectory pace, double now, double horizon) {
        double soon = Math.min(horizon, now + GUARD);
        if (function.value(now) >= 0) {
            return now;
        }
        double root = function.value(soon) >= 0
                ? Search.root(function, now, soon)
                : new Search(pace, function).nth(1, Search.Sense.EITHER, now, horizon);
        return Math.max(now, Math.min(root == Search.NEVER ? root : horizon, Ticks.round(root)));
    }

    /** A gauge passes through a value. It may also jump across, as a belief does at a reading. */
    private static final class Crossing implements Finder {
        private final Condition.Level level;
        private final double since;
        private final Supplier<Belief> view;
        private @Nullable Belief last;
        private double expected = Search.NEVER;

        Crossing(Condition.Level level, double since, Supplier<Belief> view) {
            this.level = level;
            this.since = since;
            this.view = view;
        }

        @Override
        public double find(double now, double horizon) {
            Belief flights = view.get();
            Belief before = now > since + GUARD ? last : null;
            last = flights;
            if (expected <= now + Ticks.RESOLUTION) {
                return now;
            }
            double from = Math.max(now, since + GUARD);
            if (from > horizon) {
                return Search.NEVER;
            }
            double side = level.offset(before == null ? flights : before, from) > 0 ? -1 : 1;
            expected = rise(time -> side * level.offset(flights, time), flights.chaser(), from, horizon);
            return expected;
        }
    }
}
