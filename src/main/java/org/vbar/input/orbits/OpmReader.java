package org.vbar.input.orbits;

import java.util.Optional;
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

/** An OPM in KVN or XML. */
final class OpmReader {
    /** Rounding to a few digits leaves a real correlation matrix with slightly negative eigenvalues. */
    private static final double ROUNDING = 1e-3;

    private OpmReader() {}

    static StateVector read(Excerpt file, Ccsds ccsds) {
        Excerpt message = Ccsds.onlyMessage(file, Ccsds.Kind.OPM);
        Opm opm = ccsds.parse(message, ParserBuilder::buildOpmParser);
        Frame frame = ccsds.frame(message, opm.getMetadata());
        State state = ccsds.state(opm.getPVCoordinates(), frame);
        Plausibility.objection(state).ifPresent(objection -> {
            throw message.refuse("the state " + objection);
        });
        Optional<RealMatrix> covariance = Optional.ofNullable(opm.getData().getCovarianceBlock())
                .map(block -> inEme2000(
                        checked(block.getCovarianceMatrix(), message), axes(block, opm, frame, state, message, ccsds)));
        return new StateVector(state, covariance, opm.getNbManeuvers());
    }

    private static Transform axes(
            CartesianCovariance block, Opm opm, Frame own, State state, Excerpt message, Ccsds ccsds) {
        OrbitRelativeFrame local = block.getReferenceFrame().asOrbitRelativeFrame();
        if (local != null && local.getLofType() != null) {
            return local.getLofType()
                    .transformFromInertial(opm.getDate(), new PVCoordinates(state.position(), state.velocity()))
                    .getInverse();
        }
        boolean same = block.getReferenceFrame()
                .getName()
                .equals(opm.getMetadata().getReferenceFrame().getName());
        Frame frame = same ? own : ccsds.frame(message, block.getReferenceFrame());
        return frame.getTransformTo(ccsds.almanac().eme2000(), opm.getDate());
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
                    message.lineOf(Math.max(0, message.text().indexOf("CX_X"))),
                    "this is no covariance: it gives some direction a negative variance");
        }
        return covariance;
    }
}
