Vbar.panel("sample", (section, data) => {
  Vbar.tiles(section, () => [{label: data.name, value: Vbar.format("length", 18520)}]);
  const grid = section.append("div").attr("class", "grid");
  const series = [{name: data.name, x: data.time, y: data.range}, {name: "Dots", x: data.time, y: data.range, dots: true}];
  Vbar.chart(grid, {title: "Against time", y: {label: "Range", kind: "length"}, series});
  Vbar.chart(grid, {
    title: "Logarithmic",
    x: {label: "Duration", kind: "time"},
    y: {label: "Range", kind: "length", log: true},
    series,
    rules: [{y: 100, name: "Limit"}],
  });
  Vbar.table(section, [{title: "Name", text: () => data.name}, {title: "Speed", kind: "speed", value: row => row}], [3.048]);
});
