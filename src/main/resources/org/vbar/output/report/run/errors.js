// Each linear model's distance from the truth at the end of each leg.
Vbar.panel("errors", (section, columns) => {
  const MOST_ROWS = 30;
  const FLOOR = 1e-3;
  const legs = Vbar.rows(columns);
  const models = Object.entries(Vbar.models);
  const nameOf = (leg, most) => leg.from === leg.to ? `during ${Vbar.brief(leg.from, 2 * most - 4)}`
    : `${Vbar.brief(leg.from, most)} → ${Vbar.brief(leg.to, most)}`;
  const error = {label: "Error at the leg’s end", kind: "length", log: true};
  const sizes = key => legs.map(leg => leg[key] == null ? null : Math.max(FLOOR, leg[key]));
  const text = metres => metres != null && metres < FLOOR ? `< ${Vbar.format("length", FLOOR)}`
    : Vbar.format("length", metres, metres < 1 ? {decimals: 3} : {});
  const dots = ([key, {name, colour, symbol}]) => ({
    name, colour, symbol, dots: legs.length > 200 ? 2 : 4.2, opacity: 0.9,
    tip: i => [nameOf(legs[i], 30), `${name}: ${text(legs[i][key])} after ${Vbar.format("time", legs[i].duration)}`],
  });

  const grid = section.append("div").attr("class", "grid");
  Vbar.chart(grid, width => legs.length > MOST_ROWS ? {
    height: 420,
    x: {label: "End of the leg", kind: "time"},
    y: error,
    series: models.map(model => ({...dots(model), x: columns.end, y: sizes(model[0])})),
  } : {
    height: 56 + 31 * Math.max(2, legs.length),
    x: error,
    y: {
      label: "",
      domain: [-0.6, legs.length - 0.4],
      reverse: true,
      ticks: legs.map((leg, value) => ({value, text: nameOf(leg, width < 500 ? 7 : 14)})),
    },
    series: models.map((model, n) => ({...dots(model), x: sizes(model[0]), y: legs.map((_, i) => i + (n - 1.5) * 0.13)})),
  });
  Vbar.table(grid.append("div"), [
    {title: "Leg", text: leg => nameOf(leg, 14)},
    {title: "Length", right: true, muted: true, text: leg => Vbar.format("time", leg.duration, {decimals: 1})},
    ...models.map(([key, {name}]) => ({title: name, right: true, text: leg => text(leg[key])})),
  ], legs, {click: leg => Vbar.flight.goTo(leg.end)});
  section.append("p").attr("class", "note").text("Each model starts from the true states at the start of a leg. CW is "
    + "Clohessy-Wiltshire, in curvilinear or straight axes; YA is Yamanaka-Ankersen; J2 is mean relative elements under "
    + "J2 and drag.");
});
