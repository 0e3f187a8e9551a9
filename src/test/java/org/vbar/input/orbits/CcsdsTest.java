package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vbar.input.orbits.Samples.EPOCH;
import static org.vbar.input.orbits.Samples.OEM;
import static org.vbar.input.orbits.Samples.OMM_KVN;
import static org.vbar.input.orbits.Samples.OMM_XML;
import static org.vbar.input.orbits.Samples.OPM;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What real CCSDS files hold beside the plain case. */
class CcsdsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Vector3D start(String text, @Nullable String object) {
        GivenOrbit orbit = Samples.read(folder, text, object, warnings);
        if (orbit instanceof Ephemeris table) {
            return table.trajectory(1).at(table.start()).position();
        }
        return (orbit instanceof ElementSet set ? set.sgp4(EPOCH).at(0) : ((StateVector) orbit).state()).position();
    }

    private void assertSame(String plain, String... others) {
        for (String other : others) {
            assertThat(start(other, null)).as(other).isEqualTo(start(plain, null));
        }
    }

    @Test
    void partsThatAreNotUsedCannotRefuseAFile() {
        assertSame(
                OMM_KVN,
                OMM_KVN.replaceAll("(?m)^(CREATION|ORIG|OBJECT|EPHEM|CLASS|NORAD|ELEMENT_|REV_|MEAN_MOTION_).*\n", ""),
                OMM_KVN + "CX_X = none\nUSER_DEFINED_NOTE = see [ref]\nRMS = 0.2\n",
                OMM_XML.replaceAll("<(/?)(\\w)", "<$1ndm:$2")
                        .replace("xmlns:xsi", "xmlns:ndm=\"urn:ccsds:schema:ndmxml\" xmlns:xsi"));
        assertSame(
                OPM,
                OPM.replace("COV_REF", "SEMI_MAJOR_AXIS = ? [furlong]\nINCLINATION = 3\nMASS =\nCOV_REF"),
                OPM.replace("FERRY", "FERRY [2]"));
        assertSame(
                OEM,
                OEM.replace("META_STOP", "INTERPOLATION = SPLINE\nMETA_STOP")
                        + "COVARIANCE_START\nEPOCH = later\n1 2 3\nCOVARIANCE_STOP\n");
        assertThat(warnings).isEmpty();
    }

    @Test
    void stopTimeMayCoverALaterCovariance() {
        String later = OEM.replace("STOP_TIME = 2026-05-16T14:48", "STOP_TIME = 2026-05-16T16:00");
        assertThat(((Ephemeris) Samples.read(
                                folder, later + "COVARIANCE_START\nEPOCH = 2026-05-16T16:00:00\n1\nCOVARIANCE_STOP\n"))
                        .stop())
                .isEqualTo(2880);
        assertThatThrownBy(() -> start(later, null)).hasMessageContaining("cut off");
    }

    @Test
    void aNumberIsADateOnlyWhereTheTimeSystemCounts() {
        String counted = OPM.replace("2026-05-16T14:10:00", "600");
        assertThat(((StateVector) Samples.read(folder, counted.replace("= UTC", "= MET")))
                        .state()
                        .time())
                .isEqualTo(600);
        for (String text : List.of(
                counted,
                OMM_KVN.replace("2026-05-16T14:02:50.573184", "26136.58530756"),
                OEM.replace("\n2026-05-16T14:08:00.000", "\n480"),
                OEM.replace("START_TIME = 2026-05-16T14:00:00.000", "START_TIME = 0"))) {
            assertThatThrownBy(() -> start(text, null)).hasMessageContaining("A number is a date only where");
        }
    }

    @Test
    void aMisspeltKeyThatMattersIsNotPassedOver() {
        assertThatThrownBy(() ->
                        start(OEM.replace("META_STOP", "USABLE_START_TIME = 2026-05-16T14:04:00\nMETA_STOP"), null))
                .hasMessageContaining("Did you mean USEABLE_START_TIME?");
    }

    @Test
    void anObjectIsChosenAmongMessagesAndAmongSegments() {
        String mixed = OPM + OMM_KVN + OEM;
        assertThat(start(mixed, "ferry")).isEqualTo(start(OPM, null));
        assertThat(start(mixed, "2026-002A")).isEqualTo(start(OEM, null));
        String two = OEM.replaceFirst("STATION", "TUG").replaceFirst("2026-002A", "2026-003A");
        assertThat(((Ephemeris) Samples.read(folder, two, "station", warnings)).start())
                .isEqualTo(Samples.BURN_TIME);
        assertThatThrownBy(() -> start(two, null)).hasMessageContaining("TUG = 2026-003A, STATION = 2026-002A");
    }

    @Test
    void aSegmentAboutAnotherBodyIsLeftOutWithAWarning() {
        assertThat(((Ephemeris) Samples.read(folder, OEM.replaceFirst("Earth", "Moon"), null, warnings)).start())
                .isEqualTo(Samples.BURN_TIME);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("1 of 2 segments are left out", "orbit.txt:7: the centre is \"MOON\"");
    }
}
