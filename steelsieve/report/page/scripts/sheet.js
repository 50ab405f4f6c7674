// A member's calculation sheet, or the command that prints it.

const shellWord = (text) => (/^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`);
// Joined by "=", a value that starts with a dash is not read as a flag.
const flag = (name, value) => `--${name}${value.startsWith("-") ? "=" : " "}${shellWord(value)}`;

function explainCommand(member) {
  const { member: name, section, grade } = tables.members;
  const words = [settings.explainCommand, flag("member", name[member])];
  // Left to itself, `explain` shows the section that `size` finds for the whole group.
  if ((settings.command !== "size" || settings.hasGoals) && section[member]) {
    words.push(flag("section", section[member]));
    if (grade[member]) words.push(flag("grade", grade[member]));
  }
  return words.join(" ");
}

function sheetButton(member) {
  if (!byId(`sheet-${member}`)) return null;
  const button = html("button", { type: "button", class: "primary", id: "open-sheet" }, "Calculation sheet");
  button.addEventListener("click", async () => {
    // The sheet's own template has escaped its text.
    byId("sheet-body").innerHTML = await inflated(`sheet-${member}`).text();
    byId("sheet").showModal();
    byId("sheet").scrollTop = 0;
  });
  return button;
}

function listenToSheet() {
  byId("close-sheet").addEventListener("click", () => byId("sheet").close());
  byId("print-sheet").addEventListener("click", () => print());
}
