package org.vbar.output.terminal;

import java.util.ArrayList;
import java.util.List;
import org.vbar.units.Words;

/** A table for the terminal. A column without a single entry is left out. */
public final class TextTable {
    private record Column(String title, String unit, boolean left) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable words(String title) {
        columns.add(new Column(title, "", true));
        return this;
    }

    public TextTable numbers(String title, String unit) {
        columns.add(new Column(title, unit, false));
        return this;
    }

    public void add(String... cells) {
        rows.add(List.of(cells).stream().map(Words::printable).toList());
    }

    @Override
    public String toString() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::title).toList());
        if (columns.stream().anyMatch(column -> !column.unit.isEmpty())) {
            lines.add(columns.stream().map(Column::unit).toList());
        }
        lines.addAll(rows);
        List<StringBuilder> texts =
                lines.stream().map(line -> new StringBuilder()).toList();
        for (int column = 0; column < columns.size(); column++) {
            int index = column;
            if (rows.stream().allMatch(row -> cell(row, index).isEmpty())) {
                continue;
            }
            int width = lines.stream()
                    .mapToInt(line -> cell(line, index).length())
                    .max()
                    .orElse(0);
            for (int line = 0; line < lines.size(); line++) {
                String cell = cell(lines.get(line), column);
                String padding = " ".repeat(width - cell.length());
                texts.get(line)
                        .append(columns.get(column).left ? cell + padding : padding + cell)
                        .append("  ");
            }
        }
        StringBuilder table = new StringBuilder();
        texts.forEach(text -> table.append(text.toString().stripTrailing()).append('\n'));
        return table.toString();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
