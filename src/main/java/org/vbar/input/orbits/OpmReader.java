package org.vbar.input.orbits;

import java.util.Optional;
import java.util.regex.Pattern;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.files.ccsds.definitions.OrbitRelativeFrame;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.CartesianCovariance;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.PVCoordinates;
import org.vbar.orbit.State;
import org.vbar.storage.BadInputException;

/** An OPM in KVN or XML. */
final class OpmReader {
    /** Rounding to a few digits leaves a real correlation matrix with slightly negative eigenvalues. */
    private static final double ROUNDING = 1e-3;

    private static final Pattern IGNITION = Pattern.compile("(?m)(^[ \t]*|<)MAN_EPOCH_IGNITION");

    private OpmReader() {}

    static StateVector read(Ccsds ccsds) {
        Excerpt message = ccsds.source();
        Opm opm = ccsds.parse(ParserBuilder::buildOpmParser);
        Frame frame = ccsds.frame(opm.getMetadata());
        State state = ccsds.context().state(opm.getPVCoordinates(), frame);
        Plausibility.objection(state).ifPresent(objection -> {
            throw message.refuse("the state " + objection);
        });
        int maneuvers = (int) IGNITION.matcher(message.text()).results().count();
        try {
            Optional<RealMatrix> covariance = Optional.ofNullable(
                            ccsds.parseWithCovariance(ParserBuilder::buildOpmParser)
                                    .getData()
                                    .getCovarianceBlock())
                    .map(block -> inEme2000(
                            checked(block.getCovarianceMatrix(), message), axes(block, opm, frame, state, ccsds)));
            return new StateVector(state, covariance, Optional.empty(), maneuvers);
        } catch (BadInputException e) {
            return new StateVector(
                    state, Optional.empty(), Optional.of(e.faults().get(0)), maneuvers);
        }
    }

    private static Transform axes(CartesianCovariance block, Opm opm, Frame own, State state, Ccsds ccsds) {
        OrbitRelativeFrame local = block.getReferenceFrame().asOrbitRelativeFrame();
        if (local != null && local.getLofType() != null) {
            return local.getLofType()
                    .transformFromInertial(opm.getDate(), new PVCoordinates(state.position(), state.velocity()))
                    .getInverse();
        }
        boolean same = block.getReferenceFrame()
                .getName()
                .equals(opm.getMetadata().getReferenceFrame().getName());
        Frame frame = same ? own : ccsds.frame(block.getReferenceFrame());
        return frame.getTransformTo(ccsds.context().almanac().eme2000(), opm.getDate());
    }

    private static RealMatrix inEme2000(RealMatrix covariance, Transform transform) {
        double[][] entries = new double[6][6];
        transform.getJacobian(CartesianDerivativesFilter.USE_PV, entries);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(entries);
        RealMatrix turned = jacobian.multiply(covariance).multiplyTransposed(jacobian);
        return turned.add(turned.transpose()).scalarMultiply(0.5);
    }

    private static RealMatrix checked(RealMatrix covariance, Excerpt message) {
        RealMatrix correlation = MatrixUtils.createRealMatrix(6, 6);
        boolean possible = true;
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                double entry = covariance.getEntry(i, j);
                double ratio =
                        entry == 0 ? 0 : entry / Math.sqrt(covariance.getEntry(i, i) * covariance.getEntry(j, j));
                possible &= Math.abs(ratio) <= 1 + ROUNDING;
                correlation.setEntry(i, j, ratio);
            }
        }
        if (!possible || new EigenDecompositionSymmetric(correlation).getEigenvalue(5) < -ROUNDING) {
            throw message.refuse(
                    message.lineOf("CX_X"), "this is no covariance: it gives some direction a negative variance");
        }
        return covariance;
    }
}
