package org.vbar.environment;

import java.util.Arrays;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Environment.SpaceWeather;

/** The atmosphere model, and the mission times between which its space weather is known. */
public record Air(NRLMSISE00 model, double first, double last) {
    static Air of(SpaceWeather weather, Almanac almanac, AbsoluteDate epoch, SkyTrack sun, OneAxisEllipsoid earth) {
        if (weather instanceof SpaceWeather.Steady steady) {
            return new Air(
                    new NRLMSISE00(new Steady(steady.f107(), steady.ap()), sun, earth, almanac.utc()),
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY);
        }
        NRLMSISE00InputParameters history = almanac.spaceWeather(epoch);
        AbsoluteDate first = history.getMinDate().shiftedBy(Almanac.WEATHER_HISTORY);
        AbsoluteDate last = history.getMaxDate();
        return new Air(
                new NRLMSISE00(new Held(history, first, last.shiftedBy(-1.0)), sun, earth, almanac.utc()),
                first.durationFrom(epoch),
                last.durationFrom(epoch));
    }

    private interface Endless extends NRLMSISE00InputParameters {
        @Override
        default AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        default AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }
    }

    private record Steady(double flux, double ap) implements Endless {
        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return flux;
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return flux;
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            double[] history = new double[7];
            Arrays.fill(history, ap);
            return history;
        }
    }

    /** A history held at its ends, for the step that straddles one. The trajectory itself stops there. */
    private record Held(NRLMSISE00InputParameters history, AbsoluteDate first, AbsoluteDate last) implements Endless {
        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return history.getDailyFlux(within(date));
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return history.getAverageFlux(within(date));
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return history.getAp(within(date));
        }

        private AbsoluteDate within(AbsoluteDate date) {
            if (date.isBefore(first)) {
                return first;
            }
            return date.isAfter(last) ? last : date;
        }
    }
}
