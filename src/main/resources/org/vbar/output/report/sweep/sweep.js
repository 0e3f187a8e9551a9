// A sweep: one column over one or two of the keys, through a cell that the reader chooses.
// The cells are in the grid's order, so one is found by its place among each key's values.
Vbar.panel("sweep", (section, {keys, columns, headline, subject, failures, best}) => {
  const UNITS = {mps: "speed", m: "length", kg: "mass", s: "time"};
  const MOST_LINES = 8;
  const MOST_TICKS = 12;
  const values = new Map(columns);
  const failed = new Map(failures.map(([cell, ...fault]) => [cell, fault]));
  const strides = keys.map((_, i) => keys.slice(i + 1).reduce((cells, key) => cells * key.texts.length, 1));
  const cells = d3.range(strides[0] * keys[0].texts.length);
  const placeOf = (cell, i) => Math.floor(cell / strides[i]) % keys[i].texts.length;
  const moved = (cell, i, place) => cell + (place - placeOf(cell, i)) * strides[i];
  const kindOf = name => /_rate(_low|_high)?$/.test(name) ? "percent"
    : UNITS[name.match(/_(mps|m|kg|s)(_(mean|sigma|min|max|p[\d_]+))?(_low|_high)?$/)?.[1]] ?? "plain";
  const titled = key => key.unit ? `${key.path} (${key.unit})` : key.path;
  const failure = cell => failed.get(cell)?.filter(Boolean).join(": ");

  let shown = subject;
  let through = best?.cell ?? d3.least(cells, cell => values.get(subject)[cell] ?? Infinity);
  const bySize = d3.sort(d3.range(keys.length), i => keys[i].numbers[0] == null, i => -keys[i].texts.length);
  let [across, up] = bySize;

  const tip = cell => [
    failure(cell) ?? `${shown}: ${Vbar.format(kindOf(shown), values.get(shown)[cell])}`,
    ...keys.map((key, i) => `${key.path} = ${key.texts[placeOf(cell, i)]}`),
  ];
  /** A key's places, by rising value if it has numbers. */
  const rising = key => d3.sort(d3.range(key.texts.length), place => key.numbers[place] ?? place);
  /** The best flight is marked only on a picture that passes through it. */
  const marksBest = (...free) => best && shown === subject
    && keys.every((_, i) => free.includes(i) || placeOf(through, i) === placeOf(best.cell, i));
  const star = (x, y) => ({name: "Best", x: [x], y: [y], dots: 7, symbol: d3.symbolStar, colour: Vbar.colours.orange});

  function curve() {
    const key = keys[across];
    const numeric = key.numbers[0] != null;
    const places = rising(key);
    const x = places.map(place => key.numbers[place] ?? place);
    const several = up != null && keys[up].texts.length <= MOST_LINES;
    const starts = several ? keys[up].texts.map((_, place) => moved(through, up, place)) : [through];
    const lines = starts.map(start => {
      const row = places.map(place => moved(start, across, place));
      const pick = name => values.has(name) ? row.map(cell => values.get(name)[cell]) : undefined;
      const [low, high] = [pick(`${shown}_low`), pick(`${shown}_high`)];
      return {
        name: up == null ? shown : `${keys[up].path.split(".").at(-1)} = ${keys[up].texts[placeOf(start, up)]}`,
        row, x, y: pick(shown), line: numeric, dots: x.length > 80 ? 1.5 : 3, tip: i => tip(row[i]),
        ...low && high && numeric && {low, high},
      };
    });
    const lost = lines.flatMap(({row}) => row.map((cell, i) => [x[i], cell])).filter(([, cell]) => failed.has(cell));
    const [least, most] = d3.extent(lines.flatMap(line => line.y));
    return {
      title: up == null || several ? "" : `At ${keys[up].path} = ${keys[up].texts[placeOf(through, up)]}`,
      height: 400,
      x: numeric ? {label: titled(key)}
        : {label: key.path, domain: [-0.5, x.length - 0.5], ticks: key.texts.map((text, value) => ({text, value}))},
      y: {label: shown, kind: kindOf(shown)},
      series: [
        ...lines,
        lost.length && {
          name: "Failed", x: lost.map(([at]) => at), y: lost.map(() => least == null ? 0 : least - 0.08 * (most - least)),
          dots: 4, symbol: d3.symbolCross, colour: Vbar.colours.red, tip: i => tip(lost[i][1]),
        },
        marksBest(across, several ? up : null) && star(best.numbers[across] ?? placeOf(best.cell, across), best.value),
      ].filter(Boolean),
    };
  }

  /** Every cell is the same size, however its values are spaced. */
  function map(width) {
    const [xs, ys] = [rising(keys[across]), rising(keys[up])];
    const cellAt = (i, j) => moved(moved(through, across, xs[i]), up, ys[j]);
    const tiles = d3.cross(d3.range(xs.length), d3.range(ys.length)).map(([i, j]) => ({i, j, cell: cellAt(i, j)}));
    const value = ({cell}) => values.get(shown)[cell];
    const known = tiles.map(value).filter(one => one != null);
    // The scale ends at Tukey's fences, so that a few costly cells do not flatten the rest.
    const [least, lower, upper, most] = [0, 0.25, 0.75, 1].map(share => d3.quantile(known, share));
    const room = 1.5 * (upper - lower) || Infinity;
    const [low, high] = [Math.max(least, lower - room), Math.min(most, upper + room)];
    const shade = d3.scaleSequential([low, high], d3.interpolateViridis).clamp(true);
    const beyond = one => one === high && high < most ? " or more" : one === low && low > least ? " or less" : "";
    const axis = (key, places, ticks) => ({
      label: titled(key), domain: [-0.5, places.length - 0.5],
      ticks: places.map((place, at) => ({value: at, text: key.numbers[place] == null ? key.texts[place] : Vbar.number(key.numbers[place])}))
        .filter((_, at) => at % Math.ceil(places.length / ticks) === 0),
    });
    const position = (i, places) => keys[i].numbers[0] == null || places.length < 2 ? places.indexOf(placeOf(best.cell, i))
      : d3.scaleLinear(places.map(place => keys[i].numbers[place]), d3.range(places.length))(best.numbers[i]);
    const steps = known.length ? [...new Set(low < high ? d3.quantize(d3.interpolate(low, high), 5) : [low])] : [];
    return {
      height: 400, x: axis(keys[across], xs, Math.min(MOST_TICKS, width / 70)), y: axis(keys[up], ys, MOST_TICKS),
      legend: [
        ...steps.map(one => ({name: Vbar.format(kindOf(shown), one) + beyond(one), colour: shade(one), fill: true})),
        ...known.length < tiles.length ? [{name: "Failed, or no value", colour: "#d5dbe1", fill: true}] : [],
      ],
      series: marksBest(across, up) ? [star(position(across, xs), position(up, ys))] : [],
      under: frame => frame.plot.append("g").attr("class", "cells").attr("shape-rendering", "crispEdges").selectAll()
        .data(tiles).join("rect").attr("fill", tile => value(tile) == null ? "#d5dbe1" : shade(value(tile)))
        .attr("x", ({i}) => frame.x(i - 0.5)).attr("width", frame.width / xs.length + 0.5)
        .attr("y", ({j}) => frame.y(j + 0.5)).attr("height", frame.height / ys.length + 0.5),
      tip: (frame, px, py) => {
        const [i, j] = [Math.round(frame.x.invert(px)), Math.round(frame.y.invert(py))];
        return xs[i] == null || ys[j] == null ? null : tip(cellAt(i, j));
      },
    };
  }

  const controls = section.append("div").attr("class", "controls");
  const grid = section.append("div").attr("class", "grid");
  const charts = (up == null ? [curve] : [map, curve]).map(specify => Vbar.chart(grid, specify));

  function menu(label, names, chosen, change) {
    const select = controls.append("label").text(`${label} `).append("select").on("change", event => {
      change(event.target.selectedIndex);
      menus();
      charts.forEach(chart => chart.redraw());
    });
    select.selectAll().data(names).join("option").text(name => name).property("selected", (_, i) => i === chosen);
  }

  function menus() {
    controls.html("");
    const names = [...values.keys()];
    const paths = keys.map(key => key.path);
    menu("Show", names, names.indexOf(shown), i => shown = names[i]);
    if (up == null) return;
    menu("Across", paths, across, i => [across, up] = [i, i === up ? across : up]);
    if (keys.length > 2) menu("Up", paths, up, i => [across, up] = [i === across ? up : across, i]);
    keys.forEach((key, i) => {
      if (i !== across && (i !== up || key.texts.length > MOST_LINES)) {
        menu(key.path, key.texts, placeOf(through, i), place => through = moved(through, i, place));
      }
    });
  }
  menus();

  Vbar.panel("cells", table => Vbar.table(table, [
    ...keys.map((key, i) => ({title: key.path, text: cell => key.texts[placeOf(cell, i)]})),
    ...headline.map(name => ({title: name, kind: kindOf(name), decimals: 3, value: cell => values.get(name)[cell]})),
    ...failed.size ? [{title: "Failure", text: failure}] : [],
  ], cells, {rowClass: cell => failed.has(cell) ? "bad" : cell === best?.cell ? "total" : ""}));
});

Vbar.panel("inputs", (section, {scenario}) => section.append("pre").text(scenario));
