package org.vbar.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.CentralBody;
import org.vbar.testing.OutsideData;

class AlmanacTest {
    private static final Almanac ALMANAC = Almanac.builtIn();
    private static final AbsoluteDate DATE = utc("2026-03-01T00:00:00");

    private static AbsoluteDate utc(String text) {
        return new AbsoluteDate(text, ALMANAC.utc());
    }

    private static Vector3D ofDate(Vector3D v, AbsoluteDate date) {
        return ALMANAC.eme2000()
                .getStaticTransformTo(ALMANAC.frame(FrameName.TOD), date)
                .transformVector(v);
    }

    @Test
    void lastMinuteOf2016HasALeapSecond() {
        assertThat(utc("2017-01-01T00:00:00").durationFrom(utc("2016-12-31T23:59:59")))
                .isEqualTo(2);
        assertThat(ALMANAC.utc().offsetFromTAI(DATE).toDouble()).isEqualTo(-37);
    }

    /** USNO: TAI - UTC = 4.3131700 s + (MJD - 39126) x 0.002592 s, and 18 July 1966 is MJD 39324. */
    @Test
    void utcDriftsIn1966() {
        assertThat(ALMANAC.utc().offsetFromTAI(utc("1966-07-18T00:00:00")).toDouble())
                .isCloseTo(-(4.31317 + 198 * 0.002592), within(1e-6));
    }

    /** Meeus, Astronomical Algorithms, example 25.a; his place is apparent, 0.006 deg from the geometric one. */
    @Test
    void sunMatchesMeeus() {
        AbsoluteDate date =
                new AbsoluteDate(1992, 10, 13, ALMANAC.context().getTimeScales().getTT());
        Vector3D expected = new Vector3D(Math.toRadians(198.378178), Math.toRadians(-7.783871));
        assertThat(Math.toDegrees(Vector3D.angle(ofDate(ALMANAC.sun(date), date), expected)))
                .isLessThan(0.01);
        assertThat(ALMANAC.sun(date).getNorm() / 149597870700.0).isCloseTo(0.99760775, within(1e-4));
    }

    /** Meeus, example 47.a. */
    @Test
    void moonMatchesMeeus() {
        AbsoluteDate date =
                new AbsoluteDate(1992, 4, 12, ALMANAC.context().getTimeScales().getTT());
        Vector3D expected = new Vector3D(Math.toRadians(134.688470), Math.toRadians(13.768368));
        assertThat(Math.toDegrees(Vector3D.angle(ofDate(ALMANAC.moon(date), date), expected)))
                .isLessThan(0.03);
        assertThat(ALMANAC.moon(date).getNorm()).isCloseTo(368409.7e3, within(100e3));
    }

    /** Vallado, Fundamentals of Astrodynamics, example 3-15; leaving out UT1 - UTC of -0.44 s is worth 255 m. */
    @Test
    void framesMatchVallado() {
        AbsoluteDate date = utc("2004-04-06T07:51:28.386009");
        Vector3D j2000 = new Vector3D(5102509.60, 6123011.52, 6378136.30);
        assertThat(in(FrameName.TEME, j2000, date).distance(new Vector3D(5094180.16, 6127644.66, 6380344.53)))
                .isLessThan(2);
        assertThat(in(FrameName.TOD, j2000, date).distance(new Vector3D(5094516.20, 6127365.28, 6380344.53)))
                .isLessThan(2);
        assertThat(in(FrameName.ITRF, j2000, date).distance(new Vector3D(-1033479.38, 7901295.28, 6380356.60)))
                .isLessThan(270);
    }

    private static Vector3D in(FrameName name, Vector3D j2000, AbsoluteDate date) {
        return ALMANAC.eme2000().getStaticTransformTo(ALMANAC.frame(name), date).transformPosition(j2000);
    }

    @Test
    void builtInFieldHasEgm96sFlattening() {
        assertThat(-Math.sqrt(5)
                        * ALMANAC.gravity(CentralBody.EARTH, 2, 0, DATE).getNormalizedC20(DATE))
                .isCloseTo(CentralBody.EARTH.j2(), within(2e-12));
    }

    @Test
    void askingForMoreThanTheDataHoldsSaysWhatToGet() {
        assertThat(ALMANAC.gravityShortfall(CentralBody.EARTH, 8)).isEmpty();
        assertThatThrownBy(() -> ALMANAC.gravity(CentralBody.EARTH, 9, 9, DATE))
                .isInstanceOf(MissingDataException.class)
                .hasMessageContainingAll("degree 9", "--orekit-data");
        assertThatThrownBy(() -> ALMANAC.spaceWeather(DATE))
                .isInstanceOf(MissingDataException.class)
                .hasMessageContaining("SpaceWeather-All");
    }

    @Test
    void folderAddsItsLaterLeapsAndFallsBackForTheRest(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("tai-utc.dat"),
                " 2030 JAN  1 =JD 2462502.5  TAI-UTC=  38.0       S + (MJD - 41317.) X 0.0      S\n");
        Almanac almanac = Almanac.load(folder);
        assertThat(almanac.utc().offsetFromTAI(DATE).toDouble()).isEqualTo(-37);
        assertThat(almanac.utc().offsetFromTAI(utc("2031-01-01")).toDouble()).isEqualTo(-38);
        assertThat(almanac.maxGravityDegree(CentralBody.EARTH)).isEqualTo(8);
        assertThat(almanac.sun(DATE)).isEqualTo(ALMANAC.sun(DATE));
    }

    @Test
    void missingFolderAndDamagedFileAreNamed(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> Almanac.load(folder.resolve("nowhere")))
                .isInstanceOf(MissingDataException.class)
                .hasMessageContaining("nowhere");
        Files.writeString(folder.resolve("egm96_to21.ascii"), "this is not a gravity field\n");
        assertThatThrownBy(() -> Almanac.load(folder))
                .isInstanceOf(MissingDataException.class)
                .hasMessageContaining("egm96_to21.ascii");
    }

    @Test
    @Tag("external")
    void builtInFieldIsThePublishedEgm96() {
        Almanac almanac = Almanac.load(OutsideData.file("orekit-data"));
        assertThat(almanac.maxGravityDegree(CentralBody.EARTH)).isEqualTo(21);
        var published = almanac.gravity(CentralBody.EARTH, 21, 21, DATE).onDate(DATE);
        var ours = ALMANAC.gravity(CentralBody.EARTH, 8, 8, DATE).onDate(DATE);
        for (int n = 2; n <= 8; n++) {
            for (int m = 0; m <= n; m++) {
                assertThat(ours.getNormalizedCnm(n, m)).isCloseTo(published.getNormalizedCnm(n, m), within(6e-13));
                assertThat(ours.getNormalizedSnm(n, m)).isCloseTo(published.getNormalizedSnm(n, m), within(6e-13));
            }
        }
    }
}
