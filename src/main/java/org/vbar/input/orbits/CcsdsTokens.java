package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;
import org.orekit.utils.units.Unit;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;

/**
 * Stands between a CCSDS message and Orekit's strict parser. It passes on only what a run uses, so that nothing else can
 * refuse the file, mends what real files get wrong, and remembers the place for a fault.
 */
final class CcsdsTokens {
    /** Orekit takes any brackets at the end of a KVN line for a unit. This mark, which no cleaned text holds, hides them. */
    private static final String NO_UNIT = "\u00a0";

    private static final String NUMBERS =
            "[XYZ](_DOT)?|MEAN_MOTION|ECCENTRICITY|INCLINATION|RA_OF_ASC_NODE|ARG_OF_PERICENTER|MEAN_ANOMALY|BSTAR";
    private static final Pattern COVARIANCE =
            Pattern.compile("C[XYZ](_DOT)?_[XYZ](_DOT)?|COV_REF_FRAME|covarianceMatrix");
    private static final Pattern DATE =
            Pattern.compile("EPOCH|EPOCH_TZERO|(USEABLE_)?(START|STOP)_TIME|(REF|TRAJ)_FRAME_EPOCH");
    private static final Pattern ELEMENTS =
            Pattern.compile("MEAN_MOTION|ECCENTRICITY|INCLINATION|RA_OF_ASC_NODE|ARG_OF_PERICENTER|MEAN_ANOMALY");
    private static final Pattern USED = Pattern.compile(
            NUMBERS + "|" + DATE
                    + "|CCSDS_O.M_VERS|CENTER_NAME|(TRAJ_)?REF_FRAME|TIME_SYSTEM|MEAN_ELEMENT_THEORY|EPHEMERIS_TYPE|TRAJ_TYPE|TRAJ_UNITS|ORB_AVERAGING|TRAJ|[a-z].*");

    /** A key that is not used and is much like one of these was probably meant for it. */
    private static final List<String> OPTIONAL = List.of(
            "REF_FRAME_EPOCH",
            "USEABLE_START_TIME",
            "USEABLE_STOP_TIME",
            "COV_REF_FRAME",
            "TRAJ_REF_FRAME",
            "TRAJ_FRAME_EPOCH",
            "TRAJ_TYPE",
            "TRAJ_UNITS",
            "CENTER_NAME");

    private static final Set<String> UNUSED_BLOCKS = Set.of(
            "COVARIANCE",
            "PHYS",
            "COV",
            "MAN",
            "PERT",
            "OD",
            "USER",
            "covarianceMatrix",
            "keplerianElements",
            "spacecraftParameters",
            "maneuverParameters",
            "userDefinedParameters",
            "phys",
            "cov",
            "man",
            "pert",
            "od",
            "user");

    /** Time systems whose dates are numbers of seconds. */
    private static final Set<String> COUNTED = Set.of("MET", "MRT", "SCLK");

    /** Names from SANA's registry and from common tools, and what Orekit calls them. */
    private static final Map<String, String> FRAMES = Map.of(
            "EFG",
            "GTOD",
            "TOD_EARTH",
            "TOD",
            "TEMEOFDATE",
            "TEME",
            "FIXED_EARTH",
            "ITRF",
            "MJ2000EQ",
            "EME2000",
            "MOD_EARTH",
            "MOD",
            "ICRF2",
            "ICRF",
            "ICRF3",
            "ICRF",
            "MCI",
            "MARS");

    private final CcsdsMessage message;
    private final boolean withCovariance;
    private final Map<String, String> given = new HashMap<>();
    private final Map<String, Boolean> used = new HashMap<>();
    private String skipping = "";
    private String timeSystem = "";
    private String rowType = "";
    private boolean endsInData;
    private int line;

    CcsdsTokens(CcsdsMessage message, boolean withCovariance) {
        this.message = message;
        this.withCovariance = withCovariance;
        this.line = message.source().line();
    }

    /** The text for the parser. */
    String text() {
        String text = message.source().text();
        if (message.isXml() || text.indexOf(']') < 0) {
            return text;
        }
        return Pattern.compile("(?m)^[ \t]*([A-Z_0-9]+)[ \t]*=.*\\]$")
                .matcher(text)
                .replaceAll(entry -> isUsed(entry.group(1))
                                && (entry.group(1).matches(NUMBERS)
                                        || COVARIANCE.matcher(entry.group(1)).matches())
                        ? "$0"
                        : "$0" + NO_UNIT);
    }

    String timeSystem() {
        return timeSystem;
    }

    /** Whether nothing came after the last row to show that the rows are all there. */
    boolean endsInData() {
        return endsInData && !message.isXml();
    }

    List<ParseToken> tidy(ParseToken token) {
        line = message.source().line() + token.getLineNumber() - 1;
        String name = String.valueOf(token.getName());
        String content = token.getRawContent() == null
                ? ""
                : token.getRawContent().replace(NO_UNIT, "").strip();
        TokenType type = token.getType();
        if (isSkipped(type, name)) {
            endsInData = false;
            return List.of();
        }
        if (type == TokenType.RAW_LINE || (type == TokenType.ENTRY && name.equals("trajLine"))) {
            given.clear();
            // The standard allows comments in few places; people put them anywhere.
            if (content.startsWith("COMMENT")) {
                return List.of();
            }
            endsInData = true;
            return List.of(token(type, token.getName(), row(content), token.getUnits()));
        }
        if (name.equalsIgnoreCase("TRAJ")) {
            rowType = "CARTPV";
            given.clear();
        }
        if (name.equals("META") || name.equals("metadata")) {
            given.clear();
            endsInData = true;
        }
        if (!used.computeIfAbsent(name, this::isUsed)) {
            return List.of();
        }
        if (type != TokenType.ENTRY) {
            List<ParseToken> tokens =
                    new ArrayList<>(List.of(token(type, name, token.getRawContent(), token.getUnits())));
            if (type == TokenType.START && name.equals("header")) {
                tokens.addAll(header());
            }
            return tokens;
        }
        return entry(name, content, token.getUnits());
    }

    private boolean isSkipped(TokenType type, String name) {
        if (type == TokenType.START && (name.equals("META") || name.equals("TRAJ"))) {
            skipping = "";
        } else if (skipping.isEmpty()
                && type == TokenType.START
                && UNUSED_BLOCKS.contains(name)
                && !(withCovariance && name.equals("covarianceMatrix"))) {
            skipping = name;
        } else if (type == TokenType.STOP && name.equals(skipping)) {
            skipping = "";
            return true;
        }
        return !skipping.isEmpty();
    }

    private boolean isUsed(String name) {
        CcsdsMessage.Type type = message.type();
        if (name.equals("META")) {
            return type == CcsdsMessage.Type.OEM || type == CcsdsMessage.Type.OCM;
        }
        if (COVARIANCE.matcher(name).matches()) {
            return withCovariance;
        }
        if (name.startsWith("SCLK_")) {
            return timeSystem.equals("SCLK");
        }
        if (ELEMENTS.matcher(name).matches()) {
            return type == CcsdsMessage.Type.OMM;
        }
        boolean isUsed = USED.matcher(name).matches();
        if (!isUsed) {
            OPTIONAL.stream()
                    .filter(key -> !key.startsWith("COV") || withCovariance)
                    .filter(key -> Wording.isSlipFor(name, key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw message.source()
                                .refuse(
                                        message.source().lineOf(name),
                                        name + " is not known. Did you mean " + key + "?");
                    });
        }
        return isUsed;
    }

    /** The entry, beside stand-ins for the unused keys that Orekit insists on. */
    private List<ParseToken> entry(String name, String content, Unit units) {
        if (name.equals("EPOCH") && !given.keySet().equals(Set.of(name))) {
            given.clear();
        }
        if (!given.computeIfAbsent(name, key -> content).equals(content)) {
            // Orekit would keep the last of two values without a word.
            throw message.source().refuse(line, name + " is given twice. Keep one");
        }
        if (content.isEmpty() && (OPTIONAL.contains(name) || name.equals("EPHEMERIS_TYPE"))) {
            return List.of();
        }
        List<ParseToken> tokens = new ArrayList<>(List.of(token(TokenType.ENTRY, name, mended(name, content), units)));
        if (name.endsWith("_VERS") && !message.isXml()) {
            tokens.addAll(header());
        } else if (name.equals("CENTER_NAME") && message.type() != CcsdsMessage.Type.OCM) {
            tokens.addAll(standIns("UNKNOWN", "OBJECT_NAME", "OBJECT_ID"));
        } else if (name.equals("BSTAR")) {
            tokens.addAll(standIns(
                    "0", "NORAD_CAT_ID", "ELEMENT_SET_NO", "REV_AT_EPOCH", "MEAN_MOTION_DOT", "MEAN_MOTION_DDOT"));
        } else if (name.equals("TIME_SYSTEM")) {
            timeSystem = content.toUpperCase(Locale.ROOT);
        } else if (name.equals("TRAJ_TYPE")) {
            rowType = content.toUpperCase(Locale.ROOT);
        }
        return tokens;
    }

    private String mended(String name, String content) {
        if (name.endsWith("REF_FRAME")) {
            return FRAMES.getOrDefault(content.toUpperCase(Locale.ROOT), content);
        }
        if (name.equals("TRAJ_UNITS")) {
            return content.replaceAll("\\s", "");
        }
        if (!DATE.matcher(name).matches()) {
            return content;
        }
        String date = content.replaceFirst(" +", "T");
        return checkedDate(name, date.matches("\\d{4}-[-\\d]+") ? date + "T00:00:00" : date);
    }

    /** Orekit would take any number for seconds from the mission's epoch. */
    private String checkedDate(String name, String date) {
        boolean counted = COUNTED.contains(timeSystem)
                || (message.type() == CcsdsMessage.Type.OCM && !name.equals("EPOCH_TZERO"));
        if (date.indexOf('T') < 0 && !counted) {
            throw message.source()
                    .refuse(
                            line,
                            name + " is " + Wording.quoted(date)
                                    + ", but should be a date such as 2026-03-01T18:30:00. A number is a date only where TIME_SYSTEM is MET, MRT or SCLK");
        }
        return date;
    }

    private String row(String content) {
        if (message.type() == CcsdsMessage.Type.OCM) {
            List<String> fields = Excerpt.fields(content.replaceAll("-\\s+", "-"));
            // The standard's first example has accelerations in a block without them.
            return String.join(" ", rowType.equals("CARTPV") && fields.size() == 10 ? fields.subList(0, 7) : fields);
        }
        boolean blankForT = content.length() > 13 && content.charAt(10) == ' ' && content.charAt(13) == ':';
        String row = blankForT ? content.replaceFirst(" ", "T") : content;
        if (message.type() == CcsdsMessage.Type.OEM
                && row.indexOf('T') < 0
                && !row.isEmpty()
                && Character.isDigit(row.charAt(0))) {
            checkedDate("the row's time", Excerpt.fields(row).get(0));
        }
        return row;
    }

    private List<ParseToken> header() {
        return standIns("2000-01-01T00:00:00", "CREATION_DATE", "ORIGINATOR");
    }

    private List<ParseToken> standIns(String value, String... names) {
        return Arrays.stream(names)
                .map(name -> token(TokenType.ENTRY, name, value, Unit.NONE))
                .toList();
    }

    private ParseToken token(TokenType type, @Nullable String name, @Nullable String content, @Nullable Unit units) {
        return new ParseToken(type, name, content, units, line, message.source().file());
    }

    /** A fault of the parser's, at the line that it had reached. */
    BadInputException refuse(String cause) {
        Excerpt source = message.source();
        String plain = cause.replace(" of file " + source.file(), "")
                .replace(" in file " + source.file(), "")
                .replaceAll(" (at )?line (number )?" + line + "\\b", "")
                .replaceAll("\\s+", " ");
        return source.refuse(line, plain + (line >= source.lastLine() ? ". Is the file cut off?" : ""));
    }
}
