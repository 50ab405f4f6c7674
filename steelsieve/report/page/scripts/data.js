// Unpacks the columns that packing.py wrote.

const ARRAYS = {
  uint8: Uint8Array, uint16: Uint16Array, uint32: Uint32Array, int16: Int16Array, int32: Int32Array,
  float32: Float32Array, float64: Float64Array,
};
const tables = {};
const settings = {};

function inflated(id) {
  const text = atob(byId(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")));
}

async function loadData() {
  const [index, body] = await Promise.all([inflated("data-index").json(), inflated("data-body").arrayBuffer()]);
  Object.assign(settings, index.settings);
  for (const [table, columns] of Object.entries(index.tables)) {
    tables[table] = {};
    for (const [name, { type, offset, length, values }] of Object.entries(columns)) {
      const numbers = new ARRAYS[type](body, offset, length);
      tables[table][name] = values ? Array.from(numbers, (code) => values[code]) : numbers;
    }
  }
}

const rowsOf = (table, member) => range(table.starts[member], table.starts[member + 1]);
const everyMember = () => range(0, tables.members.member.length);
