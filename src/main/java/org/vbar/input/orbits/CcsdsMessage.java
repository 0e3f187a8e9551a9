package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of the CCSDS orbit data messages in a file, which may hold many: one after another in KVN, or inside an ndm element in XML. */
record CcsdsMessage(Type type, Excerpt source, boolean isXml) {
    private static final Pattern START =
            Pattern.compile("CCSDS_(O[MPEC]M)_VERS[ \t]*=|<(?:[\\w.-]+:)?(o[mpec]m)[\\s>]");
    private static final Pattern PREFIX = Pattern.compile("(</?)[\\w.-]+:");
    private static final String NAME = "OBJECT_NAME";

    private static final String ID = "OBJECT_ID";
    private static final Map<String, Pattern> KEYS = new ConcurrentHashMap<>();

    enum Type {
        OMM,
        OPM,
        OEM,
        OCM
    }

    static boolean startsIn(String text) {
        return START.matcher(text).find();
    }

    static List<Catalogue.Entry> entries(Excerpt file, FileContext context) {
        List<Catalogue.Entry> entries = new ArrayList<>();
        for (CcsdsMessage message : split(file)) {
            Ccsds ccsds = new Ccsds(message, context);
            String format = message.type().name();
            switch (message.type()) {
                case OMM ->
                    entries.add(new Catalogue.Entry(
                            format, message.first(NAME), message.first("NORAD_CAT_ID"), () -> OmmReader.read(ccsds)));
                case OPM ->
                    entries.add(new Catalogue.Entry(
                            format, message.first(NAME), message.first(ID), () -> OpmReader.read(ccsds)));
                case OCM ->
                    entries.add(new Catalogue.Entry(
                            format,
                            message.first(NAME),
                            message.first("OBJECT_DESIGNATOR"),
                            () -> OcmReader.read(ccsds)));
                case OEM -> entries.addAll(message.ephemerides(ccsds));
            }
        }
        return entries;
    }

    /** An OEM may hold several objects' segments. They are told apart by OBJECT_ID, or by name where that is no real one. */
    private List<Catalogue.Entry> ephemerides(Ccsds ccsds) {
        List<String> names = values(NAME).toList();
        List<String> ids = values(ID).toList();
        if (names.size() != ids.size() || names.isEmpty()) {
            return List.of(
                    new Catalogue.Entry("OEM", first(NAME), first(ID), () -> OemReader.read(ccsds, segment -> true)));
        }
        List<String> objects = IntStream.range(0, ids.size())
                .mapToObj(i -> ids.get(i).matches(".*[1-8].*") ? ids.get(i) : names.get(i))
                .toList();
        return objects.stream()
                .distinct()
                .map(object -> new Catalogue.Entry(
                        "OEM",
                        names.get(objects.indexOf(object)),
                        ids.get(objects.indexOf(object)),
                        () -> OemReader.read(
                                ccsds,
                                segment -> segment >= objects.size()
                                        || objects.get(segment).equals(object))))
                .toList();
    }

    /** A key's first value, as written; empty if it has none. */
    String first(String key) {
        return values(key).findFirst().orElse("");
    }

    private Stream<String> values(String key) {
        return KEYS.computeIfAbsent(key, name -> Pattern.compile(name + "[ \t]*(?:=([^\n]*)|(?: [^<>]*)?>([^<]*)</)"))
                .matcher(source.text())
                .results()
                .map(CcsdsMessage::value);
    }

    private static String value(MatchResult match) {
        return match.group(match.group(1) == null ? 2 : 1).strip().replace("&amp;", "&");
    }

    private static List<CcsdsMessage> split(Excerpt file) {
        int doctype = file.text().indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw file.refuse(
                    file.lineOf(doctype),
                    "XML with a DOCTYPE is refused, since its entities could read other files. Delete it");
        }
        // Orekit knows no namespaces.
        String text =
                file.text().contains("xmlns:") ? PREFIX.matcher(file.text()).replaceAll("$1") : file.text();
        if (text.contains("<ndm") && !text.contains("</ndm>")) {
            throw file.refuse(file.lastLine(), "the XML ends before </ndm>. Is the file cut off?");
        }
        List<MatchResult> starts = START.matcher(text).results().toList();
        List<CcsdsMessage> messages = new ArrayList<>();
        int line = starts.isEmpty()
                ? 1
                : new Excerpt(file.file(), 1, text).lineOf(starts.get(0).start());
        for (int i = 0; i < starts.size(); i++) {
            MatchResult start = starts.get(i);
            Excerpt part = new Excerpt(
                    file.file(),
                    line,
                    text.substring(
                            start.start(),
                            i + 1 < starts.size() ? starts.get(i + 1).start() : text.length()));
            messages.add(
                    start.group(2) == null
                            ? new CcsdsMessage(Type.valueOf(start.group(1)), part, false)
                            : xml(part, start.group(2)));
            line = part.lineOf(part.text().length());
        }
        return messages;
    }

    private static CcsdsMessage xml(Excerpt part, String element) {
        String closing = "</" + element + ">";
        int end = part.text().indexOf(closing);
        if (end < 0) {
            throw part.refuse(part.lastLine(), "the XML ends before " + closing + ". Is the file cut off?");
        }
        // The text is decoded already, so the file's own declaration of its encoding is left behind.
        String text = "<?xml version=\"1.0\"?>" + part.text().substring(0, end) + closing;
        return new CcsdsMessage(
                Type.valueOf(element.toUpperCase(Locale.ROOT)), new Excerpt(part.file(), part.line(), text), true);
    }
}
