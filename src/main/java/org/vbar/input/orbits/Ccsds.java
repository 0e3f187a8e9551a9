package org.vbar.input.orbits;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.definitions.CelestialBodyFrame;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.ndm.NdmConstituent;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.utils.lexical.MessageParser;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Wording;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.storage.BadInputException;
import org.xml.sax.SAXParseException;

/**
 * Runs Orekit's CCSDS parsers on users' files.
 *
 * @param epoch mission elapsed time zero
 */
record Ccsds(Almanac almanac, AbsoluteDate epoch) {
    private static final Pattern START = Pattern.compile("CCSDS_(O[MPE]M)_VERS[ \t]*=|<(o[mpe]m)[\\s>]");

    enum Kind {
        OMM,
        OPM,
        OEM
    }

    static Optional<Kind> kindOf(Excerpt file) {
        Matcher start = START.matcher(file.text());
        return start.find() ? Optional.of(kindOf(start)) : Optional.empty();
    }

    private static Kind kindOf(MatchResult start) {
        return Kind.valueOf(start.group(start.group(1) == null ? 2 : 1).toUpperCase(Locale.ROOT));
    }

    /** A file may hold many messages: one after another in KVN, or inside an ndm element in XML. */
    static List<Excerpt> messages(Excerpt file, Kind kind) {
        String text = file.text();
        int doctype = text.indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw file.refuse(
                    file.lineOf(doctype),
                    "XML with a DOCTYPE is refused, since its entities could read other files. Delete it");
        }
        if (text.contains("<ndm") && !text.contains("</ndm>")) {
            throw file.refuse(file.lastLine(), "the XML ends before </ndm>. Is the file cut off?");
        }
        List<MatchResult> starts = START.matcher(text).results().toList();
        List<Excerpt> messages = new ArrayList<>();
        int line = file.lineOf(starts.get(0).start());
        for (int i = 0; i < starts.size(); i++) {
            MatchResult start = starts.get(i);
            String body = text.substring(
                    start.start(), i + 1 < starts.size() ? starts.get(i + 1).start() : text.length());
            Excerpt message = new Excerpt(file.file(), line, body);
            if (kindOf(start) != kind) {
                throw message.refuse("an " + kindOf(start) + " follows an " + kind + ". Put them in separate files");
            }
            if (start.group(2) != null) {
                String closing = "</" + start.group(2) + ">";
                int end = body.indexOf(closing);
                if (end < 0) {
                    throw message.refuse(
                            message.lastLine(), "the XML ends before " + closing + ". Is the file cut off?");
                }
                // The text is decoded already, so the file's own declaration of its encoding is left behind.
                body = "<?xml version=\"1.0\"?>" + body.substring(0, end) + closing;
            }
            messages.add(new Excerpt(file.file(), line, body));
            line = message.lineOf(message.text().length());
        }
        return messages;
    }

    static Excerpt onlyMessage(Excerpt file, Kind kind) {
        List<Excerpt> messages = messages(file, kind);
        if (messages.size() > 1) {
            throw messages.get(1).refuse("a second " + kind + " starts here. Keep one in a file");
        }
        return messages.get(0);
    }

    <T extends NdmConstituent<?, ?>> T parse(Excerpt message, Function<ParserBuilder, MessageParser<T>> parser) {
        Tokens tokens = new Tokens(message);
        ParserBuilder builder = new ParserBuilder(almanac.context())
                .withMu(CentralBody.EARTH.mu())
                .withMissionReferenceDate(epoch)
                .withFilter(tokens::tidy);
        try {
            DataSource.ReaderOpener opener = () -> new StringReader(message.text());
            T parsed = parser.apply(builder).parseMessage(new DataSource(message.file(), opener));
            if (parsed.getSegments().isEmpty()) {
                throw message.refuse(message.lastLine(), "the message ends before its data. Is the file cut off?");
            }
            return parsed;
        } catch (BadInputException e) {
            throw e;
        } catch (OrekitException e) {
            if (e.getCause() instanceof SAXParseException xml) {
                throw message.refuse(message.line() + xml.getLineNumber() - 1, "not valid XML: " + xml.getMessage());
            }
            throw tokens.refuse(e.getMessage(Locale.ENGLISH));
        } catch (RuntimeException e) {
            // Orekit meets a missing block or a malformed date with whatever exception comes.
            throw tokens.refuse("this is malformed, or something before it is missing");
        }
    }

    /** The frame of a message's states. */
    Frame frame(Excerpt message, OdmCommonMetadata metadata) {
        Frame frame = frame(message, metadata.getReferenceFrame());
        boolean frozen = metadata.getFrameEpoch() != null && frame.isPseudoInertial();
        return frozen ? frame.getFrozenFrame(almanac.eme2000(), metadata.getFrameEpoch(), frame.getName()) : frame;
    }

    Frame frame(Excerpt message, FrameFacade named) {
        if (named.asFrame() == null) {
            throw message.refuse(
                    message.lineOf(Math.max(0, message.text().indexOf("REF_FRAME"))),
                    "the frame " + Wording.quoted(named.getName())
                            + " is not known. Export in EME2000, GCRF, ICRF, TOD, TEME or an ITRF");
        }
        return named.asCelestialBodyFrame() == CelestialBodyFrame.TOD ? almanac.frame(FrameName.TOD) : named.asFrame();
    }

    /** With a mass of 1 kg. */
    State state(TimeStampedPVCoordinates row, Frame frame) {
        PVCoordinates pv =
                frame.getKinematicTransformTo(almanac.eme2000(), row.getDate()).transformOnlyPV(row);
        return new State(row.getDate().durationFrom(epoch), pv.getPosition(), pv.getVelocity(), 1, CentralBody.EARTH);
    }

    /** Mends what real files get wrong and does not matter, and remembers the place for a fault. */
    private static final class Tokens {
        private final Excerpt message;
        private final Set<String> given = new HashSet<>();
        private int line;

        Tokens(Excerpt message) {
            this.message = message;
            this.line = message.line();
        }

        List<ParseToken> tidy(ParseToken token) {
            line = message.line() + token.getLineNumber() - 1;
            String name = String.valueOf(token.getName());
            String content =
                    token.getRawContent() == null ? "" : token.getRawContent().strip();
            if (name.equals("COMMENT") || (token.getType() == TokenType.RAW_LINE && content.startsWith("COMMENT"))) {
                return List.of(); // the standard allows comments in few places; people put them anywhere
            }
            refuseRepeat(token.getType(), name);
            String mended = token.getType() == TokenType.ENTRY ? mended(name, content) : token.getRawContent();
            return List.of(
                    new ParseToken(token.getType(), token.getName(), mended, token.getUnits(), line, message.file()));
        }

        /** Orekit would keep the last of two values without a word. */
        private void refuseRepeat(TokenType type, String name) {
            boolean entry = type == TokenType.ENTRY;
            boolean newBlock = entry
                    ? (name.equals("EPOCH") || name.equals("MAN_EPOCH_IGNITION")) && !given.equals(Set.of(name))
                    : type == TokenType.RAW_LINE || name.equals("META") || name.equals("metadata");
            if (newBlock) {
                given.clear();
            }
            if (entry && !given.add(name)) {
                throw message.refuse(line, name + " is given twice. Keep one");
            }
        }

        private String mended(String name, String content) {
            return switch (name) {
                // CelesTrak leaves these empty.
                case "CREATION_DATE" -> "2000-01-01T00:00:00";
                case "ORIGINATOR", "OBJECT_NAME", "OBJECT_ID" -> content.isEmpty() ? "UNKNOWN" : content;
                // Given a name that it knows, Orekit would load planetary ephemerides to look up the Earth.
                case "CENTER_NAME" -> {
                    if (!content.equalsIgnoreCase("EARTH")) {
                        throw message.refuse(
                                line, "the centre is " + Wording.quoted(content) + "; only Earth orbits can be flown");
                    }
                    yield "THE EARTH";
                }
                // ICRF axes at the Earth's centre are GCRF.
                case "REF_FRAME", "COV_REF_FRAME" -> content.equalsIgnoreCase("ICRF") ? "GCRF" : content;
                case "EPOCH", "START_TIME", "STOP_TIME" -> content.replace(' ', 'T');
                default -> content;
            };
        }

        BadInputException refuse(String cause) {
            String plain = cause.replace(" of file " + message.file(), "")
                    .replace(" in file " + message.file(), "")
                    .replaceAll(" (at )?line (number )?" + line + "\\b", "")
                    .replaceAll("\\s+", " ");
            return message.refuse(line, plain + (line >= message.lastLine() ? ". Is the file cut off?" : ""));
        }
    }
}
