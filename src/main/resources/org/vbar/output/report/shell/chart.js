// Charts that redraw themselves when their width, the units or the clock's window change.
{
  const REACH = 24;

  function extent(axis, values) {
    const usable = [...values, ...axis.include ?? []].filter(value => value != null && (!axis.log || value > 0));
    let [low, high] = usable.length ? d3.extent(usable) : [1, 1];
    if (axis.log) {
      low = Math.max(low, axis.floor ?? 0);
      high = Math.max(low, high);
      const room = Math.max(1.2, (high / low) ** 0.04);
      return [low / room, high * room];
    }
    const span = Math.max(high - low, axis.least ?? 0, 1e-6 * Math.abs(high)) || 1;
    return [(low + high) / 2 - 0.55 * span, (low + high) / 2 + 0.55 * span];
  }

  /** A series' heights within a span of x, with those where it enters and leaves. */
  function heights(series, window) {
    return [series.y, series.low, series.high].filter(Boolean).flatMap(values => !window ? values : [
      ...values.filter((value, i) => series.x[i] >= window[0] && series.x[i] <= window[1]),
      ...window.map(time => Vbar.valueAt(series.x, values, time)),
    ]);
  }

  function resolve(spec) {
    const series = (spec.series ?? []).map((one, i) => ({colour: Vbar.palette[i % Vbar.palette.length], ...one}));
    const x = spec.x ? {...spec.x} : {label: "Mission elapsed time", clock: true};
    const y = {...spec.y};
    const window = x.clock ? Vbar.clock.window : null;
    // A little room keeps a burn at either end of the window off the border.
    const room = window ? 0.01 * (window[1] - window[0]) : 0;
    x.domain ??= room > 0 ? [window[0] - room, window[1] + room]
      : extent({least: x.clock ? 10 : 0, ...x}, series.flatMap(one => one.x));
    y.domain ??= extent(y, series.flatMap(one => heights(one, window)));
    return {...spec, series, x, y};
  }

  function drawSeries(frame, series) {
    const {x, y, low, high, colour, dash, width = 1.6, opacity, dots, line = !dots, symbol} = series;
    const layer = frame.plot.append("g").attr("class", "series").attr("data-name", series.name);
    if (low) {
      const area = d3.area((_, i) => frame.x(x[i]), (_, i) => frame.y(low[i]), (_, i) => frame.y(high[i]))
        .defined((_, i) => low[i] != null && high[i] != null && Number.isFinite(frame.y(low[i]) + frame.y(high[i])));
      layer.append("path").attr("d", area(x)).attr("fill", colour).attr("opacity", opacity ?? 0.2);
    }
    if (y && line) {
      layer.append("path").attr("class", "line").attr("d", frame.path(x, y, series.keep)).attr("stroke", colour)
        .attr("stroke-width", width).attr("stroke-dasharray", dash).attr("opacity", opacity);
    }
    if (y && dots) {
      const shape = d3.symbol(symbol, dots === true ? 36 : Math.PI * dots * dots)();
      layer.attr("fill", colour).attr("fill-opacity", opacity).selectAll()
        .data(d3.range(x.length).filter(i => y[i] != null && frame.holds(frame.x(x[i]), frame.y(y[i]))))
        .join("path").attr("d", shape).attr("transform", i => `translate(${frame.x(x[i])},${frame.y(y[i])})`);
    }
  }

  function drawRule(frame, {x, y, name}) {
    const [px, py] = [x == null ? 0 : frame.x(x), y == null ? 0 : frame.y(y)];
    if (!frame.holds(px, py)) return;
    frame.plot.append("line").attr("class", "rule").attr("x1", px).attr("y1", py)
      .attr("x2", x == null ? frame.width : px).attr("y2", y == null ? frame.height : py);
    const flip = px > frame.width - 80;
    frame.over.append("text").attr("class", "halo hint").attr("x", px + (flip ? -4 : 4))
      .attr("y", py < 16 ? py + 13 : py - 4).attr("text-anchor", flip ? "end" : null).text(name);
  }

  function drawCursor(frame, spec) {
    frame.over.select(".cursor").remove();
    const time = Vbar.clock.time;
    if (time == null || !(spec.x.clock || spec.cursor)) return;
    const cursor = frame.over.append("g").attr("class", "cursor");
    if (spec.cursor) return spec.cursor(frame, cursor, time);
    const px = frame.x(time);
    cursor.append("line").attr("x1", px).attr("x2", px).attr("y2", frame.height);
    for (const series of spec.series.filter(one => one.y && !one.dots)) {
      const value = Vbar.valueAt(series.x, series.y, time);
      if (value != null && frame.holds(px, frame.y(value))) {
        cursor.append("circle").attr("cx", px).attr("cy", frame.y(value)).attr("r", 3.5).attr("fill", series.colour);
      }
    }
  }

  function valuesAt(spec, time) {
    const values = spec.series.filter(one => one.y).map(one => [one.name, Vbar.valueAt(one.x, one.y, time)]);
    return [`MET ${Vbar.met(time)}`, ...values.filter(([, value]) => value != null)
      .map(([name, value]) => `${name ?? spec.y.label}: ${Vbar.format(spec.y.kind, value)}`)];
  }

  function nearestPoint(frame, spec, px, py) {
    let [best, series, index] = [REACH];
    for (const one of spec.series.filter(candidate => candidate.y)) {
      one.x.forEach((x, i) => {
        const distance = one.y[i] == null ? NaN : Math.hypot(frame.x(x) - px, frame.y(one.y[i]) - py);
        if (distance < best) [best, series, index] = [distance, one, i];
      });
    }
    if (!series) return null;
    return series.tip?.(index) ?? [
      series.name ?? spec.title,
      ...["x", "y"].map(axis => `${spec[axis].label}: ${Vbar.format(spec[axis].kind, series[axis][index])}`),
    ].filter(Boolean);
  }

  /**
   * Adds a chart and returns {redraw, figure, svg, frame}. The spec, or a function of the width that gives it, has:
   *   title, height (pixels), equal (one scale on both axes), margin ({top, right, bottom, left}; left is a least)
   *   x, y: {label, kind, log, reverse, domain, include: [values], least (span), floor (log), ticks: [{value, text}]};
   *     without x the chart is against mission time, and follows the clock's cursor and window
   *   series: [{name, x, y, colour, dash, width, opacity, dots (true or a radius), line, symbol, low, high, tip(i)}];
   *     low and high make a band, and a null makes a gap
   *   rules: [{x or y, name}]; legend: entries, by default the named series if there are several
   *   under(frame), draw(frame): anything else, below and above the series; see Vbar.frame
   *   cursor(frame, layer, time): draws the clock's cursor on a chart that is not against time
   *   tip(frame, px, py): lines for the tooltip, in place of the nearest point's
   */
  Vbar.chart = (parent, specify) => {
    const figure = parent.append("figure");
    const caption = figure.append("figcaption");
    const svg = figure.append("svg").attr("class", "plot").attr("role", "img");
    const chart = {figure, svg, redraw, frame: null};
    let spec;
    let drawnWidth = 0;

    function redraw() {
      drawnWidth = figure.node().clientWidth;
      if (!drawnWidth) return;
      spec = resolve(typeof specify === "function" ? specify(drawnWidth) : specify);
      caption.html("");
      if (spec.title) caption.append("span").attr("class", "title").text(spec.title);
      const named = spec.series.filter(series => series.name);
      Vbar.legend(caption, spec.legend ?? (named.length > 1 ? named : []));
      svg.attr("aria-label", spec.title ?? `${spec.y.label} against ${spec.x.label}`);
      const frame = chart.frame = Vbar.frame(svg, drawnWidth, spec.height ?? 260, spec);
      spec.under?.(frame);
      spec.series.forEach(series => drawSeries(frame, series));
      spec.rules?.forEach(rule => drawRule(frame, rule));
      spec.draw?.(frame);
      drawCursor(frame, spec);
    }

    svg.on("pointermove.chart pointerdown.chart", event => {
      const frame = chart.frame;
      const [px, py] = d3.pointer(event, frame.over.node());
      if (!frame.holds(px, py)) return Vbar.tip();
      if (spec.x.clock && event.buttons && Vbar.clock.window) Vbar.clock.set(frame.x.invert(px));
      Vbar.tip(event, spec.tip ? spec.tip(frame, px, py)
        : spec.x.clock ? valuesAt(spec, frame.x.invert(px)) : nearestPoint(frame, spec, px, py));
    }).on("pointerleave.chart", () => Vbar.tip());

    Vbar.onResize(figure, () => drawnWidth, redraw);
    Vbar.on("units", redraw);
    Vbar.on("window", () => spec?.x.clock && redraw());
    Vbar.on("time", () => spec && drawCursor(chart.frame, spec));
    return chart;
  };
}
