// Turns each frame in space, and leads from a bar to its calculation. Its data only ever becomes
// text, numbers, a class or the fragment of a link.
for (const box of document.querySelectorAll(".turning")) {
  const { bars, feet } = JSON.parse(box.dataset.model);
  const svg = box.querySelector("svg");
  const link = box.querySelector(".picked a");
  const { width, height } = svg.viewBox.baseVal;
  const add = (tag) => svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
  const set = (element, values) => {
    for (const name in values) element.setAttribute(name, values[name].toFixed(1));
  };

  const halo = add("line");
  halo.classList.add("halo");
  for (const bar of [...bars].reverse()) (bar.line = add("line")).classList.add(bar.band);
  const dots = feet.map(() => add("circle"));

  const ends = bars.flatMap((bar) => bar.ends);
  const extreme = (which) => ends.reduce((a, b) => a.map((value, i) => which(value, b[i])));
  const [low, high] = [extreme(Math.min), extreme(Math.max)];
  const size = high.map((value, i) => value - low[i]);
  const plan = Math.hypot(size[0], size[2]);
  const home = { turn: size[2] > 1.4 * size[0] ? 1.01 : 0.56, tilt: 0.42, zoom: 1, x: 0, y: 0 };
  const fit = 0.94 * Math.min(width / plan, height / (0.92 * size[1] + 0.41 * plan));
  let view = { ...home };
  let picked = null;

  function seen(place) {
    const [x, y, z] = place.map((value, i) => value - low[i] - size[i] / 2);
    const [cos, sin, scale] = [Math.cos(view.turn), Math.sin(view.turn), fit * view.zoom];
    const up = Math.cos(view.tilt) * y - Math.sin(view.tilt) * (sin * x + cos * z);
    return [width / 2 + view.x + scale * (cos * x - sin * z), height / 2 + view.y - scale * up];
  }

  function lay(line, [[x1, y1], [x2, y2]]) {
    set(line, { x1, y1, x2, y2 });
  }

  function draw() {
    for (const bar of bars) lay(bar.line, (bar.seen = bar.ends.map(seen)));
    feet.map(seen).forEach(([cx, cy], i) => set(dots[i], { cx, cy, r: 3.5 }));
    if (picked) lay(halo, picked.seen);
  }

  function pick(bar) {
    picked = bar;
    halo.style.display = bar ? "" : "none";
    if (!bar) return;
    const status = box.querySelector(`[data-band="${CSS.escape(bar.band)}"]`)?.textContent;
    link.textContent = [bar.name, bar.about, status].filter(Boolean).join(" · ");
    link.href = `#${bar.anchor}`;
    lay(halo, bar.seen);
  }

  function move({ turn = 0, tilt = 0, zoom = 1, x = 0, y = 0 }) {
    const factor = Math.min(Math.max(view.zoom * zoom, 0.5), 20) / view.zoom;
    view = {
      turn: view.turn + turn,
      tilt: Math.min(Math.max(view.tilt + tilt, -Math.PI / 2), Math.PI / 2),
      zoom: view.zoom * factor,
      x: view.x * factor + x,
      y: view.y * factor + y,
    };
    draw();
  }

  const pixel = () => width / svg.clientWidth;

  function nearest(event) {
    const { left, top } = svg.getBoundingClientRect();
    const [x, y] = [(event.clientX - left) * pixel(), (event.clientY - top) * pixel()];
    let [found, least] = [null, (event.pointerType === "touch" ? 18 : 8) * pixel()];
    for (const bar of bars) {
      const [[x1, y1], [x2, y2]] = bar.seen;
      const [u, v] = [x2 - x1, y2 - y1];
      const share = Math.min(Math.max(((x - x1) * u + (y - y1) * v) / (u * u + v * v) || 0, 0), 1);
      const distance = Math.hypot(x1 + share * u - x, y1 + share * v - y);
      if (distance < least) [found, least] = [bar, distance];
    }
    return found;
  }

  const pointers = new Map();
  let travelled = 0;
  svg.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    travelled = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, event);
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) {
      pick(nearest(event));
      svg.classList.toggle("over", Boolean(picked));
      return;
    }
    pointers.set(event.pointerId, event);
    const [x, y] = [event.clientX - last.clientX, event.clientY - last.clientY];
    const other = [...pointers.values()].find((each) => each !== event);
    const gap = (from) => Math.hypot(from.clientX - other.clientX, from.clientY - other.clientY);
    travelled += Math.hypot(x, y);
    if (other) move({ zoom: gap(event) / gap(last) || 1, x: (x * pixel()) / 2, y: (y * pixel()) / 2 });
    else if (event.shiftKey) move({ x: x * pixel(), y: y * pixel() });
    else move({ turn: -x / 150, tilt: y / 150 });
  });
  svg.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  svg.addEventListener("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || travelled > 5) return;
    // A finger cannot hover, so its first tap only names the bar.
    const [before, bar] = [picked, nearest(event)];
    pick(bar);
    if (bar && (event.pointerType !== "touch" || bar === before)) link.click();
  });
  svg.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && document.activeElement !== svg) return;
    event.preventDefault();
    move({ zoom: event.deltaY < 0 ? 1.15 : 1 / 1.15 });
  });

  const step = (by) => pick(bars.at((picked ? bars.indexOf(picked) + by : 0) % bars.length));
  const keys = {
    ArrowLeft: () => move({ turn: 0.13 }),
    ArrowRight: () => move({ turn: -0.13 }),
    ArrowUp: () => move({ tilt: -0.13 }),
    ArrowDown: () => move({ tilt: 0.13 }),
    "+": () => move({ zoom: 1.25 }),
    "-": () => move({ zoom: 0.8 }),
    Home: () => ((view = { ...home }), draw()),
    PageDown: () => step(1),
    PageUp: () => step(-1),
    Enter: () => picked && link.click(),
  };
  svg.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });

  box.hidden = false;
  draw();
  pick(null);
}
