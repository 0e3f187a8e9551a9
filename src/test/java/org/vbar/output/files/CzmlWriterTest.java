package org.vbar.output.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.State;
import org.vbar.output.RunFiles;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class CzmlWriterTest {
    /** Two impulses a moment apart, which leave an eccentric orbit, and one far out on it. */
    private static final String PLAN = Flights.POINT_MASS + """
    plan:
      - {name: Up, type: dv, at: {met: 601.2345678 s}, dv: {along: 2 km/s}}
      - {name: Aside, type: dv, at: {wait: 0.004 s}, dv: {cross: 300 m/s}}
      - {name: Trim, type: dv, at: {wait: 2 h}, dv: {radial: 50 m/s}}
    end: {met: 7 h}
    output: {interval: 17 s}
    """;

    private static final double MILLIARCSECOND = Math.PI / 648e6;

    /** The frame bias, to first order: IERS Conventions (2010), chapter 5. */
    private static final Vector3D BIAS = new Vector3D(MILLIARCSECOND, new Vector3D(6.8192, -16.617, -14.6));

    private static FlightRecord fly(String plan, String... settings) {
        return Flights.fly(Flights.scenario(plan, settings), PropagatorKind.FAST);
    }

    private static JsonNode packets(FlightRecord flight) throws IOException {
        StringWriter text = new StringWriter();
        RunFiles.of(flight, List.of()).get("flight.czml").writeTo(text);
        return new ObjectMapper().readTree(text.toString());
    }

    private static double since(String epoch, String time) {
        return Duration.between(Instant.parse(epoch), Instant.parse(time)).toNanos() / 1e9;
    }

    /** As Cesium reads it: the last interval that has begun, and a polynomial through the nearest of its samples. */
    private static Vector3D position(JsonNode packet, double time) {
        JsonNode interval = packet.at("/position/0");
        for (JsonNode one : packet.get("position")) {
            if (since(one.get("epoch").asText(), one.get("interval").asText().split("/", -1)[0]) <= time) {
                interval = one;
            }
        }
        assertThat(interval.get("referenceFrame").asText()).isEqualTo("INERTIAL");
        double[] samples = new ObjectMapper().convertValue(interval.get("cartesian"), double[].class);
        int count = interval.get("interpolationDegree").asInt() + 1;
        int earlier = (int) IntStream.range(0, samples.length / 4)
                .filter(i -> samples[4 * i] < time)
                .count();
        int first = Math.max(0, Math.min(earlier - count / 2, samples.length / 4 - count));
        HermiteInterpolator polynomial = new HermiteInterpolator();
        for (int i = first; i < first + count; i++) {
            polynomial.addSamplePoint(samples[4 * i] - time, Arrays.copyOfRange(samples, 4 * i + 1, 4 * i + 4));
        }
        return new Vector3D(polynomial.value(0));
    }

    private static Vector3D icrf(State state) {
        return state.position().add(BIAS.crossProduct(state.position()));
    }

    @Test
    void itGivesEveryRowOfTheTrajectoryInTheIcrfEvenBesideABurn() throws IOException {
        FlightRecord flight = fly(PLAN, "target.state.keplerian.i=116 deg");
        JsonNode packets = packets(flight);

        assertThat(packets)
                .extracting(packet -> packet.get("id").asText())
                .containsExactly("document", "chaser", "target");
        assertThat(packets.at("/0/version").asText()).isEqualTo("1.0");
        assertThat(packets.at("/0/clock/interval").asText())
                .isEqualTo("2026-03-01T00:00:00.000000Z/2026-03-01T07:00:00.000000Z");
        assertThat(packets.at("/1/position")).hasSize(4);
        for (FlightRecord.Sample row : flight.samples()) {
            assertThat(position(packets.get(1), row.time()).distance(icrf(row.chaser())))
                    .isCloseTo(0, within(0.01));
            assertThat(position(packets.get(2), row.time()).distance(icrf(row.target())))
                    .isCloseTo(0, within(0.01));
        }
    }

    @Test
    void namesAreOnlyWhereCesiumShowsPlainText() throws IOException {
        String name = "<b>\"Союз\"</b>";
        JsonNode packets = packets(fly(Flights.POINT_MASS + "end: {met: 0 s}\n", "chaser.name='" + name + "'"));

        assertThat(packets.at("/1/name").asText()).isEqualTo(name);
        assertThat(packets.at("/1/label/text").asText()).isEqualTo(name);
        assertThat(packets.findValues("description")).isEmpty();
        assertThat(packets.at("/1/position/0/cartesian")).hasSize(4);
    }

    @Test
    void aFlightAboutTheMoonHasNoneSinceCesiumWouldPutItInsideTheEarth() {
        FlightRecord flight = fly(
                Flights.POINT_MASS + "end: {met: 1 min}\n",
                "environment={body: moon}",
                "target.state.keplerian.a=1850 km");

        assertThat(RunFiles.of(flight, List.of())).containsKey("chaser.oem").doesNotContainKey("flight.czml");
    }
}
