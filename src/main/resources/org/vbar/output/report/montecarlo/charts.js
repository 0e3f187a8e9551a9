// The pictures of a dispersion study. Positions come as [radial, along, cross], each an array.
{
  const [RADIAL, ALONG, CROSS] = [0, 1, 2];
  const VIEWS = [[RADIAL, "Radial", "From the side"], [CROSS, "Cross", "From above"]];
  const TERMINAL_RANGE = 20e3;
  const MOST_CHOICES = 24;
  const note = (parent, text) => parent.append("p").attr("class", "note").text(text);
  const length = label => ({label, kind: "length", least: 0.01});

  /** The curve that holds a share of a normal distribution in two of the axes, through the Cholesky factor. */
  function ellipse(mean, covariance, axis, share) {
    const radius = Math.sqrt(-2 * Math.log(1 - share));
    const a = Math.sqrt(covariance[ALONG][ALONG]);
    const b = a > 0 ? covariance[ALONG][axis] / a : 0;
    const c = Math.sqrt(Math.max(0, covariance[axis][axis] - b * b));
    const angles = d3.range(121).map(i => i * Math.PI / 60);
    return {
      x: angles.map(angle => mean[ALONG] + radius * a * Math.cos(angle)),
      y: angles.map(angle => mean[axis] + radius * (b * Math.cos(angle) + c * Math.sin(angle))),
    };
  }

  Vbar.panel("arrival", (section, {index, points, nominal, mean, covariance, count}) => {
    const grid = section.append("div").attr("class", "grid");
    for (const [axis, label, title] of VIEWS) {
      const rings = !covariance ? [] : [[0.95, "95 %", "5 3"], [0.9973, "99.73 %"]].map(([share, name, dash]) =>
        ({name, dash, colour: Vbar.colours.red, ...ellipse(mean, covariance, axis, share)}));
      const tip = i => [`Sample ${index[i]}`, ...[[ALONG, "Along"], [axis, label]]
        .map(([which, name]) => `${name}: ${Vbar.format("length", points[which][i])}`)];
      Vbar.chart(grid, {
        title, height: 360, x: {...length("Along"), reverse: true}, y: length(label),
        series: [
          {name: "Samples", x: points[ALONG], y: points[axis], dots: index.length > 300 ? 1.6 : 2.5, opacity: 0.5, tip},
          ...rings,
          {name: "Nominal", x: nominal[ALONG], y: nominal[axis], dots: 5, symbol: d3.symbolCross, colour: Vbar.colours.ink},
        ],
      });
    }
    const some = index.length < count ? `the first ${d3.format(",")(index.length)} of ` : "";
    note(section, `Where ${some}the samples that succeeded end, from the target. `
      + "An ellipse holds that share of a normal distribution with the mean and covariance of them all.");
  });

  Vbar.panel("bundle", (section, {noun, stations, times, nominal, samples}) => {
    const colours = {Failed: Vbar.colours.red, Costliest: Vbar.colours.orange, "Largest miss": Vbar.colours.purple};
    const style = role => role ? {colour: colours[role], width: 1.4} : {colour: Vbar.colours.blue, width: 1, opacity: 0.35};
    const ordered = d3.sort(samples, ([, role]) => role);
    const legend = [
      {name: "Nominal", colour: Vbar.colours.ink},
      ...[...new Set(ordered.map(([, role]) => role))].map(role => ({...style(role), name: role || "Samples"})),
    ];
    const range = i => Math.hypot(...nominal.map(axis => axis[i]));
    const starts = stations.filter(([, point]) => times[point] < times.at(-1));
    const choices = starts.filter((_, i) => i % Math.ceil(starts.length / MOST_CHOICES) === 0);
    const isNear = ([, point]) => d3.max(d3.range(point, times.length), range) < TERMINAL_RANGE;
    let from = (choices.find(isNear) ?? choices.at(-2) ?? stations[0])[1];

    const controls = section.append("div").attr("class", "controls");
    const grid = section.append("div").attr("class", "grid");
    const charts = VIEWS.map(([axis, label, title]) => Vbar.chart(grid, () => {
      const path = (departures, which) => departures[which].map((value, i) => value + nominal[which][i]).slice(from);
      const marks = stations.filter(([, point]) => point >= from);
      return {
        title, legend, height: 360, x: {...length("Along"), reverse: true}, y: length(label),
        series: [
          ...ordered.map(([index, role, departures]) =>
            ({...style(role), name: `${noun} ${index}`, x: path(departures, ALONG), y: path(departures, axis)})),
          {name: "Nominal", colour: Vbar.colours.ink, x: nominal[ALONG].slice(from), y: nominal[axis].slice(from)},
          {colour: Vbar.colours.ink, dots: 3, x: marks.map(([, i]) => nominal[ALONG][i]), y: marks.map(([, i]) => nominal[axis][i])},
        ],
        draw: frame => names(frame, marks.map(([name, i]) => [name, frame.x(nominal[ALONG][i]), frame.y(nominal[axis][i])])),
      };
    }));
    charts.push(Vbar.chart(section, () => ({
      title: "Distance from the nominal path", legend: [],
      x: {label: "Mission elapsed time", clock: true},
      y: {label: "Distance", kind: "length", log: true, floor: 0.01},
      series: ordered.map(([index, role, [radial, along, cross]]) => ({
        ...style(role), name: `${noun} ${index}`,
        x: times.slice(from, radial.length), y: radial.map((_, i) => Math.hypot(radial[i], along[i], cross[i]) || null).slice(from),
      })),
      tip: (frame, px) => [`MET ${Vbar.met(frame.x.invert(px))}`],
      draw: frame => names(frame, stations.filter(([, i]) => i >= from).map(([name, i]) => [name, frame.x(times[i]), frame.height])),
    })));
    if (choices.length > 1) {
      Vbar.choice(controls, "From", choices.map(([name, point]) => ({key: point, name})), from, point => {
        from = point;
        charts.forEach(chart => chart.redraw());
      });
    }
    note(section, `${samples.length} of the ${noun.toLowerCase()}s, from the target. `
      + "Distances are between points that are equally far from one step to the next.");
  });

  /** Writes [name, px, py] labels, but for those that would cover an earlier one. */
  function names(frame, labels) {
    const placed = [];
    for (const [name, px, py] of labels) {
      if (!frame.holds(px, py) || placed.some(([x, y]) => Math.abs(x - px) < 40 && Math.abs(y - py) < 14)) continue;
      placed.push([px, py]);
      frame.plot.append("text").attr("class", "halo").attr("x", px).attr("y", Math.max(12, py - 7))
        .attr("text-anchor", px < 30 ? "start" : px > frame.width - 30 ? "end" : "middle").text(name);
    }
  }

  Vbar.panel("convergence", (section, data) => {
    const grid = section.append("div").attr("class", "grid small");
    const figures = [
      ["mean", "Mean total Δv", "speed"], ["sigma", "Sigma of total Δv", "speed"],
      ["miss", "Mean miss", "length"], ["success", "Success rate", "percent"],
    ];
    for (const [key, title, kind] of figures.filter(([name]) => data[name].at(-1)[0] != null)) {
      const [y, low, high] = d3.transpose(data[key]);
      Vbar.chart(grid, {
        title, height: 220, x: {label: "Samples", log: true}, y: {label: title, kind},
        series: [{x: data.samples, y, low, high, dots: y.length === 1}],
      });
    }
    note(section, "Each figure as it stood after so many samples, within its 95 % interval.");
  });
}
