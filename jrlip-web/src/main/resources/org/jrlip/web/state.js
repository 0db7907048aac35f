import { askUser } from "./dialog.js";
import { make } from "./dom.js";

// What the user has given so far. It lives in the tab, so that it survives a reload.
const KEY = `jrlip${location.pathname}`;

export const emptyDraft = () => ({
  tables: {},
  options: [],
  sites: {},
  moves: {},
  changes: { edits: [], added: [], adopted: [] },
});

export const state = {
  draft: emptyDraft(),
  files: [],
  job: null,
  solvedInput: null,
  // While a search runs: what comes back if it finds no plan.
  before: null,
  // The scenario that was last opened or saved, and the draft as it was when nothing was unsaved.
  scenario: null,
  savedDraft: null,
  ...JSON.parse(sessionStorage.getItem(KEY)),
};

export const events = new EventTarget();

export const announce = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export let preview = null;

export function remember() {
  sessionStorage.setItem(KEY, JSON.stringify(state));
  announce("changed");
}

export async function ask(path, body, method = body === undefined ? "GET" : "POST") {
  let response;
  try {
    response = await fetch(`api/${path}`, {
      method,
      body: body === undefined || body instanceof Blob ? body : JSON.stringify(body),
    });
  } catch {
    throw new Error(
      "The app does not answer. Start jrlip serve again, and open the address that it prints. Your scenarios are safe.",
    );
  }
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

// The server sends the same draft with its keys in another order.
const sorted = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
    : value;

export const keyOf = (value) => JSON.stringify(value, sorted);

// What the reading of the tables depends on.
export const inputKey = ({ tables, options, changes } = state.draft) =>
  keyOf([tables, options, changes.edits]);

export const isUnsaved = () =>
  state.draft.tables.customers !== undefined && keyOf(state.draft) !== state.savedDraft;

export async function mayDropWork(verb) {
  const loss = make(
    "p",
    {},
    "Its costs, edits and what-ifs will be lost. To keep them, cancel, and save the plan as a scenario.",
  );
  return !isUnsaved() || askUser("Your study is not saved", [loss], verb);
}

// The draft with one list of its changes replaced.
export const withChanges = (kind, list) => ({
  ...state.draft,
  changes: { ...state.draft.changes, [kind]: list },
});

export const valuesOf = (name) =>
  state.draft.options.filter((option) => option.name === name).map((option) => option.value);

export function setOption(name, values) {
  state.draft.options = [
    ...state.draft.options.filter((option) => option.name !== name),
    ...values.map((value) => ({ name, value })),
  ];
}

// A choice is as in "sites.id=Code". It replaces any earlier one for that field.
export function chooseColumn(choice) {
  const key = (text) => text.split("=")[0];
  const field = key(choice).replace(/.*\./, "");
  setOption("column", [
    ...valuesOf("column").filter((other) => key(other) !== key(choice) && key(other) !== field),
    choice,
  ]);
}

let newest = 0;

// Has the draft read again, and tells the screens. Only the newest answer counts.
export async function reread() {
  remember();
  const turn = ++newest;
  document.body.ariaBusy = true;
  try {
    const answer =
      state.draft.tables.customers === undefined ? null : await ask("preview", state.draft);
    if (turn === newest) {
      preview = answer;
      announce("read");
    }
  } finally {
    if (turn === newest) {
      document.body.ariaBusy = false;
    }
  }
}

// Takes up a whole input: the example, a scenario's or that of the command line.
export async function adopt({ draft, files }, scenario = null) {
  Object.assign(state, {
    draft,
    files,
    job: null,
    before: null,
    scenario,
    savedDraft: keyOf(draft),
  });
  announce("adopt");
  await reread();
}

// Shows another screen at once, so that what follows can measure it.
export const go = (screen) => announce("go", screen);
