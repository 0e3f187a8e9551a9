package org.vbar.cli.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.testing.Cli;
import picocli.CommandLine;

class TransferCommandTest {
    /**
     * The inputs of Curtis, Orbital Mechanics for Engineering Students, chapters 5 to 7, and of Vallado's example 6-14,
     * with answers recomputed outside this program. Those take mu as 398600 km3/s2, which agrees with ours to five
     * digits, and the Earth's radius as 6378 km, so heights are given here as radii.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        circularize --body moon --radii --from 1838km | period_s=7070.922 speed_mps=1633.237
        --body moon circularize --from 100.6km | period_s=7070.922
        circularize --radii --from 5000x15000km --at apogee | dv_mps=1509.84
        hohmann --radii --from 6578km --to 42241km | dv1_mps=2455.88 dv2_mps=1477.20 duration_s=1.898e4
        hohmann --radii --from 6858x7178km --at perigee --to 22378km | dv1_mps=1722.52 dv2_mps=1329.68
        hohmann --radii --from 11378km --speed 10km/s --to 6878km | dv1_mps=-4862.18 dv2_mps=-886.61 duration_s=4339.5 target_travel_deg=275.2 lead_angle_deg=-95.2
        bielliptic --radii --from 7000km --via 210000km --to 105000km | dv1_mps=2952.14 dv2_mps=774.96 dv3_mps=-301.42 duration_s=488868 hohmann_dv_mps=4046.33 hohmann_duration_s=65942
        phasing --radii --from 6800x13600km --at perigee --ahead 90deg | period_s=8756.3 total_dv_mps=497.02
        phasing --from geo --ahead -12deg --revs 3 | period_s=87121 total_dv_mps=22.525
        phasing --from 400km --ahead 30deg --revs 10 | dv1_mps=-21.481 perigee_km=324.58
        plane --radii --from 6678km --angle 3deg | dv_mps=404.48
        plane --radii --from 6678km --inclination 28deg --to-inclination 25deg | dv_mps=404.48 argument_of_latitude_deg=0.000
        catchup --radii --from 6571km --to 6721km | first_order_gain_deg=12.05 gain_deg=12.40
        azimuth --latitude 28.6deg --inclination 51.6deg | northbound_deg=45.03 southbound_deg=134.97
        spiral --radii --from 6678km --to 42164km --thrust 2.5N --mass 1000kg --isp 10000s | total_dv_mps=4651.17 propellant_kg=46.32 duration_s=1.817e6
        spiral --radii --from 7000km --to 42166km --angle 28.5deg --acceleration 3.5e-4m/s2 | total_dv_mps=5783.8 duration_s=1.6525e7
        impulse --from 400km --dv along=1m/s | semi_major_axis_change_km=1.76835
        impulse --from 400km --dv along=-0.1m/s | drift_km=1.666
        cw --target 400km --from along=-1km --time 2776.812s | dv1_radial_mps=-0.28284 dv2_radial_mps=-0.28284
        cw --mean-motion 0.00115697rad/s --from radial=20km,along=20km,cross=20km --from-velocity radial=-20m/s,along=20m/s,cross=-5m/s --time 8h | dv1_radial_mps=29.3575 dv1_along_mps=-66.7512 dv1_cross_mps=13.0297 dv2_radial_mps=25.8208 dv2_along_mps=0.4724 dv2_cross_mps=24.4930
        cw --target 590km --from radial=-70.93306m,along=20.35659m,cross=-11.16956m --time 5min | departure_velocity_radial_mps=0.27419 departure_velocity_along_mps=0.01347 departure_velocity_cross_mps=0.03591
        lambert --from 5000,10000,2100km --to -14600,2500,7000km --time 1h | solutions/0/departure_velocity_mps/0=-5992.5 solutions/0/departure_velocity_mps/1=1925.4 solutions/0/departure_velocity_mps/2=3245.6
        lambert --from 6778137,0,0m --to 0,-943334.345,6712172.637m --time 1388.406s --retrograde | solutions/0/departure_velocity_mps/1=-1067.257 solutions/0/inclination_deg=98.000
        lambert --from 6678.137,0,0km --to -6778.137,0,0km --time 2746.143s --from-velocity 0,0,7725.760229m/s --to-velocity 0,0,-7668.558173m/s | solutions/0/dv1_mps=28.654 solutions/0/dv2_mps=28.547
        """)
    void matchesTheTextbooks(String question, String answers) {
        JsonNode json = json(question);

        for (String answer : answers.split(" ", -1)) {
            String[] pair = answer.split("=", -1);
            BigDecimal expected = new BigDecimal(pair[1]);
            double tolerance = Math.max(expected.ulp().doubleValue() / 2, 1e-5 * Math.abs(expected.doubleValue()));
            assertThat(json.requiredAt("/" + pair[0]).doubleValue())
                    .as(pair[0])
                    .isCloseTo(expected.doubleValue(), within(tolerance));
        }
    }

    /** The published thresholds are 11.94, for an apogee at infinity, and 15.58, for one just beyond the target. */
    @ParameterizedTest
    @CsvSource({"11.93, 1e7, hohmann", "11.95, 1e7, bielliptic", "15.57, 15.571, hohmann", "15.59, 15.591, bielliptic"})
    void biellipticWinsBeyondThePublishedRatios(double ratio, double via, String cheaper) {
        JsonNode json = json("bielliptic --radii --from 7000km --via " + 7000 * via + "km --to " + 7000 * ratio + "km");

        assertThat(json.get("cheaper").asText()).isEqualTo(cheaper);
    }

    /** By the spherical law of cosines, two polar orbits cross at the poles, at the angle between their nodes. */
    @Test
    void polarOrbitsChangeTheirNodeOverThePole() {
        JsonNode json = json("plane --from 500km --inclination 90deg --raan-change 10deg");

        assertThat(json.get("angle_deg").doubleValue()).isCloseTo(10, within(1e-9));
        assertThat(json.get("argument_of_latitude_deg").doubleValue()).isCloseTo(90, within(1e-9));
    }

    @Test
    void anExtraLapTakesOnePeriodOffTheFlight() {
        double plain = json("phasing --from 400km --ahead 30deg --revs 50")
                .get("duration_s")
                .doubleValue();
        double lapped = json("phasing --from 400km --ahead 390deg --revs 50")
                .get("duration_s")
                .doubleValue();

        assertThat(plain - lapped).isCloseTo(5553.624, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2 | hohmann --from 200 --to geo | needs a unit of length
        2 | hohmann --from 200x400km --to geo | add --at perigee or --at apogee
        2 | hohmann --from 200km --to 300x400km | should be one height
        2 | hohmann --from 200km --to geo --mass 1t | --mass and --isp go together
        2 | hohmann --from -7000km --to geo | Earth's centre
        2 | hohmann --body moon --from 100km --to geo | geo is an orbit about the Earth
        2 | hohmann --body mars --from 100km --to 200km | should be earth or moon
        0 | impulse --body moon --from 100km --dv along=-50m/s | the new perigee is inside the Moon
        1 | phasing --body moon --from 100km --ahead 30deg | under 10 km
        2 | plane --from 200km --inclination 3deg | give either --angle
        2 | impulse --from 200km --dv up=1m/s | radial, along or cross
        2 | lambert --from 1,2km --to 1,2,3km --time 1h | x,y,z
        2 | phasing --from 400km --ahead 1deg --revs 0 | 1 or more
        1 | phasing --from 400km --ahead 30deg | Take at least 3 revolutions
        1 | phasing --from 400km --speed 12km/s --ahead 30deg | escapes
        1 | catchup --from 400km --to 400km | neither gains
        1 | azimuth --latitude 28.6deg --inclination 20deg | from 28.60 to 151.40 deg
        1 | spiral --from 400km --to geo --angle 120deg | 114.6 deg
        1 | cw --target 400km --from along=-1km,cross=100m --time 2776.812s | out of plane
        0 | cw --target 400km --from along=-1km,cross=100m --time 2771.258s | near one at which no transfer exists
        0 | impulse --from 400km --dv along=-200m/s | the new perigee is inside the Earth
        0 | lambert --from 7000,0,0km --to -7000,500,0km --time 15min | lowest point on the transfer orbit is inside
        """)
    void troubleIsExplained(int status, String question, String explanation) {
        Cli outcome = run(question);

        assertThat(outcome.err()).contains(explanation);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out().isEmpty()).isEqualTo(status != 0);
    }

    @Test
    void everyKindsExampleRuns() {
        assertThat(new CommandLine(new TransferCommand()).getSubcommands().keySet())
                .allSatisfy(kind -> {
                    String help = run(kind + " --help").out();
                    Cli outcome = run(help.substring(help.lastIndexOf("vbar transfer ") + "vbar transfer ".length())
                            .strip());

                    assertThat(outcome.err()).isEmpty();
                    assertThat(outcome.out()).containsPattern("\\d (m/s|deg)");
                });
    }

    private static JsonNode json(String question) {
        Cli outcome = run(question + " --json");
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.json();
    }

    private static Cli run(String question) {
        return Cli.run((Object[]) ("transfer " + question).split(" ", -1));
    }
}
