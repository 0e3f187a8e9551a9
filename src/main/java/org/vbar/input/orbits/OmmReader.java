package org.vbar.input.orbits;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.KeplerianElements;
import org.orekit.files.ccsds.ndm.odm.omm.Omm;
import org.orekit.files.ccsds.ndm.odm.omm.OmmTle;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;

/** An OMM in KVN or XML. */
final class OmmReader {
    private static final Pattern ENDS_IN_DRAG_TERM = Pattern.compile("BSTAR[^\n\\]]*\\z");

    private OmmReader() {}

    static ElementSet read(Ccsds ccsds) {
        Excerpt source = ccsds.source();
        CcsdsMessage message = ccsds.message();
        // Orekit would miss the keys of another theory before it named the theory.
        require(message, "REF_FRAME", "MEAN_ELEMENT_THEORY");
        objection(message.first("MEAN_ELEMENT_THEORY"), message.first("REF_FRAME"))
                .ifPresent(objection -> {
                    throw source.refuse(objection);
                });
        require(message, "MEAN_MOTION", "BSTAR");
        Omm omm = ccsds.parse(ParserBuilder::buildOmmParser);
        if (!omm.getMetadata().getCenter().getName().equalsIgnoreCase("EARTH")) {
            throw source.refuse(
                    source.lineOf("CENTER_NAME"), "SGP4 elements are about the Earth, but CENTER_NAME is not");
        }
        if (!message.isXml() && ENDS_IN_DRAG_TERM.matcher(source.text()).find()) {
            ccsds.context()
                    .warn(source.file() + " ends in BSTAR with no line end. If it is cut off, that number is wrong");
        }
        KeplerianElements k = omm.getData().getKeplerianElementsBlock();
        OmmTle tle = omm.getData().getTLEBlock();
        try {
            if (tle == null) {
                throw new BadInputException("BSTAR is not among the message's keys");
            }
            return ElementSet.of(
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
                    ccsds.context());
        } catch (BadInputException e) {
            throw source.refuse(e.faults().get(0));
        }
    }

    private static void require(CcsdsMessage message, String... keys) {
        for (String key : keys) {
            if (message.first(key).isEmpty()) {
                throw message.source()
                        .refuse(message.source().lastLine(), "an OMM of SGP4 needs " + key + ". Is the file cut off?");
            }
        }
    }

    /** Why elements of this theory and frame are not SGP4's; empty if they are. */
    static Optional<String> objection(String theory, String frame) {
        if (!Set.of("SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE").contains(theory.toUpperCase(Locale.ROOT))) {
            return Optional.of("mean elements of the theory " + Wording.quoted(theory)
                    + " cannot be used, only those of SGP4. Get an OPM or an OEM instead");
        }
        return frame.equalsIgnoreCase("TEME")
                ? Optional.empty()
                : Optional.of("SGP4 elements are in TEME, but REF_FRAME is " + Wording.quoted(frame));
    }
}
