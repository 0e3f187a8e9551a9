package org.vbar.input.orbits;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.storage.BadInputException;

/** An OEM in KVN or XML. */
final class OemReader {
    private OemReader() {}

    /** The segments that are wanted, by their place in the message. */
    static Ephemeris read(Ccsds ccsds, IntPredicate wanted) {
        Oem oem = ccsds.parse(ParserBuilder::buildOemParser);
        List<OemSegment> all = oem.getSegments();
        if (ccsds.endsInData() && wanted.test(all.size() - 1)) {
            ccsds.source().refuseCutNumber();
            refuseMissingRows(all.get(all.size() - 1), ccsds);
        }
        RowTable table = new RowTable(ccsds.source(), ccsds.context());
        ccsds.forUsable(
                IntStream.range(0, all.size()).filter(wanted).mapToObj(all::get).toList(),
                segment -> ccsds.frame(segment.getMetadata()),
                (segment, frame) -> {
                    segment.getCoordinates().forEach(row -> table.add(row, frame, RowTable.NO_LINE));
                    table.endSegment(segment.getStart(), segment.getStop());
                });
        return table.ephemeris();
    }

    private static void refuseMissingRows(OemSegment segment, Ccsds ccsds) {
        List<TimeStampedPVCoordinates> rows = segment.getCoordinates();
        AbsoluteDate epoch = ccsds.context().epoch();
        double stop = segment.getMetadata().getStopTime().durationFrom(epoch);
        int count = rows.size();
        double last =
                count == 0 ? Double.NEGATIVE_INFINITY : rows.get(count - 1).durationFrom(epoch);
        double step = count < 2 ? 0 : Math.abs(rows.get(count - 1).durationFrom(rows.get(count - 2)));
        if (stop - last > step / 2 + 1e-3) {
            throw new BadInputException(ccsds.source().file() + ": a segment's STOP_TIME is "
                    + ccsds.context().utc(stop) + " but "
                    + (count == 0
                            ? "it has no states"
                            : "its states end at " + ccsds.context().utc(last)) + ". Is the file cut off?");
        }
    }
}
