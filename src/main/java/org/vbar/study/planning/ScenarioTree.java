package org.vbar.study.planning;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;

/** A scenario's text as a plain tree, to look up how the user wrote a key. */
public final class ScenarioTree {
    private ScenarioTree() {}

    public static JsonNode of(String yaml) {
        try {
            return new YAMLMapper().readTree(yaml);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("a scenario's own text is YAML", e);
        }
    }
}
