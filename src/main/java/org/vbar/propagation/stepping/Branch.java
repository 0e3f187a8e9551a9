package org.vbar.propagation.stepping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.TrajectoryEndException.Reason;

/** A trajectory on one side of its start: blocks of pieces, of which the oldest shrink to a checkpoint. */
final class Branch {
    private static final int BLOCK_PIECES = 128;
    private static final int DENSE_BLOCKS = 512;

    /** Steps this short, so many times running, mean forces that no integrator can follow. */
    private static final double STALLED_BLOCK_SECONDS = 1e-3;

    private static final class Block {
        final State first;
        final ArrayList<Piece> pieces = new ArrayList<>();
        State last;

        Block(State first) {
            this.first = first;
            this.last = first;
        }
    }

    private final Stepper stepper;
    private final int direction;
    private final double leastMass;
    private final List<Block> blocks = new ArrayList<>();
    private final Deque<Block> dense = new ArrayDeque<>();
    private Block open;
    private @Nullable Ending ending;

    /** The piece read last, with its ends along the direction of travel; root finders come back to it. */
    private @Nullable Piece recent;

    private double recentFrom;
    private double recentTo;

    Branch(Stepper stepper, State start, int direction, double dataEnd) {
        this.stepper = stepper;
        this.direction = direction;
        this.leastMass = 1e-3 * start.mass();
        this.open = new Block(start);
        blocks.add(open);
        if (Ending.fallen(start, direction)) {
            ending = Ending.lost(start.body(), start.time(), direction);
        } else if (Double.isFinite(dataEnd)) {
            ending = new Ending(Reason.END_OF_DATA, beyond(dataEnd, start.time()) ? dataEnd : start.time(), direction);
        }
    }

    State at(double time) {
        double along = direction * time;
        if (recent != null && along > recentFrom && along <= recentTo && !ended(time)) {
            return recent.at(time);
        }
        while (beyond(time, open.last.time()) && (ending == null || beyond(ending.time(), open.last.time()))) {
            extend();
        }
        if (ending != null && ended(time)) {
            throw ending.exception();
        }
        return pieceAt(blockAt(time), time).at(time);
    }

    private boolean ended(double time) {
        return ending != null && beyond(time, ending.time());
    }

    private boolean beyond(double time, double other) {
        return direction * (time - other) > 0;
    }

    private void extend() {
        if (open.pieces.size() >= BLOCK_PIECES) {
            if (Math.abs(open.last.time() - open.first.time()) < STALLED_BLOCK_SECONDS) {
                throw stalled();
            }
            keep(open);
            open = new Block(open.last);
            blocks.add(open);
        }
        List<Piece> pieces = open.pieces;
        int known = pieces.size();
        stepper.advance(open.last, direction, pieces);
        for (int i = known; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (!SteppedTrajectory.isFinite(piece.last())) {
                pieces.subList(known, pieces.size()).clear();
                throw stalled();
            }
        }
        for (int i = known; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Ending found = Ending.within(open.last, piece, direction, leastMass);
            if (found != null && !ended(found.time())) {
                ending = found;
            }
            open.last = piece.last();
        }
    }

    private NoSolutionException stalled() {
        return SteppedTrajectory.cannotIntegrate(open.last);
    }

    private void keep(Block block) {
        dense.addLast(block);
        if (dense.size() > DENSE_BLOCKS) {
            Block oldest = dense.removeFirst();
            oldest.pieces.clear();
            oldest.pieces.trimToSize();
        }
    }

    private Block blockAt(double time) {
        int low = 0;
        int high = blocks.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (beyond(time, blocks.get(middle).last.time())) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Block block = blocks.get(low);
        if (block.pieces.isEmpty()) {
            for (State state = block.first;
                    beyond(block.last.time(), state.time());
                    state = block.pieces.get(block.pieces.size() - 1).last()) {
                stepper.advance(state, direction, block.pieces);
            }
            keep(block);
        }
        return block;
    }

    private Piece pieceAt(Block block, double time) {
        List<Piece> pieces = block.pieces;
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (beyond(time, pieces.get(middle).last().time())) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Piece piece = pieces.get(low);
        recent = piece;
        recentFrom = direction * (low == 0 ? block.first : pieces.get(low - 1).last()).time();
        recentTo = direction * piece.last().time();
        return piece;
    }
}
