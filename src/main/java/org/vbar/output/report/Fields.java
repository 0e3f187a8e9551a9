package org.vbar.output.report;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds a map that keeps its order, so that the same flight gives the same page. */
final class Fields {
    private final Map<String, Object> map = new LinkedHashMap<>();

    Fields with(String name, Object value) {
        map.put(name, value);
        return this;
    }

    Map<String, Object> map() {
        return map;
    }
}
