// The frame in parallel projection, with Z up.

const VIEWS = [[-0.55, 0.42], [0, Math.PI / 2], [0, 0], [-Math.PI / 2, 0]]; // turn and tilt, in radians
const PICK_REACH = 8; // pixels
const DRAG_LEAST = 4;
const LEVEL_STEP = 100; // mm

class Frame {
  constructor(figure, onChoose) {
    Object.assign(this, { figure, onChoose, canvas: figure.querySelector("canvas"), chosen: -1, matching: null });
    const { members } = tables;
    this.ends = ["start", "end"].map((end) => ["x", "y", "z"].map((axis) => members[`${axis}_${end}`]));
    this.placed = everyMember().filter((member) => this.ends.flat().every((axis) => Number.isFinite(axis[member])));
    // Coordinates start from zero.
    this.centre = range(0, 3).map((axis) =>
      this.placed.reduce((most, member) => Math.max(most, this.ends[0][axis][member], this.ends[1][axis][member]), 0) / 2);
    this.screen = new Float32Array(4 * members.member.length);
    // The worst are drawn last, so nothing hides them.
    const placed = new Set(this.placed);
    this.layers = new Map();
    for (const member of Array.from(members.worst_first).reverse().filter((each) => placed.has(each))) {
      const colour = memberColour(member);
      if (!this.layers.has(colour)) this.layers.set(colour, []);
      this.layers.get(colour).push(member);
    }
    this.describe();
    this.offerLevels();
    this.listen();
    this.setView(0);
    new ResizeObserver(() => this.redraw()).observe(this.canvas);
  }

  describe() {
    const stroke = (colour, width, dashes = "none") =>
      svg("line", { x1: -9, x2: 9, stroke: colour, "stroke-width": width, "stroke-dasharray": dashes });
    const missing = tables.members.member.length - this.placed.length;
    this.figure.querySelector("figcaption").append(legend([
      [null, "Utilisation"],
      ...PASS_BANDS.map(([top, colour]) => [stroke(colour, 3), `≤ ${short(top * settings.limit)}`]),
      [stroke(STATUS_COLOURS.fail, 6), "fail or no section"],
      [stroke(STATUS_COLOURS.not_covered, 4, "7 4"), "not covered"],
      ...(missing ? [[null, `${plural(missing, "member")} without coordinates not drawn`]] : []),
    ]));
  }

  // A storey is the members whose upper ends are at one height: its beams, and the columns beneath them.
  offerLevels() {
    const levelOf = (member) => Math.round(Math.max(this.ends[0][2][member], this.ends[1][2][member]) / LEVEL_STEP);
    const levels = [...new Set(this.placed.map(levelOf))].sort((one, other) => other - one);
    const list = byId("level");
    list.hidden = levels.length < 2;
    list.append(...levels.map((value) => html("option", { value }, `${fixed((value * LEVEL_STEP) / 1000, 1)} m`)));
    this.onLevel = () => true;
    list.addEventListener("change", () => {
      const { value } = list;
      this.update({ onLevel: (member) => value === "" || levelOf(member) === Number(value) });
    });
  }

  isLit(member) {
    return this.onLevel(member) && (!this.matching || this.matching.has(member));
  }

  listen() {
    const { canvas } = this;
    let drag = null;
    canvas.addEventListener("pointerdown", (event) => {
      drag = { x: event.clientX, y: event.clientY, moved: false };
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", (event) => {
      if (!drag) return;
      const [across, down] = [event.clientX - drag.x, event.clientY - drag.y];
      if (!drag.moved && Math.hypot(across, down) < DRAG_LEAST) return;
      drag = { x: event.clientX, y: event.clientY, moved: true };
      this.nudge(across, down, event.shiftKey);
    });
    canvas.addEventListener("pointerup", (event) => {
      const member = drag && !drag.moved ? this.memberAt(event) : -1;
      drag = null;
      if (member >= 0) this.onChoose(member, true);
    });
    canvas.addEventListener("pointercancel", () => (drag = null));
    withTooltip(canvas, (event) => (drag ? "" : this.tooltip(this.memberAt(event))));
    // A bare wheel is left to scroll the page.
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoomBy(Math.exp(-clamp(event.deltaY, -30, 30) / 120), event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2);
    }, { passive: false });
    canvas.addEventListener("keydown", (event) => {
      const arrow = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] }[event.key];
      const zoom = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
      if (arrow) this.nudge(...arrow, event.shiftKey);
      else if (zoom) this.zoomBy(zoom);
      else return;
      event.preventDefault();
    });
    this.figure.querySelector(".views").addEventListener("click", ({ target: { dataset } }) => {
      if (dataset.view) this.setView(Number(dataset.view));
      if (dataset.zoom) this.zoomBy(Number(dataset.zoom));
    });
  }

  tooltip(member) {
    if (member < 0) return "";
    const { member: name, section, utilisation, status } = tables.members;
    return `${name[member]}  ${section[member]}\n${ratio(utilisation[member])}, ${settings.statusWords[status[member]]}`;
  }

  setView(view) {
    [this.turn, this.tilt] = VIEWS[view];
    Object.assign(this, { zoom: 1, shift: [0, 0] });
    // The fit is kept while turning, so that the frame does not swell and shrink.
    const [across, up] = this.axes();
    const reach = (direction) => direction.reduce((sum, part, axis) => sum + Math.abs(part) * this.centre[axis], 1);
    this.extent = [2 * reach(across), 2 * reach(up)];
    this.redraw();
  }

  nudge(across, down, moving) {
    if (moving) this.shift = [this.shift[0] + across, this.shift[1] + down];
    else [this.turn, this.tilt] = [this.turn + across / 150, clamp(this.tilt + down / 150, -Math.PI / 2, Math.PI / 2)];
    this.redraw();
  }

  zoomBy(factor, x = 0, y = 0) {
    const change = clamp(this.zoom * factor, 0.3, 200) / this.zoom;
    this.zoom *= change;
    this.shift = [x + (this.shift[0] - x) * change, y + (this.shift[1] - y) * change];
    this.redraw();
  }

  // The screen's across and up, in the model's axes.
  axes() {
    const [cos, sin, lean] = [Math.cos(this.turn), Math.sin(this.turn), Math.sin(this.tilt)];
    return [[cos, -sin, 0], [sin * lean, cos * lean, Math.cos(this.tilt)]];
  }

  project(width, height) {
    const [across, up] = this.axes();
    const scale = this.zoom * Math.min((width - 50) / this.extent[0], (height - 50) / this.extent[1]);
    this.ends.forEach(([xs, ys, zs], end) => {
      for (const member of this.placed) {
        const x = xs[member] - this.centre[0], y = ys[member] - this.centre[1], z = zs[member] - this.centre[2];
        this.screen[4 * member + 2 * end] = width / 2 + this.shift[0] + scale * (across[0] * x + across[1] * y);
        this.screen[4 * member + 2 * end + 1] = height / 2 + 8 + this.shift[1] - scale * (up[0] * x + up[1] * y + up[2] * z);
      }
    });
  }

  memberAt({ offsetX, offsetY }) {
    let [nearest, least] = [-1, PICK_REACH];
    for (const layer of this.layers.values()) {
      for (const member of layer) {
        if (!this.isLit(member)) continue;
        const x = this.screen[4 * member], y = this.screen[4 * member + 1];
        const across = this.screen[4 * member + 2] - x, down = this.screen[4 * member + 3] - y;
        const along = clamp(((offsetX - x) * across + (offsetY - y) * down) / (across ** 2 + down ** 2 || 1), 0, 1);
        const distance = Math.hypot(x + along * across - offsetX, y + along * down - offsetY);
        if (distance <= least + 0.01) [nearest, least] = [member, distance];
      }
    }
    return nearest;
  }

  redraw() {
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      this.draw();
    });
  }

  stroke(pen, members, colour, width, dashes = []) {
    Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: dashes.length ? "butt" : "round" });
    pen.setLineDash(dashes);
    // One path of thousands of crossing lines is far slower to fill than the lines one by one.
    for (const member of members) {
      pen.beginPath();
      pen.moveTo(this.screen[4 * member], this.screen[4 * member + 1]);
      pen.lineTo(this.screen[4 * member + 2], this.screen[4 * member + 3]);
      pen.stroke();
    }
  }

  draw() {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    const pen = canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    this.project(width, height);
    const weight = clamp(50 * Math.sqrt(this.zoom / this.placed.length), 0.8, 2.6);
    const paint = (members, colour) => {
      const failing = colour === STATUS_COLOURS.fail, uncovered = colour === STATUS_COLOURS.not_covered;
      this.stroke(pen, members, colour, weight * (failing ? 2 : uncovered ? 1.5 : 1), uncovered ? [7, 4] : []);
    };
    this.stroke(pen, this.placed.filter((member) => !this.isLit(member)), "#e4e7eb", Math.min(weight / 2, 1));
    for (const [colour, members] of this.layers) paint(members.filter((member) => this.isLit(member)), colour);
    if (this.placed.includes(this.chosen)) {
      this.stroke(pen, [this.chosen], "#ffd23f", 2 * weight + 7);
      paint([this.chosen], memberColour(this.chosen));
    }
    this.drawAxes(pen, 36, height - 32);
  }

  drawAxes(pen, x, y) {
    const [across, up] = this.axes();
    Object.assign(pen, { strokeStyle: "#7d8896", fillStyle: "#5a6675", lineWidth: 1, font: "11px sans-serif", textAlign: "center" });
    pen.setLineDash([]);
    ["X", "Y", "Z"].forEach((name, axis) => {
      if (Math.hypot(across[axis], up[axis]) < 0.2) return;
      pen.stroke(new Path2D(`M${x} ${y}l${18 * across[axis]} ${-18 * up[axis]}`));
      pen.fillText(name, x + 26 * across[axis], y + 4 - 26 * up[axis]);
    });
  }

  update(changes) {
    Object.assign(this, changes);
    this.redraw();
  }
}
