// A view in three dimensions that turns under the mouse, a finger or the arrow keys. Points are [x, y, z], z up.
{
  const DEGREE = Math.PI / 180;
  const ZOOMS = [1 / 8, 256];
  const KEYS = {
    ArrowLeft: [10, 0, 1], ArrowRight: [-10, 0, 1], ArrowUp: [0, -10, 1], ArrowDown: [0, 10, 1],
    "+": [0, 0, 1.5], "=": [0, 0, 1.5], "-": [0, 0, 1 / 1.5],
  };

  const vector = Vbar.vector = {
    dot: (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2],
    cross: (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]],
    sum: (p, a, q, b) => [p * a[0] + q * b[0], p * a[1] + q * b[1], p * a[2] + q * b[2]],
    between: (a, b, part) => vector.sum(1 - part, a, part, b),
    unit: a => a.map(value => value / Math.hypot(...a)),
    /** The longitude and latitude of a direction, in degrees. */
    place: ([x, y, z]) => [Math.atan2(y, x) / DEGREE, Math.atan2(z, Math.hypot(x, y)) / DEGREE],
    direction: ([east, north]) =>
      [Math.cos(east * DEGREE), Math.sin(east * DEGREE), Math.tan(north * DEGREE)].map(value => value * Math.cos(north * DEGREE)),
  };

  /**
   * A parallel projection from above [longitude, latitude], with the centre in the middle and so many pixels to the
   * metre; y and z may be stretched. at(point) gives pixels across, down and towards the eye.
   */
  Vbar.camera = ({width, height}, from, scale, centre = [0, 0, 0], stretch = 1) => {
    const eye = vector.direction(from);
    const right = vector.direction([from[0] + 90, 0]);
    const up = vector.cross(eye, right);
    const at = ([x, y, z]) => {
      const offset = [scale * (x - centre[0]), scale * stretch * (y - centre[1]), scale * stretch * (z - centre[2])];
      return [width / 2 + vector.dot(offset, right), height / 2 - vector.dot(offset, up), vector.dot(offset, eye)];
    };
    const pixel = point => at(point).slice(0, 2).map(value => value.toFixed(1)).join();

    /** The SVG path of a line. shown(a, b, i) gives the part of each segment to draw, as two fractions, or nothing. */
    function path(points, shown = () => [0, 1]) {
      let [text, joined] = ["", false];
      for (let i = 1; i < points.length; i++) {
        const [a, b] = [points[i - 1], points[i]];
        const part = a && b && shown(a, b, i - 1);
        if (part && (!joined || part[0] > 0)) text += `M${pixel(vector.between(a, b, part[0]))}`;
        if (part) text += `L${pixel(vector.between(a, b, part[1]))}`;
        joined = part && part[1] === 1;
      }
      return text;
    }
    return {width, height, eye, at, path, holds: ([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height};
  };

  /** Adds a line to a layer. */
  Vbar.stroke = (layer, name, path, {colour, width = 1, dash, opacity}) => layer.append("path")
    .attr("class", `line ${name}`).attr("d", path).attr("stroke", colour).attr("stroke-width", width)
    .attr("stroke-dasharray", dash).attr("opacity", opacity);

  /** Adds a symbol at a pixel. Its name stands so far below it, and within the view. */
  Vbar.marker = (layer, name, [x, y], {colour, symbol, size = 70, shape = d3.symbol(symbol, size)(), text, below = -11}) => {
    const marker = layer.append("g").attr("class", name).attr("transform", `translate(${x.toFixed(1)},${y.toFixed(1)})`);
    marker.append("path").attr("d", shape).attr("fill", colour).attr("stroke", "#fff");
    if (!text) return marker;
    const {width, height} = layer.node().ownerSVGElement.viewBox.baseVal;
    const label = marker.append("text").attr("class", "label halo").attr("text-anchor", "middle").text(text);
    const half = label.node().getComputedTextLength() / 2 + 4;
    label.attr("x", Math.max(half, Math.min(width - half, x)) - x).attr("y", Math.max(14, Math.min(height - 6, y + below)) - y);
    return marker;
  };

  /**
   * Adds a view, which starts from above home(): [longitude, latitude]. draw(view) fills view.layer and
   * view.remark, given the view's width, height, from and zoom. Returns the view, with its figure, redraw() and reset().
   */
  Vbar.turntable = (parent, title, home, draw) => {
    const figure = parent.append("figure").attr("class", "turntable");
    const caption = figure.append("figcaption");
    caption.append("span").attr("class", "title").text(title);
    const svg = figure.append("svg").attr("class", "plot").attr("tabindex", 0).attr("role", "img")
      .attr("aria-label", `${title}. The arrow keys turn it, + and − zoom, and Home puts it back.`);
    const [layer, remark] = [svg.append("g"), svg.append("text").attr("class", "remark hint halo").attr("x", 8).attr("y", 17)];
    const view = {figure, remark, layer, from: home(), zoom: 1, width: 0, redraw, reset};

    function redraw() {
      view.width = figure.node().clientWidth;
      view.height = Math.max(320, Math.min(520, 0.8 * view.width));
      if (!view.width) return;
      svg.attr("viewBox", `0 0 ${view.width} ${view.height}`);
      view.layer.html("");
      draw(view);
    }

    function reset() {
      Object.assign(view, {from: home(), zoom: 1});
      redraw();
    }

    function move(east, north, factor) {
      view.from = [view.from[0] + east, Math.max(-90, Math.min(90, view.from[1] + north))];
      view.zoom = Math.max(ZOOMS[0], Math.min(ZOOMS[1], view.zoom * factor));
      redraw();
    }

    caption.append("span").attr("class", "choice").selectAll()
      .data([["+", "Zoom in", () => move(0, 0, 2)], ["−", "Zoom out", () => move(0, 0, 0.5)], ["Reset", "Reset the view", reset]])
      .join("button").text(([sign]) => sign).attr("aria-label", ([, name]) => name).on("click", (event, [, , act]) => act());
    let held = null;
    svg.on("pointerdown", event => {
      if (!event.isPrimary || event.button) return;
      held = event;
      svg.node().setPointerCapture(event.pointerId);
    }).on("pointermove", event => {
      if (held?.pointerId !== event.pointerId) return;
      move(0.4 * (held.clientX - event.clientX), 0.4 * (event.clientY - held.clientY), 1);
      held = event;
    }).on("pointerup pointercancel", () => { held = null; }).on("keydown", event => {
      if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in KEYS || event.key === "Home")) return;
      event.preventDefault();
      if (event.key === "Home") reset(); else move(...KEYS[event.key]);
    }).on("wheel", event => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      move(0, 0, 2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)));
    }, {passive: false});
    Vbar.onResize(figure, () => view.width, redraw);
    Vbar.on("units", redraw);
    return view;
  };
}
