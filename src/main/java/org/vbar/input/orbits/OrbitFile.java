package org.vbar.input.orbits;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.input.text.UserText;
import org.vbar.storage.BadInputException;

/** What an orbit file holds. Its kind is told by its content, never by its name. */
public sealed interface OrbitFile permits Catalogue, StateVector, Ephemeris {
    int MAX_MEGABYTES = 100;

    /**
     * Reads a TLE, OMM, OPM or OEM file.
     *
     * @param epoch mission elapsed time zero
     * @throws BadInputException that names the file and, where one is at fault, the line
     */
    static OrbitFile read(Path file, Almanac almanac, AbsoluteDate epoch) {
        Excerpt whole = new Excerpt(file.toString(), 1, UserText.read(file, MAX_MEGABYTES));
        String start = whole.text().stripLeading();
        if (start.isEmpty()) {
            throw whole.refuse("the file is empty");
        }
        if (start.startsWith("[") || start.startsWith("{")) {
            return OmmTables.json(whole, almanac);
        }
        Ccsds ccsds = new Ccsds(almanac, epoch);
        var kind = Ccsds.kindOf(whole);
        if (kind.isPresent()) {
            return switch (kind.get()) {
                case OMM -> OmmMessages.read(whole, ccsds);
                case OPM -> OpmReader.read(whole, ccsds);
                case OEM -> OemReader.read(whole, ccsds);
            };
        }
        if (Pattern.compile("MEAN_MOTION\"? *[,;\t]", Pattern.CASE_INSENSITIVE)
                .matcher(start)
                .find()) {
            return OmmTables.csv(whole, almanac);
        }
        return TwoLines.read(whole, almanac);
    }
}
