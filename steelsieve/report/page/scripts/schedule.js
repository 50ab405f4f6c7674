// The table of members: filtered, sorted and shown a page at a time.

const PAGE_ROWS = 25;
const PRINTED_ROWS = 2000;
const SCHEDULE_COLUMNS = [
  { name: "member", heading: "Member" },
  { name: "group", heading: "Group" },
  { name: "section", heading: "Section" },
  { name: "grade", heading: "Grade" },
  { name: "mass_kg", heading: "Mass, kg", words: (mass) => fixed(mass, 1) },
  { name: "utilisation", heading: "Utilisation", words: ratio },
  { name: "status", heading: "Status" },
  { name: "check", heading: "Governed by" },
];
const SEARCHED = ["member", "group", "section", "grade", "check", "clause", "case"];
const naturally = new Intl.Collator("en", { numeric: true }).compare;

class Schedule {
  constructor(onChoose, onFilter) {
    Object.assign(this, { onChoose, onFilter, page: 0, note: null, chosen: -1, sortedBy: null, descending: false });
    const { members } = tables;
    this.order = Array.from(members.worst_first);
    this.groups = new Set(members.group);
    const ungrouped = members.group.every((group, member) => group === members.member[member]);
    this.columns = SCHEDULE_COLUMNS.filter(({ name }) => name !== "group" || !ungrouped);
    byId("filter-group").hidden = ungrouped;
    this.body = byId("schedule").tBodies[0];
    byId("schedule").tHead.append(html("tr", {}, this.columns.map((column) => this.heading(column))));
    this.listen();
    this.filter();
  }

  heading(column) {
    const cell = html("th", { scope: "col", class: column.words ? "number" : "", "data-column": column.name },
      html("button", { type: "button" }, column.heading));
    cell.addEventListener("click", () => this.sort(column, cell));
    return cell;
  }

  listen() {
    for (const id of ["filter-text", "filter-status", "filter-group"]) {
      byId(id).addEventListener("input", () => this.filter());
    }
    byId("filter-group").addEventListener("focus", () => {
      const names = [...this.groups].sort(naturally).slice(0, 1000);
      byId("group-names").append(...names.map((value) => html("option", { value })));
    }, { once: true });
    byId("clear-filters").addEventListener("click", () => this.showOnly({}));
    byId("previous").addEventListener("click", () => this.turnTo(this.page - 1));
    byId("next").addEventListener("click", () => this.turnTo(this.page + 1));
    this.body.addEventListener("click", (event) => {
      const row = event.target.closest("tr");
      if (row) this.onChoose(Number(row.dataset.index), true);
    });
    this.body.addEventListener("keydown", (event) => this.move(event));
    addEventListener("beforeprint", () => this.show(0, PRINTED_ROWS));
    addEventListener("afterprint", () => this.turnTo(this.page));
  }

  showOnly({ status = "", group = "", note = null }) {
    byId("filter-text").value = "";
    byId("filter-status").value = status;
    byId("filter-group").value = group;
    this.note = note;
    this.filter();
  }

  tests() {
    const { members, notes } = tables;
    const [text, status, group] = ["text", "status", "group"].map((name) => byId(`filter-${name}`).value);
    const tests = text.toLowerCase().split(/\s+/).filter(Boolean).map((word) => {
      this.searched ??= everyMember().map((member) => SEARCHED.map((name) => members[name][member]).join("\n").toLowerCase());
      return (member) => this.searched[member].includes(word);
    });
    if (status === "not_pass") tests.push((member) => members.status[member] !== "pass");
    else if (status) tests.push((member) => members.status[member] === status);
    if (this.groups.has(group)) tests.push((member) => members.group[member] === group);
    else if (group) tests.push((member) => members.group[member].toLowerCase().includes(group.toLowerCase()));
    if (this.note !== null) tests.push((member) => notes[this.note][member]);
    return tests;
  }

  filter() {
    const tests = this.tests();
    this.rows = this.order.filter((member) => tests.every((test) => test(member)));
    byId("clear-filters").disabled = !tests.length;
    byId("filter-note").hidden = this.note === null;
    if (this.note !== null) byId("filter-note").replaceChildren("Only members with the note: ", ...ticks(settings.notes[this.note]));
    this.turnTo(0);
    this.onFilter(tests.length ? new Set(this.rows) : null);
  }

  sort(column, cell) {
    this.descending = this.sortedBy === column ? !this.descending : Boolean(column.words);
    this.sortedBy = column;
    const values = tables.members[column.name];
    const compare = column.words ? (one, other) => (one > other) - (one < other) : naturally;
    const blank = (member) => values[member] === "" || Number.isNaN(values[member]);
    const sign = this.descending ? -1 : 1;
    this.order.sort((one, other) => blank(one) - blank(other) || sign * compare(values[one], values[other]));
    for (const other of cell.parentNode.children) other.removeAttribute("aria-sort");
    cell.setAttribute("aria-sort", this.descending ? "descending" : "ascending");
    this.filter();
  }

  cell(column, member) {
    return filled(this.bareCell(column, member), { "data-cell": column.name }, []);
  }

  bareCell({ name, words }, member) {
    const value = tables.members[name][member];
    if (name === "status") return html("td", {}, statusBadge(value));
    if (!words) return html("td", { title: value }, value || "–");
    const swatch = name === "utilisation" && html("span", { class: "swatch", style: `background: ${memberColour(member)}` });
    return html("td", { class: "number" }, words(value), swatch);
  }

  show(first, count) {
    const shown = this.rows.slice(first, first + count);
    const tabStop = shown.includes(this.chosen) ? this.chosen : shown[0];
    this.body.replaceChildren(...shown.map((member) =>
      html("tr", { "data-index": member, tabindex: member === tabStop ? 0 : -1, "aria-current": member === this.chosen },
        this.columns.map((column) => this.cell(column, member)))));
    const all = this.order.length;
    byId("shown").textContent = shown.length
      ? `${fixed(first + 1)} to ${fixed(first + shown.length)} of ${plural(this.rows.length, "member")}` +
        (this.rows.length < all ? `, filtered from ${fixed(all)}` : "") + (this.sortedBy ? "" : ", worst first")
      : "No member matches.";
  }

  turnTo(page) {
    this.page = page;
    this.show(page * PAGE_ROWS, PAGE_ROWS);
    byId("previous").disabled = page === 0;
    byId("next").disabled = (page + 1) * PAGE_ROWS >= this.rows.length;
  }

  mark(member) {
    const hadFocus = this.body.contains(document.activeElement);
    const place = this.rows.indexOf(member);
    this.chosen = member;
    this.turnTo(place < 0 ? this.page : Math.floor(place / PAGE_ROWS));
    if (hadFocus) this.body.querySelector('[aria-current="true"]')?.focus();
  }

  move(event) {
    const member = Number(event.target.dataset.index);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS, Home: -Infinity, End: Infinity, Enter: 0, " ": 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.onChoose(this.rows[clamp(this.rows.indexOf(member) + step, 0, this.rows.length - 1)], step === 0);
  }
}
