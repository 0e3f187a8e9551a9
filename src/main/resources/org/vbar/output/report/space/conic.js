// Two-body motion, in universal variables (Battin, chapter 4), from a state [x, y, z, vx, vy, vz].
Vbar.conic = (mu, state) => {
  const {dot, cross, sum, unit} = Vbar.vector;
  const [position, velocity] = [state.slice(0, 3), state.slice(3)];
  const radius = Math.hypot(...position);
  const sigma = dot(position, velocity) / Math.sqrt(mu);
  const alpha = 2 / radius - dot(velocity, velocity) / mu;
  const period = alpha > 0 ? 2 * Math.PI / Math.sqrt(mu * alpha ** 3) : Infinity;

  /** Battin's U1, U2 and U3. */
  function universal(chi) {
    const z = alpha * chi * chi;
    const root = Math.sqrt(Math.abs(z));
    const [c, s] = root < 0.01 ? [1 / 2 - z / 24, 1 / 6 - z / 120]
      : z > 0 ? [(1 - Math.cos(root)) / z, (root - Math.sin(root)) / (z * root)]
        : [(1 - Math.cosh(root)) / z, (root - Math.sinh(root)) / (z * root)];
    return [chi * (1 - z * s), chi * chi * c, chi ** 3 * s];
  }

  function timeAt(chi) {
    const [u1, u2, u3] = universal(chi);
    return (radius * u1 + sigma * u2 + u3) / Math.sqrt(mu);
  }

  return {
    period,
    normal: unit(cross(position, velocity)),

    /** The position so many seconds later, or earlier. */
    after(seconds) {
      const span = seconds % period;
      let [near, far] = [0, Math.sign(span) * Math.sqrt(radius)];
      while (Math.abs(timeAt(far)) < Math.abs(span)) [near, far] = [far, 2 * far];
      for (let i = 0; i < 28; i++) {
        const middle = (near + far) / 2;
        if (Math.abs(timeAt(middle)) < Math.abs(span)) near = middle; else far = middle;
      }
      const [u1, u2] = universal(near);
      return sum(1 - u2 / radius, position, (radius * u1 + sigma * u2) / Math.sqrt(mu), velocity);
    },

    /** Points round the orbit, with gaps where it is farther out than the limit. */
    outline(limit) {
      const momentum = cross(position, velocity);
      const pointer = sum(1 / mu, cross(velocity, momentum), -1 / radius, position);
      const [out, ahead] = [unit(position), unit(cross(momentum, position))];
      return d3.range(721).map(i => {
        const way = sum(Math.cos(i * Math.PI / 360), out, Math.sin(i * Math.PI / 360), ahead);
        const distance = dot(momentum, momentum) / mu / (1 + dot(pointer, way));
        return distance > 0 && distance < limit ? way.map(value => distance * value) : null;
      });
    },
  };
};
