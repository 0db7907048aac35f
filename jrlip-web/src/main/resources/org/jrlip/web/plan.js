/* global NetworkMap, formatNumber */
import { byId, capitalised, make, say, showReport } from "./dom.js";
import { announce, ask, events, go, inputKey, remember, state } from "./state.js";

// The last finished plan with its places, the map, and the places on it, which during a search are that search's.
export const shown = { job: null, network: null, map: null, onMap: null, running: null };

const select = (place) => announce("select", place);

let panel = "details";
const filled = new Set();

// Asks after a job until it ends, and hands over each state on the way. With the cost "any", no plan is sent.
export async function follow(id, onState, cost = "") {
  for (;;) {
    const job = await ask(`jobs/${id}?wait&cost=${encodeURIComponent(cost)}`);
    if (job.status === "done" || job.status === "failed") {
      return job;
    }
    onState(job);
    cost = cost === "any" ? cost : (job.costText ?? "");
  }
}

// The same places keep their map, and a few changed ones the reader's zoom.
function showPlaces(network) {
  const { places, states } = network;
  shown.onMap = network;
  if (shown.map === null || JSON.stringify(shown.map.places) !== JSON.stringify(places)) {
    const old = shown.map;
    const sameView = old !== null &&
      String(old.places.customers.x) === String(places.customers.x) &&
      places.geographic && [old.view.getCenter(), old.view.getZoom()];
    old?.view.remove();
    const element = make("div", {
      className: "map",
      role: "region",
      ariaLabel: "Map of the plan. The lists of sites and customers below do the same by keyboard.",
    });
    byId("map-holder").replaceChildren(
      places.drawn
        ? element
        : make(
            "p",
            { className: "card empty" },
            "There is no map, because the sites have no coordinates.",
          ),
    );
    shown.map = places.drawn ? new NetworkMap(element, places, select) : null;
    if (sameView) {
      shown.map.view.setView(...sameView, { animate: false });
    } else {
      byId("switches").querySelector("[data-shows=unused]").checked = !shown.map?.hasManySites();
    }
    shown.map?.connect(byId("switches"));
    shown.map?.view.on("click", ({ latlng }) =>
      announce("map-click", shown.map.positionOf(latlng)),
    );
    select(null);
  }
  byId("switches").hidden = !places.drawn;
  const having = (wanted) => new Set([...states.keys()].filter((site) => states[site] === wanted));
  shown.map?.update({
    plan: NetworkMap.NO_PLAN,
    required: having("REQUIRED"),
    excluded: having("EXCLUDED"),
  });
  announce("places");
}

const centers = (job) => `${job.centers} ${job.centers === 1 ? "center" : "centers"}`;

function showCost(job, status) {
  byId("cost-label").textContent = job.heading;
  byId("cost").textContent = job.costShown ?? "…";
  byId("status").textContent = status;
  say("per-unit", job.perUnit && `${job.perUnit} per unit`);
  if (job.plan !== undefined) {
    shown.map?.show(job.plan);
  }
}

function showProgress(job) {
  const gap =
    job.gap < 1
      ? `; gap ${formatNumber(100 * job.gap)}%, the most that another plan could save`
      : "";
  showCost(
    job,
    job.status === "waiting"
      ? "Waiting for another search"
      : job.costText === undefined
        ? "Looking for a first plan"
        : `${centers(job)} so far${gap}`,
  );
  byId("progress").value = job.share ?? 0;
}

function showPanel() {
  for (const tab of document.querySelectorAll("[data-panel]")) {
    tab.ariaPressed = tab.dataset.panel === panel;
    byId(`panel-${tab.dataset.panel}`).hidden = tab.dataset.panel !== panel;
  }
  // A map can only be made where it is seen.
  if (
    ["details", "today"].includes(panel) &&
    !filled.has(panel) &&
    shown.job !== null &&
    byId("panels").offsetParent !== null
  ) {
    filled.add(panel);
    showReport(byId(`panel-${panel}`), shown.job[panel]);
    byId(`panel-${panel}`)
      .querySelectorAll("table.centers")
      .forEach((table) => shown.map?.link(table));
  }
}

function showFinished() {
  const { job } = shown;
  ["panels", "keep", "selection"].forEach((id) =>
    Object.assign(byId(id), { hidden: job === null }),
  );
  if (job === null) {
    showCost({ heading: "Total cost", costShown: "No plan" }, "");
    return;
  }
  showCost(job, `${centers(job)}, ${job.verdict}`);
  say("saving", job.saving && `Against today, it ${job.saving}.`);
  say("warnings", job.warnings.join(" "));
  for (const link of document.querySelectorAll("[data-file]")) {
    link.href = `api/jobs/${job.id}/files/${link.dataset.file}`;
  }
  byId("command").textContent = job.command.line;
  byId("command-needs").textContent = job.command.needs;
  showStale();
  filled.clear();
  showPanel();
  announce("finished");
}

function setRunning(id) {
  shown.running = id;
  byId("running").hidden = id === null;
  byId("plan-view").ariaBusy = id !== null;
  // The edits and their Undo stay within reach.
  for (const part of document.querySelectorAll(
    "#keep, #selection, #add-site, [id^=panel-]:not(#panel-data)",
  )) {
    part.inert = id !== null;
  }
}

function showStale() {
  // A curve would be of the new input, and its points could not be told from the plan's.
  byId("panel-tradeoff").inert = shown.running !== null || state.solvedInput !== inputKey();
  byId("stale").hidden =
    shown.job === null || shown.running !== null || state.solvedInput === inputKey();
}

async function showChange(before, job) {
  // The server keeps only the last few plans.
  const change = before && (await ask(`jobs/${job.id}/since/${before}`).catch(() => null));
  if (change && state.job === job.id) {
    const lines = change.lines.filter((line) => !line.endsWith(": none."));
    byId("change").replaceChildren(
      make("b", {}, `This change ${change.headline}.`),
      ...[change.caution, ...lines].filter(Boolean).map((line) => make("p", {}, line)),
    );
    byId("change").hidden = false;
  }
}

// A what-if that leaves no plan is undone. The form and the edits stay, for the user to mend.
async function fallBack(reason) {
  const { job, solvedInput, sites, moves, changes } = state.before;
  Object.assign(state, {
    job,
    solvedInput,
    before: null,
    draft: {
      ...state.draft,
      sites,
      moves,
      changes: { ...changes, edits: state.draft.changes.edits },
    },
  });
  if (job !== null && shown.job === null) {
    await watch().catch(() => Object.assign(state, { job: null }));
  } else if (job !== null) {
    showPlaces(shown.network);
  }
  say("failure", `${capitalised(reason)}${state.job === null ? "" : "\nThe earlier plan stays."}`);
}

// Shows the state's job until it ends, or until another takes its place.
async function watch() {
  const id = state.job;
  byId("no-plan").hidden = true;
  byId("plan-view").hidden = false;
  ["failure", "change", "saving", "warnings", "stale", "saved"].forEach((part) =>
    Object.assign(byId(part), { hidden: true }),
  );
  ["panels", "keep"].forEach((part) => Object.assign(byId(part), { hidden: shown.job === null }));
  setRunning(id);
  if (location.hash !== "#plan") {
    go("plan");
  }
  try {
    const network = await ask(`jobs/${id}/places`);
    if (shown.running === id) {
      showPlaces(network);
    }
    const job = await follow(id, (now) => shown.running === id && showProgress(now));
    if (shown.running === id && job.status === "failed") {
      await fallBack(job.reason);
    } else if (shown.running === id) {
      const earlier = state.before?.job;
      Object.assign(shown, { job, network });
      state.before = null;
      await showChange(earlier, job);
    }
  } finally {
    remember();
    if (shown.running === id) {
      setRunning(null);
      showFinished();
    }
  }
}

// Takes up a job that the server has begun for a draft. That is the user's from now on, so that a reload keeps it.
export function showJob({ id, sites, moves, changes }, solved = state.draft) {
  state.before ??= { ...state.draft, job: state.job, solvedInput: state.solvedInput };
  Object.assign(state, {
    job: id,
    solvedInput: inputKey(solved),
    draft: {
      ...state.draft,
      sites,
      moves,
      changes: { ...changes, edits: state.draft.changes.edits },
    },
  });
  remember();
  return watch();
}

// Ends once the server has taken the draft, and gives the promise of its plan. Each search begins with the last plan.
export async function start(draft) {
  await stop();
  const solved = structuredClone(draft);
  return {
    finished: showJob(await ask(`solve?from=${(state.before ?? state).job}`, solved), solved),
  };
}

export async function solve(draft) {
  await (
    await start(draft)
  ).finished;
}

// Shows the job that the state names, after a reload or from a scenario, once its screen is seen.
async function resume() {
  if (state.job !== null && shown.job === null && shown.running === null) {
    await watch().catch((error) => {
      Object.assign(state, { job: null, before: null });
      forgetPlan();
      throw error;
    });
  }
}

function stop() {
  return shown.running && ask(`jobs/${shown.running}/stop`, {});
}

function forgetPlan() {
  stop();
  setRunning(null);
  Object.assign(shown, { job: null, network: null, onMap: null });
  byId("no-plan").hidden = false;
  byId("plan-view").hidden = true;
}

byId("stop").onclick = stop;
byId("again").onclick = () => byId("form").requestSubmit();
byId("copy").onclick = async ({ target }) => {
  await navigator.clipboard.writeText(shown.job.command.line);
  target.textContent = "Copied";
  setTimeout(() => Object.assign(target, { textContent: "Copy" }), 1500);
};
for (const tab of document.querySelectorAll("[data-panel]")) {
  tab.onclick = () => {
    panel = tab.dataset.panel;
    showPanel();
  };
}
events.addEventListener("adopt", () => state.job === null && forgetPlan());
events.addEventListener("read", showStale);
events.addEventListener("show-plan", () => {
  showStale();
  showPanel();
  return resume();
});
