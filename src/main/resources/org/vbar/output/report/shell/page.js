// What the panels of a page share: their data, the colours, the unit switch and the clock.
const Vbar = {};

/** Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
Vbar.colours = {
  blue: "#0072b2", orange: "#e69f00", green: "#009e73", red: "#d55e00", purple: "#cc79a7", sky: "#56b4e9",
  ink: "#16202c", grey: "#8793a1",
};
Vbar.palette = ["blue", "orange", "green", "purple", "red", "sky", "ink", "grey"].map(name => Vbar.colours[name]);

/** The linear models look the same on every page, and differ in more than colour. */
Vbar.models = {
  cw: {name: "CW", colour: Vbar.colours.red, dash: "7 3", symbol: d3.symbolCircle},
  cw_straight: {name: "CW straight", colour: Vbar.colours.purple, dash: "2 3", symbol: d3.symbolSquare},
  ya: {name: "YA", colour: Vbar.colours.green, dash: "9 3 2 3", symbol: d3.symbolTriangle},
  j2: {name: "J2", colour: Vbar.colours.blue, dash: "4 3", symbol: d3.symbolDiamond},
};

Vbar.listeners = {units: [], time: [], window: []};

/** Listens for "units" (the switch), "time" (the cursor) or "window" (the span of time on show). */
Vbar.on = (event, listener) => Vbar.listeners[event].push(listener);
Vbar.emit = event => Vbar.listeners[event].forEach(listener => listener());

/** Calls now, and again whenever the units change. */
Vbar.withUnits = draw => {
  Vbar.on("units", draw);
  draw();
};

/** Calls redraw() once a figure has a width, and whenever that is no longer drawnWidth(). */
Vbar.onResize = (figure, drawnWidth, redraw) => {
  const fit = () => figure.node().clientWidth !== drawnWidth() && redraw();
  // Drawing within the observer's call would resize what it observes, which browsers report as an error.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(figure.node());
  // A grid gives a figure its width only once its neighbours are there.
  queueMicrotask(fit);
};

/** The time cursor. It stays null on a page that has no slider. */
Vbar.clock = {
  time: null,
  window: null,
  set(time) {
    this.time = Math.max(this.window[0], Math.min(this.window[1], time));
    Vbar.emit("time");
  },
  show(from, to) {
    this.window = [from, to];
    Vbar.emit("window");
    this.set(this.time ?? to);
  },
};

/** The data of a panel. */
Vbar.data = id => JSON.parse(document.querySelector(`#${id} > script[type='application/json']`).textContent);

/** Builds a panel from its section (a D3 selection) and its data. A fault in one panel leaves the others standing. */
Vbar.panel = (id, build) => {
  const section = d3.select(document.getElementById(id));
  if (section.empty()) return;
  try {
    build(section, Vbar.data(id));
  } catch (error) {
    reportError(error);
  }
};

/** The value at a time of a curve sampled at rising times; null in a gap or beyond its ends. */
Vbar.valueAt = (times, values, time) => {
  const i = d3.bisectRight(times, time) - 1;
  if (i < 0) return null;
  if (times[i] === time) return values[i];
  if (values[i] == null || values[i + 1] == null) return null;
  return values[i] + (values[i + 1] - values[i]) * (time - times[i]) / (times[i + 1] - times[i]);
};
