package org.vbar.input.orbits;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.KeplerianElements;
import org.orekit.files.ccsds.ndm.odm.omm.Omm;
import org.orekit.files.ccsds.ndm.odm.omm.OmmTle;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;

/** OMM in KVN or XML, one message or many. */
final class OmmMessages {
    private static final Pattern NAME = Pattern.compile("OBJECT_NAME[ \t]*[=>]([^<\n]*)");
    private static final Pattern NUMBER = Pattern.compile("NORAD_CAT_ID[ \t]*[=>]([^<\n]*)");

    private OmmMessages() {}

    static Catalogue read(Excerpt file, Ccsds ccsds) {
        return new Catalogue(
                file,
                Ccsds.messages(file, Ccsds.Kind.OMM).stream()
                        .map(message -> new Catalogue.Entry(
                                field(NAME, message), field(NUMBER, message), () -> elements(message, ccsds)))
                        .toList());
    }

    private static String field(Pattern pattern, Excerpt message) {
        Matcher match = pattern.matcher(message.text());
        return match.find() ? match.group(1).strip().replace("&amp;", "&") : "";
    }

    private static ElementSet elements(Excerpt message, Ccsds ccsds) {
        Omm omm = ccsds.parse(message, ParserBuilder::buildOmmParser);
        try {
            requireSgp4(
                    omm.getMetadata().getMeanElementTheory(),
                    omm.getMetadata().getReferenceFrame().getName());
            KeplerianElements k = omm.getData().getKeplerianElementsBlock();
            OmmTle tle = omm.getData().getTLEBlock();
            if (tle == null || Double.isNaN(tle.getBStar())) {
                throw new BadInputException("an OMM needs BSTAR. Is the file cut off?");
            }
            return ElementSet.of(
                    tle.getNoradID(),
                    tle.getEphemerisType(),
                    k.getEpoch(),
                    new ElementSet.Mean(
                            k.getMeanMotion(),
                            k.getE(),
                            k.getI(),
                            k.getRaan(),
                            k.getPa(),
                            k.getAnomaly(),
                            tle.getBStar()),
                    ccsds.almanac());
        } catch (BadInputException e) {
            throw message.refuse(e.faults().get(0));
        }
    }

    static void requireSgp4(String theory, String frame) {
        if (!Set.of("SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE").contains(theory.toUpperCase(Locale.ROOT))) {
            throw new BadInputException("mean elements of the theory " + Wording.quoted(theory)
                    + " cannot be used, only those of SGP4. Get an OPM or an OEM instead");
        }
        if (!frame.equalsIgnoreCase("TEME")) {
            throw new BadInputException("SGP4 elements are in TEME, but REF_FRAME is " + Wording.quoted(frame));
        }
    }
}
