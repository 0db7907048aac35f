import { askUser, field } from "./dialog.js";
import { button, byId, fileName, make, menu, refill } from "./dom.js";
import {
  adopt,
  ask,
  chooseColumn,
  emptyDraft,
  events,
  go,
  mayDropWork,
  preview,
  reread,
  setOption,
  state,
  valuesOf,
  withChanges,
} from "./state.js";
import { TEMPLATES, typeTable } from "./typed-table.js";

// `hint` finds the names that such files tend to have.
const ROLES = {
  customers: {
    label: "Customers",
    none: "Choose a table",
    hint: /custom|store|shop|client|cit(y|ies)/i,
  },
  sites: {
    label: "Candidate sites",
    none: "Every customer, or a sheet named sites",
    hint: /site|depot|warehouse|facilit|candidate|cent(er|re)|plant/i,
  },
  distances: {
    label: "Distances",
    none: "From the coordinates, or a sheet named distances",
    hint: /dist|matrix|lane/i,
  },
  demand: { label: "Demand", none: "In the table of customers", hint: /order|sales/i },
  rates: {
    label: "Rate bands",
    none: "None, or a sheet named rates",
    hint: /(^|[^a-z])rate|tariff/i,
  },
  suppliers: {
    label: "Suppliers",
    none: "At most one, or a sheet named suppliers",
    hint: /supplier|vendor/i,
  },
  sizes: {
    label: "Sizes",
    none: "None, or a sheet named sizes",
    hint: /(^|[^a-z])sizes?([^a-z]|$)/i,
  },
  places: {
    label: "More places",
    none: "Towns and US ZIP codes are known",
    hint: /geonames|gazetteer/i,
  },
};
const NEW_STUDY = "new";

const fileOf = (role) => state.files.find((file) => file.id === state.draft.tables[role]?.file);

const hintedRole = (file) =>
  ["places", "rates", "sizes", "suppliers", "distances", "sites", "demand", "customers"].find(
    (role) => ROLES[role].hint.test(file.name),
  );

const isOf = (role, choice) =>
  choice.startsWith(`${role}.`) || (role === "customers" && !/^\w+\./.test(choice));

// An edit names a row and a column, which mean nothing in another file. A workbook's other sheets go with it.
function editsOf(role) {
  const goes = (table) =>
    table === role || (role === "customers" && state.draft.tables[table] === undefined);
  return state.draft.changes.edits.filter((edit) => goes(edit.table));
}

// So does a click on a place that has no id but its row's number.
const losesClicks = (role) =>
  ["customers", "sites"].includes(role) &&
  Object.keys({ ...state.draft.sites, ...state.draft.moves }).length > 0 &&
  preview?.tables.some(
    (table) => ["customers", "sites"].includes(table.role) && !("id" in table.columns),
  );

function assign(role, table) {
  if (losesClicks(role)) {
    Object.assign(state.draft, { sites: {}, moves: {} });
  }
  const lost = editsOf(role);
  state.draft = withChanges(
    "edits",
    state.draft.changes.edits.filter((edit) => !lost.includes(edit)),
  );
  if (table === null) {
    delete state.draft.tables[role];
  } else {
    state.draft.tables[role] = table;
  }
}

function lossOf(role) {
  const { length } = editsOf(role);
  const edits =
    length === 0
      ? ""
      : `Your ${length === 1 ? "edit" : `${length} edits`} of the old table will be dropped. `;
  return (
    edits +
    (losesClicks(role)
      ? "Your what-ifs on sites and customers will be dropped, since those have no ids."
      : "")
  );
}

// A revised file keeps the choices of columns that it still has.
async function dropUnmetChoices(roles) {
  const choices = valuesOf("column").filter((choice) => roles.some((role) => isOf(role, choice)));
  setOption(
    "column",
    valuesOf("column").filter((choice) => !choices.includes(choice)),
  );
  if (choices.length > 0) {
    const read = await ask("preview", state.draft);
    const isMet = (choice) => {
      const header = choice.slice(choice.indexOf("=") + 1);
      const table = read.tables.find(({ role }) => isOf(role, choice));
      return table === undefined || /^(#\d+)?$/.test(header) || table.headers.includes(header);
    };
    choices.filter(isMet).forEach(chooseColumn);
  }
}

function beginWith(files) {
  for (const file of [
    ...files.filter(hintedRole),
    ...files.filter((other) => !hintedRole(other)),
  ]) {
    const isFree = (role) => role !== undefined && state.draft.tables[role] === undefined;
    const role =
      files.length === 1 ? "customers" : [hintedRole(file), "customers", "sites"].find(isFree);
    if (role !== undefined) {
      assign(role, { file: file.id, sheet: "" });
    }
  }
  state.files = files;
}

function roleMenu(file, index) {
  const choices = Object.entries(ROLES).map(([role, { label }]) => [
    role,
    fileOf(role)
      ? `Replaces ${fileName(fileOf(role).name)} (${label.toLowerCase()})`
      : `Adds a table: ${label.toLowerCase()}`,
  ]);
  choices.sort(([one], [other]) => !fileOf(one) - !fileOf(other));
  const isExample = state.files.some((old) => old.name.startsWith("src-test-data/example/"));
  const namesake = Object.keys(ROLES).find((role) => fileOf(role)?.name === file.name);
  // The example's costs must not pass for the user's own.
  const likeliest = isExample ? NEW_STUDY : (namesake ?? hintedRole(file) ?? "customers");
  const note = make("small", {}, lossOf(likeliest));
  const control = menu([...choices, [NEW_STUDY, "Begins a new study"]], likeliest, {
    id: `role-${index}`,
    onchange: () => note.replaceChildren(lossOf(control.value)),
  });
  return { file, control, element: field(file.name, control, note) };
}

async function takeFiles(files) {
  if (state.draft.tables.customers === undefined) {
    beginWith([
      ...state.files.filter((old) => files.every((file) => file.id !== old.id)),
      ...files,
    ]);
    return;
  }
  const menus = files.map(roleMenu);
  const roles = () => menus.map(({ control }) => control.value);
  const check = () => {
    const isNew = roles().includes(NEW_STUDY);
    if (isNew ? roles().some((role) => role !== NEW_STUDY) : new Set(roles()).size < files.length) {
      throw new Error(
        isNew
          ? "A new study takes all of these files. Choose that for each, or for none."
          : "Two files cannot be the same table.",
      );
    }
  };
  if (
    !(await askUser(
      files.length === 1 ? "What is this file?" : "What are these files?",
      menus.map(({ element }) => element),
      "Continue",
      check,
    ))
  ) {
    return;
  }
  if (!roles().includes(NEW_STUDY)) {
    menus.forEach(({ file, control }) => replace(control.value, file));
    await dropUnmetChoices(roles());
  } else if (await mayDropWork("Begin the new study")) {
    await adopt({ draft: emptyDraft(), files: [] });
    beginWith(files);
  }
}

// A revised workbook takes the old one's place for each sheet that it has too.
function replace(role, file) {
  const old = fileOf(role);
  const sheetOf = (other) => state.draft.tables[other]?.sheet;
  const alike = Object.keys(state.draft.tables).filter(
    (other) => old && fileOf(other) === old && file.sheets.includes(sheetOf(other)),
  );
  for (const other of new Set([role, ...alike])) {
    assign(other, { file: file.id, sheet: alike.includes(other) ? sheetOf(other) : "" });
  }
  const stays = (known) =>
    known.id !== file.id &&
    (known !== old || Object.keys(ROLES).some((other) => fileOf(other) === old));
  state.files = [...state.files.filter(stays), file];
}

const upload = (file) => ask(`files?name=${encodeURIComponent(file.name)}`, file);

function roleField(role, tables) {
  const { label, none } = ROLES[role];
  const table = state.draft.tables[role];
  const onchange = async ({ target }) => {
    const [file, sheet] = JSON.parse(target.value);
    if (
      lossOf(role) === "" ||
      (await askUser("Use another table?", [make("p", {}, lossOf(role))], "Use it"))
    ) {
      assign(role, file === undefined ? null : { file, sheet });
      setOption(
        "column",
        valuesOf("column").filter((choice) => !isOf(role, choice)),
      );
    }
    await reread();
  };
  const type = () =>
    typeTable(role, label, async (file) => {
      replace(role, await upload(file));
      await reread();
    });
  const found =
    table === undefined && preview?.tables.find((read) => read.role === role && read.sheet !== "");
  const control = menu(
    [["[]", found ? `Found: sheet ${found.sheet}` : none], ...tables],
    JSON.stringify(table ? [table.file, table.sheet] : []),
    { id: `field-${role}`, onchange },
  );
  const canType = role in TEMPLATES && table === undefined && !found;
  return make(
    "div",
    {},
    field(label, control),
    canType
      ? button("Type them in", type, {
          className: "fix",
          ariaLabel: `Type in the ${label.toLowerCase()}`,
        })
      : "",
  );
}

function showRoles() {
  byId("roles").hidden = state.files.length === 0;
  byId("files-next").hidden = state.draft.tables.customers === undefined;
  const tables = state.files.flatMap((file) =>
    ["", ...(file.sheets.length > 1 ? file.sheets : [])].map((sheet) => [
      JSON.stringify([file.id, sheet]),
      fileName(file.name) + (sheet === "" ? "" : `, sheet ${sheet}`),
    ]),
  );
  refill(byId("role-fields"), ...Object.keys(ROLES).map((role) => roleField(role, tables)));
  const unused = state.files.filter((file) =>
    Object.keys(ROLES).every((role) => fileOf(role) !== file),
  );
  Object.assign(byId("unused-files"), {
    hidden: unused.length === 0,
    textContent: `Not used: ${unused.map((file) => fileName(file.name)).join(", ")}. Choose it in a menu above to use it.`,
  });
}

export function startFiles(mostBytes) {
  const limit = `${Math.floor(mostBytes / 2 ** 20)} MB`;
  byId("upload-limit").textContent = `Up to ${limit} each.`;
  const receive = async (dropped) => {
    const files = [];
    for (const file of dropped) {
      if (file.size > mostBytes) {
        throw new Error(
          `${file.name} is larger than the app's limit of ${limit}. Use jrlip solve for it.`,
        );
      }
      files.push(await upload(file));
    }
    go("files");
    await takeFiles(files);
    await reread();
  };
  byId("file-input").onchange = ({ target }) => {
    const chosen = [...target.files];
    target.value = "";
    return receive(chosen);
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    return event.dataTransfer.files.length > 0 && receive([...event.dataTransfer.files]);
  });
  showRoles();
}

byId("example").onclick = async () => {
  if (await mayDropWork("Open the example")) {
    await adopt(await ask("example", {}));
    go("columns");
  }
};
events.addEventListener("read", showRoles);
