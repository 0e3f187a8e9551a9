// The figures of a dispersion study. An estimate is [value, low, high]; a null means too few samples.
{
  const UNBOUNDED = "With so few samples the 99.73 % point has no upper bound, and the true one may lie beyond the largest.";
  const isUnbounded = column => column.percentiles[3][2] == null;
  const whole = d3.format(",");
  const words = (title, place) => ({title, text: row => row[place]});
  const count = (title, place) => ({title, text: row => whole(row[place]), right: true});
  const index = (title, place) => ({title, text: row => row[place], right: true});
  const amount = (title, place, kind, decimals) => ({title, kind, decimals, value: row => row[place]});
  const note = (parent, text) => parent.append("p").attr("class", "note").text(text);

  Vbar.panel("headline", (section, {success, total, propellant, miss, check}) => Vbar.tiles(section, () => {
    // A study too small to bound the 99.73 % point does not headline it.
    const tile = (label, {kind, mean, range, percentiles: [, , , [point, , high]]}) => mean[0] != null && ({
      label, value: Vbar.format(kind, mean[0]),
      note: high == null ? `largest ${Vbar.format(kind, range[1])}` : `99.73 % under ${Vbar.format(kind, point)}`,
    });
    return [
      {label: "Success rate", value: `${success[0]} %`, note: `95 % interval from ${success[1]}\u00a0%`},
      tile("Mean total Δv", total),
      propellant.range[1] > 0 && tile("Mean propellant", propellant),
      tile("Mean miss", miss),
      check && {
        label: `Against Orekit, ${check[3]} ${check[3] === 1 ? "sample" : "samples"}`,
        value: check[0] ? "Agrees" : "Differs",
        tone: check[0] ? "good" : "bad",
        note: `${Vbar.format("speed", check[1], {decimals: 4})} on a burn, ${Vbar.format("length", check[2], {decimals: 3})} at arrival`,
      },
    ].filter(Boolean);
  }));

  Vbar.panel("failures", (section, {causes, flags, steps, outcomes}) => {
    const grid = section.append("div").attr("class", "grid");
    for (const [title, rows] of [["Cause", causes], ["What happened", flags]].filter(([, some]) => some.length)) {
      Vbar.table(grid.append("div"), [words(title, 0), count("Samples", 1), words("Probability (95 % interval)", 2)], rows);
    }
    if (outcomes.length) {
      section.append("h3").text("By event");
      const shares = outcomes[0][2].map(([title], i) => ({title, text: row => row[2][i][2]}));
      Vbar.table(section, [words("After", 0), count("Samples", 1), ...shares], outcomes);
      section.append("p").attr("class", "note")
        .text("Shares of the samples in which each happened, with their 95 % intervals. An abort may break a rule too.");
    }
    if (!steps.length) return;
    section.append("h3").text("By step");
    Vbar.table(section, [words("Cause", 0), words("Step", 1), count("Samples", 2), index("First", 3), words("Its message", 4)], steps);
  });

  /** Each row has a unit of its own, and as many decimals as its sigma calls for. */
  function table(parent, columns) {
    const unit = column => Vbar.unit(column.kind, column.sigma[0] ?? column.mean[0]);
    const text = (column, value) => {
      const size = unit(column).size;
      const decimals = Math.max(0, Math.min(4, 2 - Math.floor(Math.log10((column.sigma[0] || 1) / size))));
      return value == null ? "" : Vbar.number(value / size, {decimals});
    };
    const cell = (title, pick, muted) => ({title, right: true, muted, text: column => text(column, pick(column))});
    const half = ([, low, high]) => low == null ? null : (high - low) / 2;
    const span = column => {
      const [, low, high] = column.percentiles[3];
      return high == null ? "" : `${text(column, low)} to ${text(column, high)}`;
    };
    Vbar.table(parent, [
      {title: "", text: column => column.label},
      {title: "", text: column => unit(column).name, muted: true},
      cell("Nominal", column => column.nominal),
      cell("Mean", column => column.mean[0]),
      cell("±", column => half(column.mean), true),
      cell("Sigma", column => column.sigma[0]),
      cell("±", column => half(column.sigma), true),
      cell("Min", column => column.range[0]),
      ...["50", "95", "99", "99.73"].map((percent, i) => cell(`${percent} %`, column => column.percentiles[i][0])),
      ...columns.every(isUnbounded) ? [] : [{title: "Its interval", right: true, muted: true, text: span}],
      cell("Max", column => column.range[1]),
    ], columns, {rowClass: column => column.name === "total_dv_mps" ? "total" : ""});
  }

  function histogram({label, kind, nominal, range: [least, most], percentiles, histogram: counts}) {
    const edge = i => least + (most - least) * i / counts.length;
    return {
      title: label,
      height: 220,
      x: {label: kind === "speed" ? "Speed" : kind === "mass" ? "Mass" : kind === "time" ? "Time" : "Distance", kind, include: [least, most, nominal]},
      y: {label: "Samples", domain: [0, 1.15 * d3.max(counts)]},
      rules: [{x: nominal, name: "Nominal"}, {x: percentiles[3][0], name: "99.73 %"}].filter(rule => rule.x != null),
      under: frame => frame.plot.append("g").attr("class", "bars").attr("fill", Vbar.colours.sky).selectAll()
        .data(d3.range(counts.length).filter(i => counts[i])).join("rect")
        .attr("x", i => frame.x(edge(i))).attr("width", i => Math.max(1.5, frame.x(edge(i + 1)) - frame.x(edge(i)) - 0.5))
        // One sample in the tail must not vanish beside a million.
        .attr("y", i => Math.min(frame.y(counts[i]), frame.height - 2)).attr("height", frame.height),
      tip: (frame, px) => {
        const i = most > least ? Math.floor(counts.length * (frame.x.invert(px) - least) / (most - least)) : 0;
        return counts[i] ? [`${whole(counts[i])} samples`, [i, i + 1].map(at => Vbar.format(kind, edge(at))).join(" to ")] : null;
      },
    };
  }

  Vbar.panel("statistics", (section, {columns, components}) => {
    const named = name => columns.find(column => column.name === name);
    const fixed = ["total_dv_mps", "miss_m"].map(named).filter(Boolean);
    const others = columns.filter(column => column.histogram.length && !fixed.includes(column));
    const grid = section.append("div").attr("class", "grid small");
    fixed.forEach(column => Vbar.chart(grid, histogram(column)));
    if (others.length) {
      let chosen = named("propellant_kg") ?? others[0];
      const chart = Vbar.chart(grid, () => histogram(chosen));
      const options = others.map(column => ({key: column.name, name: column.label}));
      Vbar.choice(section.append("div").attr("class", "controls"), "Histogram of", options, chosen.name, name => {
        chosen = named(name);
        chart.redraw();
      });
    }
    table(section, columns);
    note(section, "Over the samples that succeeded. The miss is the distance from where the nominal flight ends. "
      + "Intervals are of 95 % confidence, and ± is half of one."
      + (columns.some(isUnbounded) ? ` ${UNBOUNDED}` : ""));
    if (!components.length) return;
    const more = section.append("details");
    more.append("summary").text("The burns by component");
    table(more, components);
  });

  Vbar.panel("budget", (section, {samples, sources, together}) => {
    const sorted = d3.sort(sources, row => -(row[3] + row[5]));
    const all = ["All together", together[1], together[2], null, together[4], null, together[6]];
    Vbar.table(section, [
      words("Source alone", 0),
      amount("Rise in cost", 1, "speed", 3), amount("Cost, rms", 2, "speed", 3), amount("Share of cost", 3, "percent", 1),
      amount("Miss, rms", 4, "length", 2), amount("Share of miss", 5, "percent", 1), count("Failed", 6),
    ], [...sorted, all], {rowClass: row => row === all ? "total" : ""});
    Vbar.withUnits(() => section.selectAll("tbody tr").each(function (row) {
      for (const place of [3, 5].filter(share => row[share] != null)) {
        this.children[place].style.background = `linear-gradient(to left, #bfe0f5 ${100 * row[place]}%, transparent 0)`;
      }
    }));
    note(section, `The first ${whole(samples)} samples, flown with one source at a time and measured from the nominal flight. `
      + "A share is of the sum of the mean squares; sources that interact do not add up to all together.");
  });

  Vbar.panel("worst", (section, {seed, costliest, farthest}) => {
    const grid = section.append("div").attr("class", "grid");
    for (const [title, rows] of [["Costliest", costliest], ["Largest miss", farthest]]) {
      const half = grid.append("div");
      half.append("h3").text(title);
      Vbar.table(half, [
        words("Sample", 0), amount("Total", 1, "speed", 3), amount("Miss", 2, "length", 2),
        words("Most over nominal", 3), amount("By", 4, "speed", 3),
      ], rows);
    }
    note(section, "To fly one again with its full report: ").append("code")
      .text(`vbar run SCENARIO --sample ${costliest[0][0]} --seed ${seed}`);
  });

  Vbar.panel("inputs", (section, {sources, scenario}) => {
    note(section, `Dispersed: ${sources.join(", ") || "nothing"}.`);
    const more = section.append("details");
    more.append("summary").text("The scenario as flown");
    more.append("pre").text(scenario);
  });
}
