// Labels for points on a plot that cover neither each other nor a point, and the curve as little as they can.
{
  const HEIGHT = 14;
  const CROWD = 9;
  const NEAR = 7;
  const MOST = 30;
  const SOME = 8;
  const DISTANCES = [9, 20, 34, 52, 76];
  const DIRECTIONS = [12, 4, 14, 10, 2, 6, 0, 8, 13, 11, 3, 5, 15, 9, 1, 7].map(n => n * Math.PI / 8);

  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

  /** Steps in a row share a label if they fall on one spot, or all close round the target. */
  function gather(points, target) {
    const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    const together = (a, b) => distance(a, b) < CROWD || Math.max(distance(a, target), distance(b, target)) < 2 * CROWD;
    const groups = [];
    for (const point of points) {
      const group = groups.at(-1);
      if (group && !point.alone && !group[0].alone && together(point, group[0])) {
        group.push(point);
      } else {
        groups.push([point]);
      }
    }
    return groups.map(group => group.length === 1 ? group[0] : {
      ...group[0],
      name: group[0].name + (group.length === 2 ? ", " : " to ") + group.at(-1).name,
      note: "",
    });
  }

  /** Counts the pixels of curve within a box, from the text of the curve's path. */
  function inkOf(path, frame) {
    const CELL = 4;
    const columns = Math.ceil(frame.width / CELL) + 4;
    const cells = new Uint8Array(columns * (Math.ceil(frame.height / CELL) + 4));
    const cell = (x, y) => (Math.floor(y / CELL) + 2) * columns + Math.floor(x / CELL) + 2;
    let [ax, ay] = [0, 0];
    for (const [, verb, x, y] of path.matchAll(/([ML])([-\d.]+),([-\d.]+)/g)) {
      const parts = verb === "M" ? 0 : Math.ceil(Math.hypot(x - ax, y - ay) / CELL);
      for (let i = 1; i <= parts; i++) cells[cell(ax + (x - ax) * i / parts, ay + (y - ay) * i / parts)] = 1;
      [ax, ay] = [+x, +y];
    }
    return box => {
      let sum = 0;
      for (let y = box.y; y <= box.y + box.height; y += CELL) {
        for (let x = box.x; x <= box.x + box.width; x += CELL) sum += cells[cell(x, y)];
      }
      return sum;
    };
  }

  function bestPlace(point, width, frame, taken, ink) {
    let best = null;
    for (const distance of DISTANCES) {
      for (const angle of DIRECTIONS) {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        const end = {x: point.x + distance * dx, y: point.y + distance * dy};
        const lean = value => Math.max(-1, Math.min(1, 2 * value));
        const box = {x: end.x + (lean(dx) - 1) * width / 2, y: end.y + (lean(dy) - 1) * HEIGHT / 2, width, height: HEIGHT};
        const fits = box.x >= 2 && box.y >= 2 && box.x + width <= frame.width - 2 && box.y + HEIGHT <= frame.height - 2;
        if (!fits || taken.some(other => overlap(box, other))) continue;
        const leader = d3.range(12, distance, 4)
          .map(r => ({x: point.x + r * dx, y: point.y + r * dy, width: 1, height: 1}));
        const crossings = leader.filter(dot => taken.some(other => overlap(dot, other)));
        // A label that stands beside another marker would be read as that one's.
        const around = {x: box.x - NEAR, y: box.y - NEAR, width: width + 2 * NEAR, height: HEIGHT + 2 * NEAR};
        const rivals = taken.filter(other => other.marker && overlap(around, other)
          && !overlap({...point, width: 0, height: 0}, other));
        const cost = distance + 7 * ink(box) + 30 * (crossings.length + rivals.length);
        if (!best || cost < best.cost) best = {cost, box, end, distance, leader};
      }
    }
    return best;
  }

  /**
   * Labels points {x, y, name, note, alone}, given in pixels and in order of time; one that finds no room goes without.
   * The boxes in taken are kept clear, and so is the path where it can be.
   */
  Vbar.label = (frame, points, path, taken) => {
    const ink = inkOf(path, frame);
    const groups = gather(points, {x: frame.x(0), y: frame.y(0)});
    const stride = groups.length > MOST ? Math.floor(groups.length / SOME) : 1;
    const chosen = groups.filter((point, i) => point.alone || i % stride === 0);
    const spots = points.length < 10 * MOST ? points : chosen;
    taken = [...taken, ...spots.map(({x, y}) => ({x: x - 5, y: y - 5, width: 10, height: 10, marker: true}))];
    for (const point of chosen) {
      const text = frame.over.append("text").attr("class", "label halo").text(point.name);
      if (point.note) text.append("tspan").text(` ${point.note}`);
      const place = bestPlace(point, text.node().getComputedTextLength() + 4, frame, taken, ink);
      if (!place) {
        text.remove();
        continue;
      }
      taken.push(place.box, ...place.leader);
      text.attr("x", place.box.x + 2).attr("y", place.box.y + HEIGHT - 3);
      if (place.distance > DISTANCES[0]) {
        frame.plot.insert("line", ".markers").attr("class", "leader")
          .attr("x1", point.x).attr("y1", point.y).attr("x2", place.end.x).attr("y2", place.end.y);
      }
    }
  };
}
