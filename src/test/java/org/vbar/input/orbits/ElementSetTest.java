package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vbar.input.orbits.Samples.ALMANAC;
import static org.vbar.input.orbits.Samples.DRAGON;
import static org.vbar.input.orbits.Samples.EPOCH;
import static org.vbar.input.orbits.Samples.ISS;
import static org.vbar.input.orbits.Samples.edited;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Environment;
import org.vbar.environment.FrameName;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;

class ElementSetTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private ElementSet only(String text) {
        return (ElementSet) Samples.read(folder, text);
    }

    private ElementSet chosen(String text, String object) {
        return (ElementSet) Samples.read(folder, text, object, warnings);
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> only(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    /** Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack Report #3" (AIAA 2006-6753), satellite 00005. */
    @Test
    void sgp4GivesThePublishedTemePosition() {
        ElementSet set = only("""
                1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753
                2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667
                """);
        Vector3D teme = ALMANAC.eme2000()
                .getStaticTransformTo(ALMANAC.frame(FrameName.TEME), set.epoch())
                .transformPosition(set.sgp4(set.epoch()).at(0).position());
        assertThat(teme.distance(new Vector3D(7022465.29266, -1400082.96755, 39.95155)))
                .isLessThan(0.001);
    }

    /** Precession of 50.3 arcseconds a year for 26.4 years moves a point 6800 km from the centre by up to 43.7 km. */
    @Test
    void temeIsNotTakenForEme2000() {
        Trajectory path = only(ISS).sgp4(EPOCH);
        double most = 0;
        for (double time = 0; time < 5600; time += 100) {
            Vector3D position = path.at(time).position();
            Vector3D teme = ALMANAC.eme2000()
                    .getStaticTransformTo(ALMANAC.frame(FrameName.TEME), EPOCH)
                    .transformPosition(position);
            most = Math.max(most, teme.distance(position));
        }
        assertThat(most).isBetween(42e3, 45e3);
    }

    /** The ISS during STS-120. The reference is SGP4 itself, a day beyond the arc that is fitted. */
    @Test
    void theFittedOrbitStaysWithSgp4WhereTheRawStateDrifts() {
        ElementSet set = only("""
                1 25544U 98067A   07296.97782574  .00011944  00000-0  79537-4 0  9997
                2 25544 051.6378 159.7304 0002811 113.3961 027.3488 15.75906595511097
                """);
        AbsoluteDate epoch = set.epoch();
        Environment quiet = new Environment(
                CentralBody.EARTH, 8, 8, Optional.of(new Environment.SpaceWeather.Steady(68, 5)), false, false, false);
        Propagator propagator = PropagatorKind.OREKIT.create(ALMANAC, quiet, epoch);
        FittedOrbit orbit = new FittedOrbit(set, epoch, 0);
        Surfaces surfaces = new Surfaces(0.007, 0);
        Vector3D later = set.sgp4(epoch).at(34 * 3600).position();
        assertThat(propagator
                        .coast(orbit.rough(), surfaces)
                        .at(34 * 3600)
                        .position()
                        .distance(later))
                .isGreaterThan(10e3);
        assertThat(propagator
                        .coast(orbit.under(propagator), surfaces)
                        .at(34 * 3600)
                        .position()
                        .distance(later))
                .isLessThan(2e3);
    }

    @Test
    void decayingEccentricAndGeostationaryOrbitsAreFittedToo() {
        Propagator propagator = PropagatorKind.OREKIT.create(
                ALMANAC, new Environment(CentralBody.EARTH, 8, 8, Optional.empty(), true, true, false), EPOCH);
        String molniya = edited(edited(ISS, "0007530", "7207530"), "15.49234512", " 2.00634512");
        String geostationary = edited(edited(ISS, "51.6318", " 0.0118"), "15.49234512", " 1.00274512");
        for (String lines : List.of(DRAGON, molniya, geostationary, edited(molniya, " 51.6318", "180.0000"))) {
            ElementSet set = only(lines);
            FittedOrbit orbit = new FittedOrbit(set, EPOCH, set.epoch().durationFrom(EPOCH));
            State fitted = orbit.under(propagator);
            // SGP4 is good to about a kilometre in low orbit, and to some tens in deep space.
            assertThat(fitted.position().distance(orbit.rough().position()))
                    .isLessThan(lines.equals(DRAGON) ? 1.5e3 : 30e3);
        }
    }

    @Test
    void everyFormOfOneElementSetGivesOnePath() {
        Vector3D expected = only(ISS).sgp4(EPOCH).at(86400).position();
        List<String> forms = List.of(
                "ISS (ZARYA)             \r\n" + ISS.replace("\n", "  \r\n\r\n"),
                "\ufeff0 ISS\n" + edited(ISS, "  51.6318  96", " 051.6318 096"),
                Samples.OMM_KVN,
                Samples.OMM_XML,
                Samples.OMM_XML.replace("UTF-8", "UTF-16").replaceAll("</?ndm.*", ""),
                Samples.OMM_JSON,
                Samples.OMM_CSV,
                "sep=;\n" + Samples.OMM_CSV.replace(',', ';') + ";;;\n");
        for (String form : forms) {
            assertThat(chosen(form, "25544").sgp4(EPOCH).at(86400).position().distance(expected))
                    .as(form)
                    .isLessThan(1e-3);
        }
    }

    /** Space-Track's Alpha-5 scheme: A is 10 and, with I left out, J is 18. */
    @Test
    void catalogueNumbersGoBeyondFiveDigits() {
        assertThat(chosen(edited(ISS, "25544", "A5544"), "105544").epoch())
                .isEqualTo(only(ISS).epoch());
        assertThat(chosen(edited(ISS, "25544", "J0000"), "j0000").epoch())
                .isEqualTo(only(ISS).epoch());
        assertRefused(edited(ISS, "25544", "I0000"), "leaves out the letters I and O");
        for (String omm : List.of(Samples.OMM_KVN, Samples.OMM_XML, Samples.OMM_JSON, Samples.OMM_CSV)) {
            ElementSet set = chosen(omm.replace("25544", "799000001"), "799000001");

            assertThat(set.sgp4(EPOCH).at(0).altitude()).isBetween(400e3, 440e3);
        }
    }

    @Test
    void oneObjectIsChosenByNameOrNumberAtTheNearestEpoch() {
        String many = "ISS (ZARYA)\n" + edited(ISS, "26136.", "26130.") + "ISS (ZARYA)\n" + ISS + "ISS (ZARYA)\n"
                + edited(ISS, "26136.", "26138.") + "DRAGON CRS-34\n" + DRAGON + "ISS DEB\n"
                + ISS.replace("25544", "25545");
        assertThat(chosen(many, "iss").epoch().durationFrom(EPOCH)).isEqualTo(170.573184);
        assertThat(chosen(many, "Dragon").epoch()).isEqualTo(only(DRAGON).epoch());
        assertThat(chosen(many, "069103").epoch()).isEqualTo(only(DRAGON).epoch());
        assertRefused(many, "several objects: ISS (ZARYA) = 25544, DRAGON CRS-34 = 69103");
        assertThatThrownBy(() -> chosen(many, "Dargon CRS-34")).hasMessageEndingWith("Did you mean \"DRAGON CRS-34\"?");
        String two = Samples.OMM_KVN + Samples.OMM_KVN.replace("25544", "7").replace("51.6318", "x");
        assertThat(chosen(two, "25544").epoch()).isEqualTo(only(ISS).epoch());
        assertThatThrownBy(() -> chosen(two, "7"))
                .hasMessageContaining("orbit.txt:42: ")
                .hasMessageContaining("INCLINATION");
    }

    @Test
    void aDamagedSetIsRefusedWithItsLine() {
        assertRefused(
                "ISS\n" + ISS.replace("51.6318", "51.6319"),
                "orbit.txt:3: line 2 of the element set has a wrong checksum");
        assertRefused(ISS.substring(0, 120), "orbit.txt:2: line 2 of the element set has 50 characters");
        assertRefused(ISS.substring(0, 70), "orbit.txt:1: line 1 of an element set has no line 2");
        assertRefused(ISS.substring(0, 70) + DRAGON.substring(70), "different objects");
        assertRefused(Samples.OMM_KVN.replace("SGP/SGP4", "DSST"), "only those of SGP4");
        assertRefused(Samples.OMM_CSV.replace("51.6318", "51,6318"), "orbit.txt:2: has 14 fields");
        for (String omm : List.of(Samples.OMM_KVN, Samples.OMM_XML, Samples.OMM_JSON, Samples.OMM_CSV)) {
            assertRefused(omm.substring(0, omm.indexOf("65.5821") + 4), "cut off");
        }
    }

    @Test
    void xmlEntitiesAreNeverResolved() {
        String doctype = "<!DOCTYPE ndm [<!ENTITY name SYSTEM \"name.txt\">]>\n<ndm ";
        assertRefused(
                Samples.OMM_XML.replace("<ndm ", doctype).replace("ISS (ZARYA)", "&name;"),
                "orbit.txt:2: XML with a DOCTYPE is refused");
    }

    private double epochOf(String text, String object) {
        return chosen(text, object).epoch().durationFrom(only(ISS).epoch()) / 86400;
    }

    private static String named(String name, String day) {
        return name + "\n" + edited(ISS, "26136.58530756", day + "530756");
    }

    /** The mission starts at 26136.583, two thousandths of a day before the sample's epoch. */
    @Test
    void ofSegmentsAndManoeuvresTheSetInForceIsTaken() {
        String segments = named("ISS [Segment 01]", "26136.08")
                + named("ISS [Segment 02]", "26136.33")
                + named("ISS [Segment 03]", "26136.58");
        assertThat(epochOf(segments, "ISS")).isEqualTo(-0.25);
        assertThat(epochOf(segments, "25544")).isEqualTo(-0.25);
        assertThat(epochOf(segments, "ISS [Segment 01]")).isEqualTo(-0.5);
        assertThat(epochOf(named("SAT", "26134.58") + named("SAT [PM]", "26135.58"), "SAT"))
                .isEqualTo(-1);
        assertThat(warnings).isEmpty();
        assertThat(epochOf(named("SAT", "26134.58") + named("SAT [PM]", "26136.58"), "SAT"))
                .isEqualTo(-2);
        assertThat(warnings).singleElement().asString().contains("That manoeuvre is not flown");
    }

    @Test
    void namesSideBySideUnderOneNumberAreSeveralObjects() {
        String shared = named("ALPHA", "26136.58") + named("BRAVO", "26136.58") + named("BRAVO", "26135.58");
        assertRefused(shared, "several objects: ALPHA = 25544, BRAVO = 25544");
        assertThat(epochOf(named("ALPHA", "26136.58") + named("BRAVO", "26135.58"), "BRAVO"))
                .isEqualTo(-1);
        assertThat(epochOf(named("OBJECT A", "26135.58") + named("ISS", "26136.58"), "25544"))
                .isZero();
    }

    /** Each spelling of B* is 0.0001. */
    @Test
    void fieldsAreReadAsPythonSgp4ReadsThem() {
        Vector3D expected =
                only(edited(ISS, " 10087-3", " 10000-3")).sgp4(EPOCH).at(86400).position();
        for (String spelling :
                List.of("+10000-3", " 01000-2", " 00010 0", " 00010+0", " 0001000", "10000-03", " 0.00010")) {
            String lines =
                    edited(edited(edited(ISS, " 10087-3", spelling), "98067A  ", "TBA-1 x "), "25544U", "25544C");
            assertThat(chosen(lines, "25544").sgp4(EPOCH).at(86400).position().distance(expected))
                    .as(spelling)
                    .isLessThan(1e-3);
        }
        assertThat(warnings).isEmpty();
        assertThat(chosen(ISS.replaceAll("(?m).$", ""), "25544").epoch())
                .isEqualTo(only(ISS).epoch());
        assertThat(warnings).singleElement().asString().contains("orbit.txt:1: the element set has no checksum");
        assertRefused(ISS.replace("51.6318 ", "51.638 "), "not in their columns");
    }

    @Test
    void tablesFromSpreadsheetsAndPandasAreRead() {
        Vector3D expected = only(ISS).sgp4(EPOCH).at(86400).position();
        String pandas = "," + Samples.OMM_CSV.replace("\n\"", "\n0,\"").replace("25544", "25544.0");
        for (String table : List.of(
                pandas, pandas.replace(',', ';').replace('.', ','), Samples.OMM_JSON.replace("25544", "25544.0"))) {
            assertThat(chosen(table, "25544").sgp4(EPOCH).at(86400).position().distance(expected))
                    .as(table)
                    .isLessThan(1e-3);
        }
        chosen(Samples.OMM_CSV.replace(":50.573184", ""), "ISS");
        assertThat(warnings).singleElement().asString().contains("EPOCH has no seconds");
    }

    /** An ellipse of four days reaches half way to the Moon. */
    @Test
    void aFitThatStraysFromSgp4IsWarnedOf() {
        Environment forces = Environment.DEFAULT.gravityAlone(8, 8);
        Propagator propagator = PropagatorKind.FAST.create(ALMANAC, forces, EPOCH);
        ElementSet high = only(edited(edited(ISS, "0007530", "8507530"), "15.49234512", " 0.25234512"));
        assertThat(new FittedOrbit(high, EPOCH, 0).doubt(propagator, forces).orElseThrow())
                .contains("km from SGP4", "the Sun and the Moon");
        assertThat(new FittedOrbit(only(ISS), EPOCH, 0).doubt(propagator, forces))
                .isEmpty();
    }
}
