package org.vbar.input.orbits;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.vbar.input.text.UserText;
import org.vbar.storage.BadInputException;

/** Tells the format of an orbit file by its content, never by its name. */
public final class OrbitFile {
    private static final int MAX_MEGABYTES = 100;

    /** Every format but Horizons' shows itself within so many characters. */
    private static final int HEAD = 20_000;

    private static final String READ = "TLE, OMM, OPM, OEM, OCM, STK, SP3, Starlink or Horizons file";

    /** What a user may take for an orbit file, by a pattern near its start. */
    private static final List<Map.Entry<String, String>> NOT_READ = List.of(
            Map.entry("CCSDS_CDM_VERS", "a CCSDS conjunction data message (CDM)"),
            Map.entry("CCSDS_TDM_VERS", "a CCSDS tracking data message (TDM)"),
            Map.entry("CCSDS_RDM_VERS", "a CCSDS re-entry data message (RDM)"),
            Map.entry("CCSDS_A[PEC]M_VERS", "a CCSDS attitude message (APM, AEM or ACM)"),
            Map.entry("(?i)^H1 +CPF", "an ILRS prediction (CPF)"),
            Map.entry("RINEX VERSION", "a RINEX file"),
            Map.entry("(?i)almanac for PRN", "a YUMA almanac"),
            Map.entry("^GIIRV", "an improved interrange vector (IIRV)"),
            Map.entry("^DAFETF NAIF", "a SPICE transfer file"),
            Map.entry("(?i)CssiSpaceWeather|F10\\.7_OBS", "space weather, for --orekit-data"),
            Map.entry("(?i)<html|^No (Sup)?GP data found", "a web page or a server's error message"));

    private OrbitFile() {}

    /**
     * The objects that a file holds.
     *
     * @throws BadInputException that names the file and, where one is at fault, the line
     */
    public static Catalogue read(Path file, FileContext context) {
        Excerpt whole = new Excerpt(file.toString(), 1, UserText.read(file, MAX_MEGABYTES));
        return new Catalogue(whole, entries(whole, context), context);
    }

    private static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        String head =
                file.text().substring(0, Math.min(HEAD, file.text().length())).stripLeading();
        if (file.text().isBlank()) {
            throw file.refuse("the file is empty");
        }
        if (CcsdsMessage.startsIn(head)) {
            return CcsdsMessage.entries(file, context);
        }
        if (StkReader.recognizes(head)) {
            return StkReader.entries(file, context);
        }
        if (Sp3Reader.recognizes(head)) {
            return Sp3Reader.entries(file, context);
        }
        if (StarlinkReader.recognizes(head)) {
            return StarlinkReader.entries(file, context);
        }
        if (HorizonsReader.recognizes(file.text())) {
            return HorizonsReader.entries(file, context);
        }
        if (OmmTables.isJson(head)) {
            return OmmTables.json(file, context);
        }
        if (OmmTables.isCsv(head)) {
            return OmmTables.csv(file, context);
        }
        List<Catalogue.Entry> sets = TwoLines.entries(file, context);
        if (sets.isEmpty()) {
            throw file.refuse(NOT_READ.stream()
                    .filter(known -> Pattern.compile(known.getKey(), Pattern.MULTILINE)
                            .matcher(head)
                            .find())
                    .findFirst()
                    .map(known -> "is " + known.getValue() + ", which is not read as an orbit. Give a " + READ)
                    .orElse("is not a " + READ + ", or is cut off"));
        }
        return sets;
    }
}
