package org.vbar.input.orbits;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.storage.BadInputException;
import org.vbar.units.Words;

/** SGP4's mean elements in TEME, from a TLE or an OMM. They mean something to SGP4 alone: see {@link FittedOrbit}. */
public final class ElementSet implements GivenOrbit {
    private static final double FRESH_DAYS = 3;
    private static final int SGP4_XP = 4;

    /** Cd A / m in m2/kg for a B* of one, by SGP4's reference density (Vallado, Fundamentals of Astrodynamics, 2.4). */
    private static final double BALLISTIC = 12.741621;

    /** A day's drift from drag, in metres, that is worth a warning. */
    private static final double NOTABLE_DRIFT = 100;

    /** What SGP4 needs, in radians and seconds. */
    record Mean(double meanMotion, double e, double i, double raan, double argp, double anomaly, double bStar) {}

    private final TLE tle;
    private final Almanac almanac;

    private ElementSet(TLE tle, Almanac almanac) {
        if (tle.getEphemerisType() == SGP4_XP) {
            throw new BadInputException("these are SGP4-XP elements (ephemeris type 4). Get the ordinary SGP4 set");
        }
        if (!(tle.getMeanMotion() > 0
                && tle.getE() >= 0
                && tle.getE() < 1
                && tle.getI() >= 0
                && tle.getI() <= Math.PI)) {
            throw new BadInputException(
                    "these elements are no orbit: check the mean motion, eccentricity and inclination");
        }
        this.tle = tle;
        this.almanac = almanac;
    }

    /** Refuses, with no place in its message, elements that SGP4 cannot use. */
    static ElementSet of(int type, AbsoluteDate epoch, Mean mean, FileContext context) {
        if (context.body() != CentralBody.EARTH) {
            throw new BadInputException("element sets describe orbits about the Earth only, and environment.body is "
                    + context.body().key() + ". Give a state or an ephemeris");
        }
        return new ElementSet(tle(type, epoch, mean, context.almanac()), context.almanac());
    }

    private static TLE tle(int type, AbsoluteDate epoch, Mean m, Almanac almanac) {
        return new TLE(
                0,
                'U',
                0,
                0,
                "",
                type,
                0,
                epoch,
                m.meanMotion,
                0,
                0,
                m.e,
                m.i,
                m.argp,
                m.raan,
                m.anomaly,
                0,
                m.bStar,
                almanac.utc());
    }

    /**
     * From the two lines of a TLE, which may follow a line with the name.
     *
     * @throws BadInputException with no place in its message
     */
    public static ElementSet parse(List<String> lines, FileContext context) {
        if (lines.size() < 2 || lines.size() > 3) {
            throw new BadInputException("should be the two lines of an element set, not " + lines.size());
        }
        return TwoLines.parse(lines.get(lines.size() - 2), lines.get(lines.size() - 1), "", context);
    }

    /** A warning for a vehicle that is given no drag, if the set's own drag term matters. */
    public Optional<String> droppedDrag() {
        Mean still = new Mean(
                tle.getMeanMotion(),
                tle.getE(),
                tle.getI(),
                tle.getRaan(),
                tle.getPerigeeArgument(),
                tle.getMeanAnomaly(),
                0);
        String effect;
        try {
            State without = new ElementSet(tle(0, epoch(), still, almanac), almanac)
                    .sgp4(epoch())
                    .at(Constants.JULIAN_DAY);
            double drift = sgp4(epoch()).at(Constants.JULIAN_DAY).position().distance(without.position());
            if (drift < NOTABLE_DRIFT) {
                return Optional.empty();
            }
            effect = "moves it " + Words.length(drift, NOTABLE_DRIFT) + " in a day";
        } catch (TrajectoryEndException e) {
            effect = "brings it down within a day";
        }
        return Optional.of("has no drag, though the element set's B* " + effect
                + ". B* is not flown: give mass and drag"
                + (tle.getBStar() > 0
                        ? ", for which it suggests Cd A / m = " + Words.number(BALLISTIC * tle.getBStar()) + " m2/kg"
                        : ""));
    }

    public AbsoluteDate epoch() {
        return tle.getDate();
    }

    /** A warning, if the set is too far from a date to be trusted there. */
    public Optional<String> staleness(AbsoluteDate date) {
        double days = date.durationFrom(epoch()) / Constants.JULIAN_DAY;
        if (Math.abs(days) <= FRESH_DAYS) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the element set of %s is %.1f days %s. In low orbit its error grows by kilometres a day: get a set"
                        + " nearer to %s",
                day(epoch()),
                Math.abs(days),
                days > 0 ? "old at the start of the mission" : "later than the start of the mission",
                day(date)));
    }

    /** SGP4's own path in EME2000, with time counted from a mission's epoch and a mass of 1 kg. */
    public Trajectory sgp4(AbsoluteDate missionEpoch) {
        Frame teme = almanac.frame(FrameName.TEME);
        TLEPropagator propagator;
        try {
            propagator = TLEPropagator.selectExtrapolator(tle, teme);
        } catch (OrekitException e) {
            throw decayed(0, epoch());
        }
        return time -> {
            AbsoluteDate date = missionEpoch.shiftedBy(time);
            PVCoordinates pv;
            try {
                pv = propagator.getPVCoordinates(date);
            } catch (OrekitException e) {
                throw decayed(time, date);
            }
            if (!(pv.getPosition().getNorm() > CentralBody.EARTH.radius()
                    && pv.getVelocity().getNorm() > 0)) {
                throw decayed(time, date);
            }
            pv = teme.getKinematicTransformTo(almanac.eme2000(), date).transformOnlyPV(pv);
            return new State(time, pv.getPosition(), pv.getVelocity(), 1, CentralBody.EARTH);
        };
    }

    private TrajectoryEndException decayed(double time, AbsoluteDate date) {
        return new TrajectoryEndException(
                TrajectoryEndException.Reason.REENTRY,
                time,
                "by the element set of " + day(epoch()) + " the object is inside the Earth on " + day(date)
                        + ". Get a set nearer to the mission's date, or change the scenario's epoch");
    }

    private String day(AbsoluteDate date) {
        return date.getComponents(almanac.utc()).getDate().toString();
    }
}
