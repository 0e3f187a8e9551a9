package org.vbar.environment;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitIllegalStateException;
import org.orekit.time.AbsoluteDate;
import org.vbar.units.Words;

/** A data folder's JPL or INPOP ephemerides. Their binary records have no checksum, so each answer is held to the series. */
record PlanetFiles(List<String> names, DataContext context) {
    /** The share of the distance by which a sound file may differ from the series: twenty times their error. */
    private static final double PLAUSIBLE = 0.02;

    /** Where the header counts each body's coefficients and intervals, and INPOP the numbers in a record. */
    private static final int COUNTS = 2696;

    private static final int HEADER = 2860;
    private static final int VERSION = 2840;
    private static final int INPOP = 100;
    private static final int MOST = 10_000;

    static PlanetFiles of(List<DataFile> files, DataContext context) {
        files.forEach(PlanetFiles::refuseImpossibleCounts);
        PlanetFiles planets = new PlanetFiles(files.stream().map(DataFile::name).toList(), context);
        if (!files.isEmpty() && !(context.getCelestialBodies().getSun().getGM() > 0)) {
            throw planets.damaged("the Sun has no mass");
        }
        return planets;
    }

    /** Orekit would make room for a record of whatever size they give. */
    private static void refuseImpossibleCounts(DataFile file) {
        ByteBuffer header = ByteBuffer.wrap(file.head(HEADER));
        if (header.limit() < HEADER) {
            throw DataFile.damaged(file.name(), "its header is cut off");
        }
        if (Integer.compareUnsigned(header.getInt(VERSION), MOST) > 0) {
            header.order(ByteOrder.LITTLE_ENDIAN);
        }
        int end = header.getInt(VERSION) == INPOP ? HEADER : HEADER - Integer.BYTES;
        for (int at = COUNTS; at < end; at += Integer.BYTES) {
            if (Integer.compareUnsigned(header.getInt(at), MOST) > 0) {
                throw DataFile.damaged(file.name(), "its header gives an impossible size of record");
            }
        }
    }

    /**
     * From the Earth's centre in EME2000; empty outside the files' dates.
     *
     * @param series the same, by the built-in series
     */
    Optional<Vector3D> position(String body, AbsoluteDate date, Vector3D series) {
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Vector3D position;
        try {
            position = context.getCelestialBodies()
                    .getBody(body)
                    .getPosition(date, context.getFrames().getEME2000());
        } catch (OrekitException | OrekitIllegalStateException outsideTheFiles) {
            // The second comes where no record is within 50 days.
            return Optional.empty();
        }
        if (!(position.distance(series) < PLAUSIBLE * series.getNorm())) {
            throw damaged("the " + body + " is far from its place on "
                    + date.getComponents(context.getTimeScales().getUTC()).getDate());
        }
        return Optional.of(position);
    }

    boolean covers(AbsoluteDate date) {
        return position("Sun", date, SunAndMoon.sun(date)).isPresent()
                && position("Moon", date, SunAndMoon.moon(date)).isPresent();
    }

    private MissingDataException damaged(String cause) {
        return DataFile.damaged(Words.some(names), cause);
    }
}
