// A study of the linear models. Maps and curves are slices of the grid through one chosen case.
{
  const MOST_LINES = 25;
  const MODELS = Object.keys(Vbar.models);
  const views = [];
  let study;
  let chosen;

  const swept = () => d3.range(study.axes.length).filter(k => study.axes[k].values.length > 1);
  const moved = (place, axis, value) => place.map((old, k) => k === axis ? value : old);
  const indexOf = place => place.reduce((index, value, k) => index * study.axes[k].values.length + value, 0);
  const tolerance = place => study.tolerances[indexOf(place)];
  const sizes = (model, place) => study.errors[model][indexOf(place)];
  const error = (model, place) => sizes(model, place)[0];

  function choose(place) {
    chosen = place;
    views.forEach(draw => draw());
  }

  function view(draw) {
    views.push(draw);
    Vbar.withUnits(draw);
  }

  /** The places on an axis that a map has room for, the chosen one among them. */
  function shown(axis) {
    const count = study.axes[axis].values.length;
    const stride = Math.ceil(count / MOST_LINES);
    return d3.range(count).filter(i => i % stride === 0 || i === count - 1 || i === chosen[axis]);
  }

  function describe(model, place) {
    const [whole, ...parts] = sizes(model, place);
    const cause = study.causes[d3.maxIndex(parts)];
    const text = whole == null ? "no answer" : Vbar.linear.size(whole) + (cause ? `, mostly ${cause}` : "");
    return `${Vbar.models[model].name}: ${text}`;
  }

  /** The first swept parameter runs across, and each of the others down. paint(place) gives {text, colour, ink}. */
  function map(parent, title, paint) {
    const [across, ...others] = swept();
    const figure = parent.append("figure");
    figure.append("figcaption").append("span").attr("class", "title").text(title);
    const table = figure.append("div").attr("class", "scroll").append("table").attr("class", "map");
    table.append("tr").selectAll().data([study.axes[across].label, ...shown(across).map(i => study.axes[across].names[i])])
      .join("th").attr("class", (_, i) => i ? null : "axis").text(text => text);
    const row = (name, place) => {
      const line = table.append("tr");
      line.append("th").text(name);
      const cells = line.selectAll().data(shown(across).map(i => moved(place, across, i))).join("td")
        .classed("chosen", cell => indexOf(cell) === indexOf(chosen)).on("click", (_, cell) => choose(cell))
        .each(function (cell) {
          const {text, colour = "#eef1f4", ink} = paint(cell);
          d3.select(this).text(text).style("background", colour).style("color", ink);
        });
      Vbar.tips(cells, cell => [
        swept().map(k => study.axes[k].names[cell[k]]).join(", "), ...MODELS.map(model => describe(model, cell)),
      ]);
    };
    if (!others.length) row("", chosen);
    for (const down of others) {
      table.append("tr").append("th").attr("class", "axis").text(study.axes[down].label);
      shown(down).forEach(i => row(study.axes[down].names[i], moved(chosen, down, i)));
    }
  }

  /** Values are set evenly along the axis, since a study may list any, zero among them. */
  function curve(axis, width) {
    const {label, names} = study.axes[axis];
    const x = d3.range(names.length);
    const along = value => x.map(i => value(moved(chosen, axis, i)));
    const stride = Math.ceil(names.length * 70 / (width - 70));
    const series = MODELS.map(model => ({
      ...Vbar.models[model], x, dots: names.length <= MOST_LINES, line: true,
      y: along(place => error(model, place) == null ? null : Math.max(1e-4, error(model, place))),
      tip: i => [`${label} ${names[i]}`, describe(model, moved(chosen, axis, i))],
    }));
    return {
      title: label,
      legend: [],
      x: {label, ticks: x.filter(i => i % stride === 0).map(i => ({value: i, text: names[i]}))},
      y: {label: "Largest error", kind: "length", log: true},
      series: [...series, {name: "Tolerance", colour: Vbar.colours.ink, width: 1, x, y: along(tolerance)}],
    };
  }

  Vbar.panel("case", (section, data) => {
    study = data;
    chosen = study.axes.map(axis => axis.chosen);
    const labels = section.append("div").attr("class", "controls").selectAll().data(d3.range(study.axes.length))
      .join("label").attr("class", "held").text(k => study.axes[k].label);
    const selects = labels.append("select").property("disabled", k => !swept().includes(k))
      .on("change", (event, k) => choose(moved(chosen, k, event.target.selectedIndex)));
    selects.selectAll().data(k => study.axes[k].names).join("option").text(name => name);
    const holder = section.append("div").attr("class", "scroll");
    view(() => {
      selects.property("selectedIndex", k => chosen[k]);
      Vbar.linear.splitTable(holder, "Model", study.causes, MODELS.map(model => (
        {name: Vbar.models[model].name, tolerance: tolerance(chosen), sizes: sizes(model, chosen)})));
    });
    section.append("p").attr("class", "note").text(Vbar.linear.splitNote);
  });

  Vbar.panel("maps", (section, {shades}) => {
    section.append("p").attr("class", "note")
      .text("What a row does not vary is held at the case above. Click a cell to make it the case.");
    let mapped = MODELS[0];
    const controls = section.append("div").attr("class", "controls");
    Vbar.choice(controls, "Model", MODELS.map(key => ({key, name: Vbar.models[key].name})), mapped, key => {
      mapped = key;
      choose(chosen);
    });
    Vbar.legend(controls, shades.map(shade => ({...shade, fill: true})));
    const grid = section.append("div").attr("class", "grid");
    view(() => {
      map(grid.html(""), `${Vbar.models[mapped].name}: largest error`, place => ({
        ...error(mapped, place) == null ? {} : shades.find(shade => error(mapped, place) / tolerance(place) <= shade.upTo),
        text: Vbar.linear.size(error(mapped, place)),
      }));
      map(grid, "The simplest model that holds", place => {
        const model = MODELS.find(one => error(one, place) != null && error(one, place) <= tolerance(place));
        if (model) return {text: Vbar.models[model].name, colour: `${Vbar.models[model].colour}44`};
        return {text: MODELS.some(one => error(one, place) != null) ? "none" : "–"};
      });
    });
  });

  Vbar.panel("curves", section => {
    section.append("p").attr("class", "note").text("Each chart varies one parameter of the case above.");
    Vbar.legend(section.append("div").attr("class", "controls"), [
      ...MODELS.map(model => ({...Vbar.models[model], dots: true, line: true})), {name: "Tolerance", colour: Vbar.colours.ink},
    ]);
    const grid = section.append("div").attr("class", "grid thirds");
    for (const axis of swept()) views.push(Vbar.chart(grid, width => curve(axis, width)).redraw);
  });
}
