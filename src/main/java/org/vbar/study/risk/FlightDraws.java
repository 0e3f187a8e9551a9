package org.vbar.study.risk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.RandomStream;
import org.vbar.input.text.UserText;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;

/**
 * All that sets one flight of a risk study apart, and the file that {@code vbar run --draws} takes.
 *
 * @param events whether each of some events happens, whatever its draw
 */
public record FlightDraws(long seed, Blend blend, Map<String, Boolean> events) implements Serializable {
    private static final int FORMAT = 1;

    public Draws draws() {
        return new Draws(this::stream);
    }

    RandomStream stream(Draws.Name name) {
        RandomStream drawn = blend.stream(sample -> name.in(seed, sample));
        Boolean happens = name.source().equals(Draws.EVENT) ? events.get(name.part()) : null;
        return happens == null ? drawn : decided(drawn, happens);
    }

    /** An event happens if its first number is under its probability. */
    private static RandomStream decided(RandomStream drawn, boolean happens) {
        return new RandomStream() {
            private boolean first = true;

            @Override
            public double uniform() {
                double number = drawn.uniform();
                boolean decides = first;
                first = false;
                return !decides ? number : happens ? Double.MIN_NORMAL : Math.nextDown(1.0);
            }

            @Override
            public double normal() {
                return drawn.normal();
            }
        };
    }

    /** With the errors of one source drawn afresh, as a plain sample has them. */
    Draws redrawn(String source, long sample) {
        return new Draws(name -> name.source().equals(source) ? name.in(seed, sample) : stream(name));
    }

    /** The text of its file, with a note for people. */
    public String json(String note) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("note", note);
        tree.put("seed", seed);
        tree.put("sample", blend.sample());
        tree.put(
                "moves",
                blend.moves().stream()
                        .map(move -> List.of(move.sample(), move.step()))
                        .toList());
        tree.put("events", new TreeMap<>(events));
        return Json.text(tree);
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException if it is not one of these
     */
    public static FlightDraws read(Path file) {
        try {
            JsonNode tree = new ObjectMapper().readTree(UserText.read(file, 1));
            if (whole(tree.path("format")) > FORMAT) {
                throw new BadInputException(file + ": was written by a later Vbar; this one reads format " + FORMAT);
            }
            require(tree.path("moves").isArray());
            List<Blend.Move> moves = new ArrayList<>();
            for (JsonNode move : tree.path("moves")) {
                double step = move.path(1).asDouble(-1);
                require(step >= 0 && step <= 1);
                moves.add(new Blend.Move(whole(move.path(0)), step));
            }
            Map<String, Boolean> events = new TreeMap<>();
            tree.path("events").properties().forEach(event -> {
                require(event.getValue().isBoolean());
                events.put(event.getKey(), event.getValue().asBoolean());
            });
            return new FlightDraws(whole(tree.path("seed")), new Blend(whole(tree.path("sample")), moves), events);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(file
                    + ": is damaged, or is not a flight's draws. Give one of the draws-N.json that vbar risk writes");
        }
    }

    private static long whole(JsonNode number) {
        require(number.isIntegralNumber() && number.canConvertToLong());
        return number.asLong();
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException();
        }
    }
}
