// What every view of the target's neighbourhood has: a floor, the three bars and a limit. Points are [along, cross, radial].
{
  const {dot, sum, between} = Vbar.vector;
  const {ink, grey} = Vbar.colours;
  const LEAST_SPAN = 0.1;
  const TO_SCALE = 3000;

  /** On the far side of the body, the along-track distance jumps from ahead to behind. */
  const unbroken = (a, b) => a[0] * b[0] > -1e13;

  /** Lines end at a ball about the scene, or a far pass would seem to run through it. */
  const within = (centre, radius, stretch) => (a, b) => {
    const [start, step] = [sum(1, a, -1, centre), sum(1, b, -1, a)].map(([x, y, z]) => [x, stretch * y, stretch * z]);
    const nearest = -dot(start, step) / dot(step, step);
    const half = Math.sqrt(nearest ** 2 + (radius ** 2 - dot(start, start)) / dot(step, step));
    const part = [Math.max(0, nearest - half), Math.min(1, nearest + half)];
    return part[0] < part[1] ? part : null;
  };

  Vbar.nearby = {
    /** From behind the target, above it and to its left, so that it still flies to the left. */
    home: () => [120, 20],

    bars: body => ["V-bar, ahead", "Orbit normal", `R-bar, to ${body}`],

    /** The points of a curve that came by axis, with its gaps. */
    points: ({along, cross, radial}) => along.map((x, i) => x == null ? null : [x, cross[i], radial[i]]),

    /**
     * Fits a view to the box between two corners, and draws the floor and the named bars through the origin, which a zoom
     * keeps in place. Returns a camera that also has line(points, keep), inside(point) and the scene's centre and size.
     */
    stage(view, low, high, names) {
      const [long, ...others] = high.map((value, i) => Math.max(LEAST_SPAN, value - low[i]));
      const thinness = long / Math.max(...others);
      const stretch = long > TO_SCALE && thinness > 10 && Math.max(...others) > 1 ? +(thinness / 4).toPrecision(1) : 1;
      const size = Math.hypot(long, ...others.map(span => stretch * span)) / 2 / view.zoom;
      const centre = between(low, high, 0.5).map(value => value / Math.max(1, view.zoom));
      const camera = Vbar.camera(view, view.from, Math.min(0.47 * view.width, 0.38 * view.height) / size, centre, stretch);
      const clip = within(centre, 2 * size, stretch);
      const line = (points, keep = () => true) => camera.path(points, (a, b, i) => keep(i) && unbroken(a, b) && clip(a, b));

      const unit = Vbar.unit("length", size / 2);
      const step = unit.size * d3.tickStep(0, size / unit.size, 4);
      const floor = d3.range(-9, 10).flatMap(n => {
        const [x, y] = [(Math.round(centre[0] / step) + n) * step, (Math.round(centre[1] * stretch / step) + n) * step / stretch];
        return [[x, centre[1] - 2 * size, 0], [x, centre[1] + 2 * size, 0], null, [centre[0] - 2 * size, y, 0], [centre[0] + 2 * size, y, 0], null];
      });
      const disc = within([centre[0], centre[1], 0], 1.15 * size, stretch);
      Vbar.stroke(view.layer, "floor", camera.path(floor, disc), {colour: "#dde3ea"});
      view.remark.text(`Squares of ${Vbar.format("length", step)}`
        + (stretch > 1 ? `; radial and cross scale × ${d3.format(",")(stretch)}` : ", to scale"));

      const taken = [camera.at([0, 0, 0])];
      for (const [name, way] of d3.zip(names, [[1, 0, 0], [0, 1, 0], [0, 0, -1]])) {
        const end = length => way.map((value, i) => value * length / (i ? stretch : 1));
        Vbar.stroke(view.layer, "axis", line([end(-4 * size), end(4 * size)]), {colour: grey, opacity: 0.7});
        const spot = d3.range(2, 0.1, -0.05).map(part => end(part * size))
          .filter(point => clip([0, 0, 0], point)?.[1] === 1).map(camera.at)
          .filter(([x, y]) => x > 0 && x < view.width && y > 52 && y < view.height - 8)
          .map(([x, y]) => [Math.max(48, Math.min(view.width - 48, x)), y])
          .find(([x, y]) => taken.every(other => Math.abs(x - other[0]) > 80 || Math.abs(y - other[1]) > 20));
        if (!spot) continue;
        taken.push(spot);
        view.layer.append("text").attr("class", "hint halo").attr("x", spot[0]).attr("y", spot[1] - 4)
          .attr("text-anchor", "middle").attr("font-style", "italic").text(name);
      }
      const inside = point => Math.hypot(...sum(1, point, -1, centre).map((value, i) => i ? stretch * value : value)) < 2 * size
        && camera.holds(camera.at(point));
      return {...camera, line, inside, centre, size};
    },

    /** A zone is convex, so its outline is the hull of its points. One that would fill the view keeps only its rings. */
    zone(layer, camera, {key, colour, size, points, rings}) {
      const tube = key === "separation";
      const long = camera.size * 1.5;
      const moved = (curve, x) => curve.map(([, y, z]) => [camera.centre[0] + x, y, z]);
      const wires = tube ? [-1, -0.5, 0, 0.5, 1].map(part => moved(rings[0], part * long)) : rings;
      if ((tube ? size.radial : Math.max(size.along, size.radial, size.cross)) < 3 * camera.size || key === "corridor") {
        const hull = d3.polygonHull((tube ? wires.flat() : points).map(point => camera.at(point).slice(0, 2)));
        layer.append("path").attr("class", "zone").attr("data-zone", key).attr("d", `${d3.line()(hull)}Z`)
          .attr("fill", colour).attr("fill-opacity", key === "corridor" ? 0.16 : 0.07).attr("stroke", colour);
      }
      Vbar.stroke(layer, "rings", wires.map(wire => camera.line(wire)).join(""), {colour, width: 0.7, opacity: 0.6});
    },

    target: {colour: ink, symbol: d3.symbolSquare, size: 60},
  };
}
