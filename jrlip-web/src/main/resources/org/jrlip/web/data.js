// Edits of the tables. They go into the draft, and never into the files.
import { shown, solve } from "./plan.js";
import { preview, reread, state, withChanges } from "./state.js";

// Beside a plan, an edit shows its new plan at once. One that the server refuses is not kept.
export async function setEdits(edits) {
  const earlier = state.draft.changes.edits;
  state.draft = withChanges("edits", edits);
  try {
    await reread();
  } catch (error) {
    state.draft = withChanges("edits", earlier);
    await reread();
    throw error;
  }
  if (location.hash === "#plan" && shown.network !== null && preview.summary !== "") {
    solve(state.draft);
  }
}

export const addEdit = (edit) => setEdits([...state.draft.changes.edits, edit]);
