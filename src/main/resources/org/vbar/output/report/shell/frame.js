// A pair of axes with their grid, titles and units, and lines cut to fit within them.
{
  const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400];
  const DIGIT_WIDTH = 6.8;
  const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  function linearTicks([low, high], unit, count) {
    const scale = d3.scaleLinear([low / unit.size, high / unit.size], [0, 1]);
    const tiny = (high - low) / unit.size < 1e-4 && Math.max(-low, high) / unit.size < 1e-4;
    const format = tiny ? d3.format(".2~e") : scale.tickFormat(count, ",f");
    return scale.ticks(count).map(value => ({value: value * unit.size, text: value === 0 ? "0" : format(value)}));
  }

  function logTicks([low, high], unit, count) {
    const [first, last] = [Math.log10(low / unit.size), Math.log10(high / unit.size)];
    if (last - first < 0.7) return linearTicks([low, high], unit, count);
    const stride = Math.ceil((last - first) / (count + 2));
    const factors = last - first < count / 2.5 ? [1, 2, 5] : [1];
    const power = n => `10${n < 0 ? "⁻" : ""}${[...`${Math.abs(n)}`].map(digit => SUPERSCRIPTS[digit]).join("")}`;
    const plain = factors.length > 1 || (first > -4.5 && last < 5.5);
    return d3.range(Math.floor(first), last + 1).filter(n => n % stride === 0)
      .flatMap(n => factors.map(factor => ({
        value: factor * 10 ** n * unit.size,
        text: plain ? d3.format(",~r")(factor * 10 ** n) : power(n),
      })))
      .filter(tick => tick.value >= low * 0.999 && tick.value <= high * 1.001);
  }

  /** Ticks on the mission clock, with the form that they take. */
  function clockTicks([low, high], count) {
    const step = CLOCK_STEPS.find(seconds => seconds * count >= high - low);
    if (!step || step === 86400) return {name: "d", ticks: linearTicks([low, high], {size: 86400}, count)};
    const ticks = d3.range(Math.ceil(low / step), Math.floor(high / step) + 1)
      .map(n => ({value: n * step, text: Vbar.met(n * step).slice(0, step < 60 ? undefined : -3)}));
    return {name: `${high >= 86400 ? "d/" : ""}h:min${step < 60 ? ":s" : ""}`, ticks};
  }

  function graduate(axis, count) {
    const domain = d3.extent(axis.domain);
    if (axis.ticks) return {title: axis.label, ticks: axis.ticks};
    let unit;
    if (axis.clock) {
      unit = clockTicks(domain, count);
    } else {
      const size = axis.log ? Math.max(Math.sqrt(domain[0] * domain[1]), domain[1] / 100) : Math.max(-domain[0], domain[1]);
      // An axis takes the larger unit only once it holds two of them.
      unit = Vbar.unit(axis.kind, (axis.magnitude ?? size) / (axis.kind === "length" ? 2 : 1));
      unit.ticks = (axis.log ? logTicks : linearTicks)(domain, unit, count);
    }
    return {title: unit.name ? `${axis.label} (${unit.name})` : axis.label, ticks: unit.ticks};
  }

  /** The part of the segment a-b that lies within the box, as two fractions of its length (Liang and Barsky). */
  function within(ax, ay, bx, by, width, height) {
    let [enter, leave] = [0, 1];
    for (const [toward, room] of [[ax - bx, ax + 5], [bx - ax, width + 5 - ax], [ay - by, ay + 5], [by - ay, height + 5 - ay]]) {
      if (toward === 0 && room < 0) return null;
      if (toward < 0) enter = Math.max(enter, room / toward);
      if (toward > 0) leave = Math.min(leave, room / toward);
    }
    return enter <= leave ? [enter, leave] : null;
  }

  /** Browsers crawl on paths that run millions of pixels off the plot, so those parts are left out. */
  function path(frame, xs, ys, keep = () => true) {
    const point = (x, y) => `${x.toFixed(1)},${y.toFixed(1)}`;
    let text = "";
    let [ax, ay, joined] = [NaN, NaN, false];
    for (let i = 0; i < xs.length; i++) {
      const [bx, by] = xs[i] == null || ys[i] == null ? [NaN, NaN] : [frame.x(xs[i]), frame.y(ys[i])];
      const part = Number.isFinite(ax + ay + bx + by) && keep(i - 1) && within(ax, ay, bx, by, frame.width, frame.height);
      if (part) {
        if (!joined || part[0] > 0) text += `M${point(ax + part[0] * (bx - ax), ay + part[0] * (by - ay))}`;
        text += `L${point(ax + part[1] * (bx - ax), ay + part[1] * (by - ay))}`;
      }
      [ax, ay, joined] = [bx, by, part && part[1] === 1];
    }
    return text;
  }

  function scale(axis, range) {
    return (axis.log ? d3.scaleLog : d3.scaleLinear)(axis.domain, axis.reverse ? range.reverse() : range);
  }

  /** Widens one of two domains, so that a metre is as long across as it is up. */
  function equalize(x, y, width, height) {
    const perPixel = Math.max((x.domain[1] - x.domain[0]) / width, (y.domain[1] - y.domain[0]) / height);
    for (const [axis, pixels] of [[x, width], [y, height]]) {
      const middle = d3.mean(axis.domain);
      axis.domain = [middle - perPixel * pixels / 2, middle + perPixel * pixels / 2];
    }
  }

  /**
   * Draws axes into an SVG. Returns the scales x and y from SI to pixels, the width and height within the axes, the
   * layers plot (clipped) and over (not clipped), and path(xs, ys, keep), where keep(i) passes the segment from i on.
   */
  Vbar.frame = (svg, outerWidth, outerHeight, {x, y, equal, margin: given}) => {
    const margin = {top: 8, right: 12, bottom: 40, ...given};
    const height = outerHeight - margin.top - margin.bottom;
    const rows = Math.max(3, height / 42);
    const widest = d3.max(graduate(y, rows).ticks, tick => tick.text.length) ?? 0;
    const needed = (y.label ? 28 : 12) + DIGIT_WIDTH * (widest + (equal ? 1 : 0));
    margin.left = Math.max(margin.left ?? (outerWidth < 500 ? 48 : 60), needed);
    const width = Math.max(10, outerWidth - margin.left - margin.right);
    if (equal) equalize(x, y, width, height);
    const fits = ({ticks}) => ticks.length * (DIGIT_WIDTH * d3.max(ticks, tick => tick.text.length) + 6) < width + 30;
    const across = [Math.max(4, width / 90), 3, 2].map(count => graduate(x, count)).find(fits) ?? graduate(x, 2);
    const up = graduate(y, rows);
    const frame = {x: scale(x, [0, width]), y: scale(y, [height, 0]), width, height, margin};

    svg.attr("viewBox", `0 0 ${outerWidth} ${outerHeight}`).html("");
    const root = svg.append("g").attr("transform", `translate(${margin.left},${margin.top})`);
    const columns = root.append("g").attr("class", "ticks").selectAll().data(across.ticks).join("g")
      .attr("transform", tick => `translate(${frame.x(tick.value)},0)`);
    columns.append("line").attr("y2", height + 4);
    columns.append("text").attr("y", height + 16).attr("text-anchor", "middle").text(tick => tick.text)
      .attr("x", tick => Math.min(0, width + margin.right - frame.x(tick.value) - DIGIT_WIDTH * tick.text.length / 2));
    const lines = root.append("g").attr("class", "ticks").selectAll().data(up.ticks).join("g")
      .attr("transform", tick => `translate(0,${frame.y(tick.value)})`);
    lines.append("line").attr("x1", -4).attr("x2", width);
    lines.append("text").attr("x", -7).attr("dy", "0.32em").attr("text-anchor", "end").text(tick => tick.text);
    const title = text => root.append("text").attr("class", "axis-title").attr("text-anchor", "middle").text(text);
    title(across.title).attr("x", width / 2).attr("y", height + margin.bottom - 6);
    title(up.title).attr("transform", `translate(${12 - margin.left},${height / 2}) rotate(-90)`);

    frame.plot = root.append("svg").attr("width", width).attr("height", height).append("g");
    root.append("rect").attr("class", "border").attr("width", width).attr("height", height);
    frame.over = root.append("g");
    frame.path = (xs, ys, keep) => path(frame, xs, ys, keep);
    frame.holds = (px, py) => px >= -0.5 && px <= width + 0.5 && py >= -0.5 && py <= height + 0.5;
    return frame;
  };
}
