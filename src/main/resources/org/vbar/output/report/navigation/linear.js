// Linear covariance beside the samples of a study. Positions come as [radial, along, cross].
Vbar.panel("linear", (section, {verdict, figures, linear, sampled, history}) => {
  const [RADIAL, ALONG, CROSS] = [0, 1, 2];
  const {blue, orange, green, red} = Vbar.colours;
  const note = text => section.append("p").attr("class", "note").text(text);
  section.append("p").text(verdict);
  if (!figures?.length) return;

  // A mean that is a speck of its sigma is zero but for rounding.
  const tidy = (d, number) => number != null && Math.abs(number) < 1e-4 * d.sigmas[0] ? 0 : number;
  const value = (title, unit, read) => ({title, unit: () => unit, right: true, text: d => Vbar.format(d.kind, read(d))});
  Vbar.table(section, [
    {title: "", text: d => d.label},
    value("Mean", "linear", d => tidy(d, d.means[0])), value("Mean", "samples", d => tidy(d, d.means[1])),
    value("Sigma", "linear", d => d.sigmas[0]), value("Sigma", "samples", d => d.sigmas[1]),
    {title: "Ratio", value: d => d.ratio, decimals: 2},
    {title: "", text: d => d.holds ? "holds" : "differs"},
  ], figures, {rowClass: d => d.holds ? "" : "bad"});

  /** The curve that holds 99.73 % of a normal distribution in two of the axes. */
  function ring({mean, covariance}, axis) {
    const radius = Math.sqrt(-2 * Math.log(0.0027));
    const a = Math.sqrt(covariance[ALONG][ALONG]);
    const b = a > 0 ? covariance[ALONG][axis] / a : 0;
    const c = Math.sqrt(Math.max(0, covariance[axis][axis] - b * b));
    const angles = d3.range(121).map(i => i * Math.PI / 60);
    return {
      x: angles.map(angle => mean[ALONG] + radius * a * Math.cos(angle)),
      y: angles.map(angle => mean[axis] + radius * (b * Math.cos(angle) + c * Math.sin(angle))),
    };
  }

  const grid = section.append("div").attr("class", "grid").style("margin", "20px 0 12px");
  const length = label => ({label, kind: "length", least: 0.01});
  for (const [axis, label, title] of [[RADIAL, "Radial", "Arrival from the side"], [CROSS, "Cross", "Arrival from above"]]) {
    Vbar.chart(grid, {
      title, height: 300, x: {...length("Along"), reverse: true}, y: length(label),
      series: [
        {name: "Samples", colour: red, ...ring(sampled, axis)},
        {name: "Linear", colour: blue, dash: "6 3", ...ring(linear, axis)},
      ],
    });
  }
  const along = (name, values, colour, symbol) =>
    ({name, x: history.time, y: values.map(sigma => Math.max(3 * sigma, 1e-3)), colour, dots: history.time.length > 50 ? 2 : 3.5, symbol});
  Vbar.chart(section, {
    title: "Dispersion along the flight, by linear covariance", height: 280,
    y: {label: "3 sigma of the true position", kind: "length", log: true, floor: 1e-3},
    series: [
      along("Radial", history.radial, blue, d3.symbolCircle), along("Along", history.along, orange, d3.symbolSquare),
      along("Cross", history.cross, green, d3.symbolTriangle),
    ],
  });
  note("Each ellipse holds 99.73 % of a normal distribution. The dispersion is given wherever guidance computes a burn or "
    + "times a step, at that moment of each flight. The size of a burn is that of a normal vector, so it is not itself normal.");
});
