// The page of a risk study. A probability is [value, low, high].
{
  const note = (parent, text) => parent.append("p").attr("class", "note").text(text);
  const words = (title, place) => ({title, text: row => row[place]});
  const count = (title, place) => ({title, text: row => d3.format(",")(row[place]), right: true});
  const chance = d3.format(".2~e");

  Vbar.panel("risk", (section, {figure: {label, kind, above, limit}, answer, values, probabilities}) => {
    const [y, low, high] = [0, 1, 2].map(part => probabilities.map(one => one[part]));
    const [found, least, most] = answer;
    const floor = d3.min([...y, found || most]) / 10;
    const tip = i => [
      `${above ? "Over" : "Under"} ${Vbar.format(kind, values[i])}`, `${chance(y[i])} (${chance(low[i])} to ${chance(high[i])})`,
    ];
    Vbar.chart(section, {
      height: 400,
      x: {label, kind, include: [limit]},
      y: {label: `Probability of ${above ? "more" : "less"}`, log: true, domain: [floor, 1.5]},
      rules: [{x: limit, name: "Limit"}],
      series: [
        {name: "Estimate, in its 95 % interval", x: values, y, low: low.map(one => Math.max(one, floor)), high, tip},
        {x: [limit, limit], y: [Math.max(least, floor), most], colour: Vbar.colours.red, width: 2},
        {
          name: found ? "At the limit" : "Upper bound at the limit", x: [limit], y: [found || most], dots: 5,
          symbol: found ? d3.symbolCircle : d3.symbolSquare, colour: Vbar.colours.red,
          tip: () => [found ? `${chance(found)} (${chance(least)} to ${chance(most)})` : `Under ${chance(most)}`],
        },
      ],
    });
    note(section, "The curve gives the risk for any other limit, as far as the flights reached.");
  });

  Vbar.panel("drivers", (section, {sources, draws}) => {
    const grid = section.append("div").attr("class", "grid");
    const left = grid.append("div");
    Vbar.chart(left, {
      height: 60 + 28 * sources.length,
      x: {label: "Share", kind: "percent", domain: [0, 1]},
      y: {label: "", domain: [-0.5, sources.length - 0.5], reverse: true, ticks: sources.map(([text], value) => ({text, value}))},
      under: frame => frame.plot.append("g").attr("class", "bars").attr("fill", Vbar.colours.sky).selectAll()
        .data(sources).join("rect").attr("y", (_, i) => frame.y(i) - 9).attr("height", 18).attr("width", ([, share]) => frame.x(share)),
    });
    note(left, "How much of the way back to a usual flight these flights go, when one source of error is drawn afresh.");
    if (!draws.length) return;
    const right = grid.append("div");
    Vbar.table(right, [
      words("Largest errors", 0),
      {title: "Mean", value: row => row[1], decimals: 1, signed: true},
      {title: "Root mean square", value: row => row[2], decimals: 1},
    ], draws);
    note(right, "In sigmas, over these flights. A mean that is far less than the root mean square says that either sign does harm.");
  });

  Vbar.panel("examples", (section, {figure: {label, kind}, flights}) => {
    Vbar.table(section, [
      words("Draws", 0),
      {title: label, kind, decimals: 4, value: row => row[1]},
      {title: "On Orekit", kind, decimals: 4, value: row => row[2]},
      words("", 3),
    ], flights);
    note(section, "To fly one again, with its full report, give its file to vbar run --draws.");
  });

  Vbar.panel("levels", (section, {levels}) => {
    Vbar.table(section, [
      ...levels[0][0] ? [words("Flights", 0)] : [],
      count("Pass", 1),
      {...words("Share of all flights", 2), right: true},
      count("Flown", 3),
      count("Failing", 4),
      {title: "Moves kept", kind: "percent", decimals: 0, value: row => row[5]},
    ], levels);
    note(section, "A pass starts with plain samples. Each further level is made by small moves from the worst tenth of the one before.");
  });

  Vbar.panel("scenario", (section, {text}) => section.append("pre").text(text));
}
