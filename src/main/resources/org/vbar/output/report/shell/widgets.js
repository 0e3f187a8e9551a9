// Tiles, tables, buttons, legends and the tooltip. All text goes in as text, never as markup.
{
  const ROWS_AT_FIRST = 60;
  const tip = d3.select("body").append("div").attr("class", "tip").attr("hidden", "");

  /** Shows lines of text by the pointer, the first in bold; without lines, hides them. */
  Vbar.tip = (event, lines) => {
    tip.attr("hidden", lines ? null : "");
    if (!lines) return;
    const box = tip.text(lines.join("\n")).style("left", 0).node().getBoundingClientRect();
    const left = event.clientX + 14 + box.width < innerWidth ? event.clientX + 14 : event.clientX - 14 - box.width;
    tip.style("left", `${Math.max(4, left)}px`).style("top", `${Math.max(4, event.clientY - box.height - 10)}px`);
  };
  addEventListener("scroll", () => Vbar.tip());

  /** Gives each element of a selection the tooltip lines(datum). */
  Vbar.tips = (selection, lines) => selection
    .on("pointermove.tip", (event, datum) => {
      event.stopPropagation();
      Vbar.tip(event, lines(datum));
    })
    .on("pointerleave.tip", () => Vbar.tip());

  /** Headline figures: tiles() gives [{label, value, note, tone: "good" | "bad"}]. */
  Vbar.tiles = (parent, tiles) => {
    const row = parent.append("div").attr("class", "tiles");
    Vbar.withUnits(() => {
      const tile = row.html("").selectAll().data(tiles()).join("div").attr("class", d => `tile ${d.tone ?? ""}`);
      for (const part of ["label", "value", "note"]) tile.append("div").attr("class", part).text(d => d[part]);
    });
  };

  /**
   * A table. A column is {title, value(row), kind, decimals, signed, muted} for numbers, or {title, text(row), right,
   * unit()} for words. Options: rowClass(row), which may give "total" or "bad", and click(row).
   */
  Vbar.table = (parent, columns, rows, {rowClass = () => "", click} = {}) => {
    const table = parent.append("div").attr("class", "scroll").append("table");
    let shown = rows;
    if (rows.length > 1.5 * ROWS_AT_FIRST) {
      shown = rows.filter((row, i) => i < ROWS_AT_FIRST || rowClass(row) === "total");
      parent.append("button").attr("class", "more").text(`Show all ${rows.length} rows`).on("click", event => {
        event.target.remove();
        shown = rows;
        draw();
      });
    }
    Vbar.withUnits(draw);

    function draw() {
      const body = table.html("").append("tbody").selectAll().data(shown).join("tr").attr("class", rowClass);
      if (click) body.classed("link", true).on("click", (event, row) => click(row));
      const head = table.insert("thead", "tbody").append("tr");
      for (const column of columns) {
        const unit = column.value && Vbar.unit(column.kind, d3.median(rows, row => Math.abs(column.value(row) ?? NaN)));
        const number = value => value == null ? "" : Vbar.number(value / unit.size, column);
        const words = !unit && !column.right;
        head.append("th").classed("words", words).text(column.title).append("small").text(unit?.name ?? column.unit?.());
        body.append("td").classed("words", words).classed("muted", column.muted)
          .text(row => unit ? number(column.value(row)) : column.text(row));
      }
    }
  };

  function buttons(parent, label, options) {
    const group = parent.append("span").attr("class", "choice").attr("role", "group").attr("aria-label", label);
    if (label) group.append("span").text(label);
    const all = group.selectAll().data(options).join("button").attr("data-key", d => d.key);
    all.filter(d => d.colour).each(function (d) { swatch(d3.select(this), d); });
    all.append("span").text(d => d.name);
    return [group, all];
  }

  /** Buttons of which one is down. Options are {key, name}. Returns a function that presses a key without a call. */
  Vbar.choice = (parent, label, options, chosen, change) => {
    const [, all] = buttons(parent, label, options);
    const press = key => all.attr("aria-pressed", d => d.key === key);
    press(chosen).on("click", (event, d) => {
      press(d.key);
      change(d.key);
    });
    return press;
  };

  /** Buttons that add their keys to a Set and take them out. Options are {key, name, colour, dash}. */
  Vbar.toggles = (parent, label, options, chosen, change) => {
    const [group, all] = buttons(parent, label, options);
    group.classed("several", true);
    all.attr("aria-pressed", d => chosen.has(d.key)).on("click", function (event, d) {
      if (!chosen.delete(d.key)) chosen.add(d.key);
      this.setAttribute("aria-pressed", chosen.has(d.key));
      change();
    });
  };

  function swatch(parent, {colour, dash, width = 2, symbol, dots, line = !dots, fill, low, opacity}) {
    const svg = parent.append("svg").attr("class", "swatch").attr("viewBox", "0 -5 24 10");
    if (fill || low) {
      svg.append("rect").attr("y", -5).attr("width", 24).attr("height", 10).attr("fill", colour)
        .attr("opacity", opacity ?? (low ? 0.2 : 1));
    } else if (line) {
      svg.append("line").attr("x2", 24).attr("stroke", colour).attr("stroke-width", Math.max(2, width))
        .attr("stroke-dasharray", dash);
    }
    if (dots) {
      svg.append("path").attr("d", d3.symbol(symbol, 40)()).attr("transform", "translate(12)").attr("fill", colour);
    }
  }

  /** Entries are series, or {name, colour, fill: true} for areas. */
  Vbar.legend = (parent, entries) => parent.append("span").attr("class", "legend").selectAll().data(entries)
    .join("span").each(function (entry) { swatch(d3.select(this), entry); })
    .append("span").text(entry => entry.name);

  const systems = [{key: "metric", name: "km, m/s"}, {key: "nautical", name: "nmi, ft/s"}];
  Vbar.choice(d3.select("#units"), "", systems, Vbar.system, system => {
    Vbar.system = system;
    Vbar.emit("units");
  });
}
