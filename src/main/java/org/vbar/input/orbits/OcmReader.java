package org.vbar.input.orbits;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.ocm.Ocm;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitElementsType;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistory;
import org.orekit.files.ccsds.ndm.odm.ocm.TrajectoryStateHistoryMetadata;
import org.orekit.frames.Frame;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.orbit.CentralBody;

/** The trajectory blocks of an OCM in KVN or XML. */
final class OcmReader {
    private static final Set<OrbitElementsType> READ = EnumSet.of(
            OrbitElementsType.CARTP,
            OrbitElementsType.CARTPV,
            OrbitElementsType.CARTPVA,
            OrbitElementsType.KEPLERIAN,
            OrbitElementsType.KEPLERIANMEAN,
            OrbitElementsType.EQUINOCTIAL,
            OrbitElementsType.EQUINOCTIALMOD,
            OrbitElementsType.GEODETIC);

    private OcmReader() {}

    static Ephemeris read(Ccsds ccsds) {
        Excerpt source = ccsds.source();
        Ocm ocm = ccsds.parse(ParserBuilder::buildOcmParser);
        List<TrajectoryStateHistory> blocks = ocm.getData().getTrajectoryBlocks();
        if (source.text().lastIndexOf("TRAJ_START") > source.text().lastIndexOf("TRAJ_STOP")) {
            throw source.refuse(source.lastLine(), "TRAJ_STOP is missing. Is the file cut off?");
        }
        if (blocks == null) {
            throw source.refuse("the OCM has no trajectory block, and so no orbit. Is the file cut off?");
        }
        RowTable table = new RowTable(source, ccsds.context());
        ccsds.forUsable(blocks, block -> frame(block.getMetadata(), ccsds), (block, frame) -> {
            boolean positionsOnly = block.getMetadata().getTrajType() == OrbitElementsType.CARTP;
            for (TimeStampedPVCoordinates row : rows(block, frame, ccsds)) {
                if (positionsOnly) {
                    table.addPosition(row.getDate(), row.getPosition(), frame, RowTable.NO_LINE);
                } else {
                    table.add(row, frame, RowTable.NO_LINE);
                }
            }
            table.endSegment(
                    block.getMetadata().getUseableStartTime(),
                    block.getMetadata().getUseableStopTime());
        });
        return table.ephemeris();
    }

    private static Frame frame(TrajectoryStateHistoryMetadata block, Ccsds ccsds) {
        Excerpt source = ccsds.source();
        if (!READ.contains(block.getTrajType())) {
            throw source.refuse(
                    source.lineOf(block.getTrajType().name()),
                    "TRAJ_TYPE " + block.getTrajType().name() + " is not read. Export CARTPV");
        }
        if (!block.getOrbAveraging().equalsIgnoreCase("OSCULATING")) {
            throw source.refuse(
                    source.lineOf("ORB_AVERAGING"), "averaged elements are no states. Export osculating ones");
        }
        // Orekit gives every block a frame epoch, which would freeze a frame of date.
        return ccsds.frame(
                block.getCenter(),
                block.getTrajReferenceFrame(),
                source.text().contains("TRAJ_FRAME_EPOCH") ? block.getTrajFrameEpoch() : null);
    }

    private static List<TimeStampedPVCoordinates> rows(TrajectoryStateHistory block, Frame frame, Ccsds ccsds) {
        CentralBody body = ccsds.context().body();
        OneAxisEllipsoid ground = new OneAxisEllipsoid(body.radius(), body.flattening(), frame);
        try {
            return block.getTrajectoryStates().stream()
                    .map(row -> row.toCartesian(ground, body.mu()))
                    .toList();
        } catch (OrekitException | IllegalArgumentException e) {
            throw ccsds.source()
                    .refuse(ccsds.source().lineOf("TRAJ_TYPE"), "a row of elements is no orbit: " + e.getMessage());
        }
    }
}
