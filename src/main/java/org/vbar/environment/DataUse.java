package org.vbar.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.CentralBody;
import org.vbar.units.Words;

/**
 * What a flight takes from the almanac.
 *
 * @param warnings whose words do not depend on the flight's length
 */
public record DataUse(List<UsedFile> sources, List<String> warnings) {

    /** For a flight under some forces between two dates. */
    public static DataUse of(Almanac almanac, Environment environment, AbsoluteDate from, AbsoluteDate to) {
        DataUse use = new DataUse(new ArrayList<>(), new ArrayList<>());
        use.addGravity(almanac, environment);
        environment.atmosphere().ifPresent(weather -> use.addWeather(almanac, weather, from, to));
        if (environment.body() == CentralBody.EARTH) {
            use.addOrientation(almanac, from, to);
        }
        if (environment.sun() || environment.companion() || environment.solarPressure()) {
            use.addSky(almanac, from, to);
        }
        almanac.folder().flatMap(DataFolder::strays).ifPresent(use.warnings::add);
        return new DataUse(List.copyOf(use.sources), List.copyOf(use.warnings));
    }

    private void addGravity(Almanac almanac, Environment environment) {
        GravityField field = almanac.field(environment.body());
        sources.add(
                environment.degree() < 2
                        ? new UsedFile("gravity", UsedFile.BUILT_IN, "a point mass")
                        : new UsedFile(
                                "gravity",
                                field.file(),
                                field.model() + " to degree " + environment.degree() + ", order "
                                        + environment.order()));
    }

    private void addWeather(Almanac almanac, Environment.SpaceWeather weather, AbsoluteDate from, AbsoluteDate to) {
        if (weather instanceof Environment.SpaceWeather.Steady steady) {
            sources.add(new UsedFile(
                    "weather",
                    UsedFile.BUILT_IN,
                    "steady F10.7 = " + Words.number(steady.f107()) + ", Ap = " + Words.number(steady.ap())));
        } else {
            almanac.weatherOn(from).ifPresent(history -> {
                sources.addAll(history.sources(from, to));
                warnings.addAll(history.warnings(from, to));
            });
        }
    }

    private void addOrientation(Almanac almanac, AbsoluteDate from, AbsoluteDate to) {
        Optional<EarthOrientation> orientation = almanac.folder().map(DataFolder::orientation);
        sources.addAll(orientation
                .map(known -> known.sources(from, to))
                .filter(files -> !files.isEmpty())
                .orElse(List.of(new UsedFile(
                        "earth_orientation", UsedFile.BUILT_IN, "UT1 taken for UTC, and no polar motion"))));
        orientation.ifPresent(known -> warnings.addAll(known.warnings(from, to)));
    }

    private void addSky(Almanac almanac, AbsoluteDate from, AbsoluteDate to) {
        Optional<PlanetFiles> planets = almanac.folder().map(DataFolder::planets);
        List<String> files = planets.map(PlanetFiles::names).orElse(List.of());
        long ends = planets.map(
                        known -> Stream.of(from, to).filter(known::covers).count())
                .orElse(0L);
        if (ends > 0) {
            files.forEach(file -> sources.add(new UsedFile("sun_and_moon", file, "planetary ephemeris")));
        }
        if (ends < 2) {
            sources.add(new UsedFile("sun_and_moon", UsedFile.BUILT_IN, "analytical series"));
            if (!files.isEmpty()) {
                warnings.add(
                        Words.some(files)
                                + ": the flight goes outside the dates of the planetary ephemeris, where the Sun and the Moon come from the built-in series");
            }
        }
    }
}
