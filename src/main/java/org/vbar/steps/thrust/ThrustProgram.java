package org.vbar.steps.thrust;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.vbar.environment.Sunlight;
import org.vbar.events.Ticks;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Search;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;

/**
 * A draft as it is flown, piece by piece. The chaser may run early or late against the draft's clock, which is
 * therefore set by its longitude before each piece.
 */
final class ThrustProgram {
    /** The clock is set at least once in this many revolutions. */
    private static final double MOST_TURNS = 4;

    private final GuidanceModel model;
    private final ThrustDraft draft;
    private final List<ThrustArc> arcs;
    private final UnivariateFunction clock;
    private final UnivariateFunction longitudes;
    private final double end;
    private int arc;
    /** Whether the arc in hand has begun, so that setting the clock cannot put it off or change a pulse's length. */
    private boolean begun;

    private double late;
    private double set;

    /** A coast or a thrust up to a time. */
    record Piece(Optional<Thrust> thrust, double until) {}

    /** For one flight of a draft whose thrust and path agree. */
    ThrustProgram(GuidanceModel model, ThrustDraft draft, ThrustObjective objective) {
        this.model = model;
        this.draft = draft;
        arcs = objective == ThrustObjective.GENTLEST ? ThrustArc.throttled(draft) : ThrustArc.onAndOff(draft);
        double[] times = IntStream.range(0, draft.nodes())
                .mapToDouble(node -> draft.elements(node).time())
                .toArray();
        double[] angles = IntStream.range(0, draft.nodes())
                .mapToDouble(draft.grid()::longitude)
                .toArray();
        clock = new SplineInterpolator().interpolate(angles, times);
        longitudes = new LinearInterpolator().interpolate(times, angles);
        end = times[times.length - 1];
        set = times[0];
    }

    /** The chaser's longitude, counted on through the laps of the draft. */
    double longitude(State chaser) {
        double time = Math.max(draft.elements(0).time(), Math.min(end, chaser.time() - late));
        return draft.grid().model().longitude(chaser, longitudes.value(time));
    }

    /** What the model leaves out: by how much a flight on the full dynamics ends off the draft's own end. */
    Equinoctial defect(State start) {
        State state = start;
        while (state.time() < Ticks.round(end + late)) {
            Piece piece = next(state, Double.POSITIVE_INFINITY);
            state = path(state, piece.thrust()).at(piece.until());
        }
        GaussModel gauss = draft.grid().model();
        Equinoctial reached =
                new LongitudeGrid(gauss, longitude(state), draft.grid().last(), 0).coast(gauss.elements(state));
        return reached.minus(draft.elements(draft.nodes()));
    }

    /** The piece that follows a state, up to a time at most. */
    Piece next(State chaser, double most) {
        double now = chaser.time();
        double longest = MOST_TURNS * chaser.period();
        while (arc < arcs.size() && Ticks.round(arcs.get(arc).end() + late) <= now) {
            arc++;
            begun = false;
        }
        boolean due = arc < arcs.size() && (begun || Ticks.round(arcs.get(arc).start() + late) <= now);
        double longitude = longitude(chaser);
        if (now - set >= longest / 2
                && longitude > draft.grid().longitude(0)
                && longitude < draft.grid().last()
                && (!due || arcs.get(arc).end() + late - now > longest / 4)) {
            late = now - clock.value(longitude);
            set = now;
        }
        double until = Math.min(most, now + longest);
        if (!due) {
            double next = arc < arcs.size()
                    ? arcs.get(arc).start()
                    : now < Ticks.round(end + late) ? end : Double.POSITIVE_INFINITY;
            return new Piece(Optional.empty(), after(now, Math.min(until, next + late)));
        }
        begun = true;
        ThrustArc flown = arcs.get(arc);
        double offset = late;
        until = after(now, Math.min(until, flown.end() + late));
        Optional<Thrust> thrust = Optional.of(draft.propulsion()
                .thrust(chaser, until, time -> flown.acceleration().apply(time - offset)));
        Sunlight sunlight = draft.propulsion().sunlight().orElse(null);
        if (sunlight == null) {
            return new Piece(thrust, until);
        }
        Optional<Thrust> allowed =
                sunlight.margin(Kepler.propagate(chaser, Thrusting.PAST_THE_EDGE)) > 0 ? thrust : Optional.empty();
        Trajectory ahead = path(chaser, allowed);
        double edge = new Search(ahead, time -> sunlight.margin(ahead.at(time)))
                .nth(1, Search.Sense.EITHER, now + Thrusting.PAST_THE_EDGE, until);
        return new Piece(allowed, after(now, Math.min(until, edge)));
    }

    private Trajectory path(State from, Optional<Thrust> thrust) {
        return thrust.map(on -> model.propagator().thrust(from, model.chaser(), on))
                .orElseGet(() -> model.propagator().coast(from, model.chaser()));
    }

    private static double after(double now, double time) {
        return Ticks.round(Math.max(time, now + Ticks.RESOLUTION));
    }
}
