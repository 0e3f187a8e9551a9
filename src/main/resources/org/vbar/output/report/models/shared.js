// What the pages about the linear models share.
Vbar.linear = {
  /** A length to three figures or a millimetre, which is all that an error deserves. */
  size(metres) {
    if (metres == null) return "–";
    const unit = Vbar.unit("length", metres);
    return `${Vbar.number(+(+(metres / unit.size).toFixed(3)).toPrecision(3))}\u00a0${unit.name}`;
  },

  /** Errors by cause. A row is {name, tolerance, sizes}: the whole, and then its parts. Bars show each part's share. */
  splitTable(parent, title, causes, rows) {
    const present = d3.range(causes.length).filter(k => rows.some(row => row.sizes[k + 1] >= 5e-4));
    const table = parent.html("").append("table").attr("class", "split");
    table.append("thead").append("tr").selectAll().data([title, "Largest error", ...present.map(k => causes[k])])
      .join("th").classed("words", (_, i) => i === 0).text(text => text[0].toUpperCase() + text.slice(1));
    const lines = table.append("tbody").selectAll().data(rows).join("tr");
    lines.append("td").attr("class", "words").text(row => row.name);
    lines.append("td").attr("class", ({sizes: [whole], tolerance}) =>
      whole == null || tolerance == null ? null : whole > tolerance ? "over" : "within")
      .text(row => this.size(row.sizes[0]));
    for (const k of present) {
      lines.append("td").text(row => this.size(row.sizes[k + 1])).style("background", row => {
        const share = 100 * (row.sizes[k + 1] ?? 0) / (d3.sum(row.sizes.slice(1)) || 1);
        return `linear-gradient(to left, #fbd9a5 ${share}%, transparent ${share}%)`;
      });
    }
  },

  splitNote: "The flight is flown again in truths that add one cause at a time, and a cause's part is what its step " +
    "adds to the error. The parts are vectors and can cancel, so one may be larger than the whole.",
};

Vbar.panel("standings", (section, {rows, count, noun}) => Vbar.tiles(section, () => rows.map(row => ({
  label: `${Vbar.models[row.model].name} holds in`,
  value: `${row.holds} of ${count} ${noun}${count === 1 ? "" : "s"}`,
  note: row.cause ? `Fails mostly by ${row.cause}` : `At worst ${Vbar.linear.size(row.worst)}`,
  tone: count > 0 && row.holds === count ? "good" : row.holds === 0 ? "bad" : null,
}))));
