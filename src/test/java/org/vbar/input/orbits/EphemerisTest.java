package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.input.orbits.Samples.BURN_TIME;
import static org.vbar.input.orbits.Samples.OEM;
import static org.vbar.input.orbits.Samples.OPM;

import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.storage.BadInputException;

class EphemerisTest {
    @TempDir
    Path folder;

    private Trajectory follow(String text) {
        return ((Ephemeris) Samples.read(folder, text)).trajectory(1);
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> Samples.read(folder, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static String asXml(String kvn) {
        String body = kvn.substring(kvn.indexOf("META_START"))
                .replaceAll("COMMENT (.*)", "<COMMENT>$1</COMMENT>")
                .replaceAll("(\\w+) = (.*)", "<$1>$2</$1>")
                .replaceAll(
                        "(?m)^(2026\\S+) (\\S+) (\\S+) (\\S+) (\\S+) (\\S+) (\\S+)",
                        "<stateVector><EPOCH>$1</EPOCH><X>$2</X><Y>$3</Y><Z>$4</Z><X_DOT>$5</X_DOT><Y_DOT>$6</Y_DOT><Z_DOT>$7</Z_DOT></stateVector>")
                .replaceFirst("META_START", "<segment><metadata>")
                .replace("META_START", "</data></segment><segment><metadata>")
                .replace("META_STOP", "</metadata><data>");
        return "<oem id=\"CCSDS_OEM_VERS\" version=\"2.0\"><header><CREATION_DATE>2026-05-16T00:00:00</CREATION_DATE>"
                + "<ORIGINATOR>SAMPLE</ORIGINATOR></header><body>" + body + "</data></segment></body></oem>";
    }

    private static String opmAsXml() {
        return OPM.replaceAll("COMMENT.*", "")
                        .replace("CCSDS_OPM_VERS = 2.0", "")
                        .replaceAll("(\\w+) = (\\S+).*", "<$1>$2</$1>")
                        .replace(
                                "<CREATION_DATE>", "<opm id=\"CCSDS_OPM_VERS\" version=\"2.0\"><header><CREATION_DATE>")
                        .replace("<OBJECT_NAME>", "</header><body><segment><metadata><OBJECT_NAME>")
                        .replace("<EPOCH>", "</metadata><data><stateVector><EPOCH>")
                        .replace("<COV_REF_FRAME>", "</stateVector><covarianceMatrix><COV_REF_FRAME>")
                + "</covarianceMatrix></data></segment></body></opm>";
    }

    /** Against the closed form. Interpolating across the 77 m/s burn would be kilometres off. */
    @Test
    void nothingIsInterpolatedAcrossABurn() {
        String repeatedTime = OEM.replaceAll("(?s)\nMETA_START((?!META_START).)*motion(?!.*META_START)", "")
                .replace("STOP_TIME = 2026-05-16T14:24", "STOP_TIME = 2026-05-16T14:48");
        String likeNasasXml = "<?xml version=\"1.0\"?>\n<ndm>"
                + asXml(OEM)
                        .replace("<X>", "<X units=\"km\">")
                        .replace("<data>", "<data><COMMENT/>")
                        .replaceAll("2026-05-16(T[\\d:.]+)", "2026-136$1Z")
                + "</ndm>";
        String withCovariance = OEM
                + "COVARIANCE_START\nEPOCH = 2026-05-16T14:30:00\nCOV_REF_FRAME = RTN\n1\n0 1\n0 0 1\n0 0 0 1\n0 0 0 0 1\n0 0 0 0 0 1\nCOVARIANCE_STOP";
        for (String form : List.of(OEM, OEM.strip(), asXml(OEM), likeNasasXml, withCovariance, repeatedTime)) {
            Trajectory followed = follow(form);
            for (double time = 0; time <= 2 * BURN_TIME; time += 20) {
                assertThat(followed.at(time)
                                .position()
                                .distance(Samples.circle(time).position()))
                        .isLessThan(0.01);
                assertThat(followed.at(time)
                                .velocity()
                                .distance(Samples.circle(time).velocity()))
                        .isLessThan(2e-4);
            }
        }
    }

    /** In 2026 GPS time is 18 s ahead of UTC. */
    @Test
    void theTimeSystemAndTheFrameAreHonoured() {
        Vector3D position = Samples.circle(240).position();
        assertThat(follow(OEM.replace("= UTC", "= GPS")).at(240 - 18).position().distance(position))
                .isLessThan(1e-6);
        // The frame bias between ICRF and EME2000 is 23 milliarcseconds, or under 0.8 m here.
        assertThat(follow(OEM.replace("EME2000", "ICRF")).at(240).position().distance(position))
                .isBetween(0.1, 0.8);
    }

    @Test
    void aMissionThatOutrunsTheEphemerisIsToldSo() {
        assertThatThrownBy(() -> follow(OEM).at(3000))
                .isInstanceOfSatisfying(
                        TrajectoryEndException.class, e -> assertThat(e.time()).isEqualTo(2880))
                .hasMessageContaining(
                        "covers 2026-05-16T14:00:00Z to 2026-05-16T14:48:00Z, but the mission needs 2026-05-16T14:50:00Z");
        String gap = OEM.replace(
                "STOP_TIME = 2026-05-16T14:48",
                "USEABLE_START_TIME = 2026-05-16T14:28:00\nSTOP_TIME = 2026-05-16T14:48");
        assertThatThrownBy(() -> follow(gap).at(1500))
                .hasMessageContaining("has a gap from 2026-05-16T14:24:00Z to 2026-05-16T14:28:00Z");
    }

    @Test
    void aDamagedEphemerisIsRefused() {
        for (int cut : new int[] {5, 40, OEM.length() - OEM.lastIndexOf("\n2026") - 1}) {
            assertRefused(OEM.substring(0, OEM.length() - cut), "cut off");
        }
        assertRefused(asXml(OEM).substring(0, 900), "cut off");
        String exponents = OEM.replaceAll("(\\.\\d{12})", "$1e+00");
        assertRefused(exponents.substring(0, exponents.length() - 5), "cut off");
        assertRefused(
                OEM.replace("Earth", "Moon"),
                "orbit.txt:7: the centre is \"MOON\", but the scenario's is the Earth. Set environment.body to moon");
        assertRefused(OEM.replace("EME2000", "B1950"), "orbit.txt:8: the frame \"B1950\" is not known");
        assertRefused(
                OEM.replace("\n2026-05-16T14:08", "\n2026-05-16T14:02"),
                "orbit.txt:16: the state at 2026-05-16T14:02:00 is earlier");
        assertRefused(OEM.replace("6778.137000000000", "6.778137"), "inside the Earth");
        assertRefused(OEM.replace("6778.137000000000", "NaN"), "not a finite");
    }

    /** At the sample's state, radial is y, along is z and cross is x. CCSDS takes RTN as a plain turn of the axes. */
    @Test
    void anOpmGivesItsStateAndItsCovarianceInEme2000() {
        StateVector opm = (StateVector) Samples.read(folder, OPM);
        assertThat(opm.state().time()).isEqualTo(600);
        assertThat(opm.state().position().distance(new Vector3D(0, 6778137, 0))).isLessThan(1e-6);
        RealMatrix covariance = opm.covariance().orElseThrow();
        double[] sigmas = {30, 10, 100, 0.3, 0.1, 0.2};
        for (int i = 0; i < 6; i++) {
            assertThat(Math.sqrt(covariance.getEntry(i, i))).isCloseTo(sigmas[i], within(1e-9));
        }
        assertThat(Samples.read(folder, opmAsXml())).isEqualTo(opm);
        assertThat(((StateVector) Samples.read(folder, OPM.replace("CY_X = 0", "CY_X = 1")))
                        .flaw()
                        .orElseThrow())
                .contains("orbit.txt:18: this is no covariance");
        assertRefused(OPM.substring(0, OPM.indexOf("Y_DOT")), "cut off");
        assertRefused(OPM.replace("X = 0 [km]", "X = 0 [km]\nX = 1 [km]"), "orbit.txt:11: X is given twice");
    }
}
