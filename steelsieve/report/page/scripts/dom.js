// Builds elements and words. Text only ever becomes a text node, so a user's name cannot become markup.

const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const range = (start, end) => Array.from({ length: Math.max(end - start, 0) }, (_, step) => start + step);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

const numberFormats = range(0, 4).map(
  (digits) => new Intl.NumberFormat("en-NZ", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);
const fixed = (value, digits = 0) => (Number.isNaN(value) ? "–" : numberFormats[digits].format(value));
const short = (value) => String(Number(value.toPrecision(4)));
const plural = (count, noun) => `${fixed(count)} ${noun}${count === 1 ? "" : "s"}`;
const ratio = (thousandths) => (thousandths >= 1e6 ? "> 999" : fixed(thousandths / 1000, 3));
const ticks = (text) => text.split(/`([^`]+)`/).map((part, place) => (place % 2 ? html("code", {}, part) : part));
const statusBadge = (status) => html("span", { class: `status ${status}` }, settings.statusWords[status]);

function showTooltip(event, text) {
  const tooltip = byId("tooltip");
  tooltip.hidden = !text;
  if (!text) return;
  tooltip.textContent = text;
  tooltip.style.left = "0";
  tooltip.style.left = `${clamp(event.clientX + 12, 0, innerWidth - tooltip.offsetWidth - 20)}px`;
  tooltip.style.top = `${Math.max(event.clientY - tooltip.offsetHeight - 10, 0)}px`;
}

function withTooltip(element, textAt) {
  for (const type of ["pointermove", "pointerdown"]) {
    element.addEventListener(type, (event) => showTooltip(event, textAt(event)));
  }
  element.addEventListener("pointerleave", (event) => showTooltip(event, ""));
  return element;
}
