import { byId, fileName, make, menu, refill } from "./dom.js";
import { adopt, ask, emptyDraft, events, go, reread, setOption, state, valuesOf } from "./state.js";

// `hint` finds the names that such files tend to have.
const ROLES = {
  customers: { label: "Customers", none: "Choose a table", hint: /custom|store|shop|client|cit(y|ies)/i },
  sites: { label: "Candidate sites", none: "Every customer, or a sheet named sites", hint: /site|depot|warehouse|facilit|candidate|cent(er|re)|plant/i },
  distances: { label: "Distances", none: "From the coordinates, or a sheet named distances", hint: /dist|matrix|lane/i },
  demand: { label: "Demand", none: "In the table of customers", hint: /order|sales/i },
  rates: { label: "Rate bands", none: "None, or a sheet named rates", hint: /(^|[^a-z])rate|tariff/i },
  suppliers: { label: "Suppliers", none: "At most one, or a sheet named suppliers", hint: /supplier|vendor/i },
  sizes: { label: "Sizes", none: "None, or a sheet named sizes", hint: /(^|[^a-z])sizes?([^a-z]|$)/i },
  places: { label: "More places", none: "Towns and US ZIP codes are known", hint: /geonames|gazetteer/i },
};

function assign(role, table) {
  table === null ? delete state.draft.tables[role] : (state.draft.tables[role] = table);
  // What was said of the old table's columns and places does not hold for the new one.
  setOption("column", valuesOf("column").filter((choice) => !choice.startsWith(`${role}.`) && (role !== "customers" || /^\w+\./.test(choice))));
  Object.assign(state.draft, { sites: {}, moves: {} });
}

function guessRoles(files) {
  const roleOf = (file) => ["places", "rates", "sizes", "suppliers", "distances", "sites", "demand", "customers"].find((role) => ROLES[role].hint.test(file.name));
  for (const file of [...files.filter(roleOf), ...files.filter((other) => !roleOf(other))]) {
    const namesake = Object.keys(state.draft.tables).find((role) => state.files.some((old) => old.name === file.name && old.id === state.draft.tables[role].file));
    const alone = files.length === 1 && state.draft.tables.customers === undefined;
    const role = (alone ? "customers" : roleOf(file)) ?? ["customers", "sites"].find((free) => state.draft.tables[free] === undefined);
    if (namesake !== undefined) {
      // A mended file keeps what was said of it.
      state.draft.tables[namesake].file = file.id;
    } else if (role !== undefined) {
      assign(role, { file: file.id, sheet: "" });
    }
  }
}

function showRoles() {
  byId("roles").hidden = state.files.length === 0;
  byId("files-next").hidden = state.draft.tables.customers === undefined;
  const tables = state.files.flatMap((file) => ["", ...(file.sheets.length > 1 ? file.sheets : [])]
    .map((sheet) => [JSON.stringify([file.id, sheet]), fileName(file.name) + (sheet === "" ? "" : `, sheet ${sheet}`)]));
  refill(byId("role-fields"), ...Object.entries(ROLES).map(([role, { label, none }]) => {
    const table = state.draft.tables[role];
    const onchange = ({ target }) => {
      const [file, sheet] = JSON.parse(target.value);
      assign(role, file === undefined ? null : { file, sheet });
      return reread();
    };
    return make("label", { className: "field" }, make("span", {}, label),
      menu([["[]", none], ...tables], JSON.stringify(table ? [table.file, table.sheet] : []), { id: `field-${role}`, onchange }));
  }));
}

export function startFiles(mostBytes) {
  const limit = `${Math.floor(mostBytes / 2 ** 20)} MB`;
  byId("upload-limit").textContent = `Up to ${limit} each.`;
  const upload = async (dropped) => {
    const added = [];
    for (const file of dropped) {
      if (file.size > mostBytes) {
        throw new Error(`${file.name} is larger than the app's limit of ${limit}. Use jrlip solve for it.`);
      }
      added.push(await ask(`files?name=${encodeURIComponent(file.name)}`, file));
    }
    // The example's costs must not pass for the user's own.
    if (state.files.some((file) => file.name.startsWith("src-test-data/example/"))) {
      await adopt({ draft: emptyDraft(), files: [] });
    }
    guessRoles(added);
    state.files = [...state.files.filter((old) => added.every((file) => file.name !== old.name)), ...added];
    go("files");
    showRoles();
    await reread();
  };
  byId("file-input").onchange = ({ target }) => upload([...target.files]).finally(() => Object.assign(target, { value: "" }));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    return event.dataTransfer.files.length > 0 && upload([...event.dataTransfer.files]);
  });
  showRoles();
}

byId("example").onclick = async () => {
  await adopt(await ask("example", {}));
  go("columns");
};
events.addEventListener("read", showRoles);
