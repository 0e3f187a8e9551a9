package org.vbar.cli.calculator;

import org.vbar.orbit.LaunchAzimuth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "azimuth",
        description = "The inertial launch headings from a latitude into an inclination.",
        footer = "  " + AzimuthKind.EXAMPLE)
final class AzimuthKind extends Kind {
    static final String EXAMPLE = "vbar transfer azimuth --latitude 28.6deg --inclination 51.6deg";

    @Option(
            names = "--latitude",
            order = 10,
            required = true,
            paramLabel = "ANGLE",
            converter = Read.Angle.class,
            description = "Of the launch site; negative is south.")
    double latitude;

    @Option(
            names = "--inclination",
            order = 11,
            required = true,
            paramLabel = "ANGLE",
            converter = Read.Tilt.class,
            description = "Of the orbit.")
    double inclination;

    @Override
    void answer(Answer answer) {
        Misuse.unless(Math.abs(latitude) < Math.PI / 2, "--latitude should be between -90 and 90 deg");
        LaunchAzimuth azimuth = LaunchAzimuth.of(latitude, inclination);
        answer.angle("Northbound", "northbound", azimuth.northbound(), "(clockwise from north)");
        answer.angle("Southbound", "southbound", azimuth.southbound(), "");
    }
}
