import { button, byId, make, showReport } from "./dom.js";
import { follow, shown, showJob } from "./plan.js";
import { ask, events, state } from "./state.js";

// The other choices are the ids of measures, after a colon.
const CENTERS = "centers";
const BEYOND = ":";

let running = null;

const stop = () => running && ask(`jobs/${running}/stop`, {});

function showFields() {
  for (const part of byId("range").querySelectorAll("[data-against]")) {
    const { value } = byId("against");
    part.hidden = !{
      centers: value === CENTERS,
      measure: value !== CENTERS,
      beyond: value === BEYOND,
    }[part.dataset.against];
    part
      .querySelectorAll("input")
      .forEach((input) => Object.assign(input, { disabled: part.hidden }));
  }
}

function startCurve() {
  const { draft } = state;
  return byId("against").value === CENTERS
    ? ask("tradeoff", {
        draft,
        fewest: byId("fewest").valueAsNumber,
        most: byId("most").valueAsNumber,
      })
    : ask("curve", {
        draft,
        measure: byId("against").value.slice(1),
        distance: byId("beyond").value,
        points: byId("points").valueAsNumber,
      });
}

// A number of centers without a plan has a row, but no point.
function offerPoints({ id, points }) {
  const table = byId("curve").querySelector("table.tradeoff");
  table.tHead.rows[0].prepend(
    make("th", { scope: "col" }, make("span", { className: "unseen" }, "Action")),
  );
  [...table.tBodies[0].rows].forEach((row, position) => {
    const index =
      points[0]?.measure === ""
        ? points.findIndex(({ limit }) => `${limit}` === row.cells[0].textContent)
        : position;
    const adopt = async () => {
      scrollTo(0, 0);
      await showJob(await ask(`jobs/${id}/points/${index}`, {}));
    };
    row.prepend(
      make(
        "td",
        {},
        index in points
          ? button("Adopt", adopt, { className: "fix", ariaLabel: `Adopt: ${points[index].label}` })
          : "",
      ),
    );
  });
}

function clear() {
  stop();
  running = null;
  showReport(byId("curve"), "");
  byId("curve-status").textContent = "";
  byId("stop-curve").hidden = true;
}

byId("range").onsubmit = async (event) => {
  event.preventDefault();
  await stop();
  const { id } = await startCurve();
  running = id;
  byId("stop-curve").hidden = false;
  const tell = (text) =>
    running === id && Object.assign(byId("curve-status"), { textContent: text });
  const job = await follow(
    id,
    (now) => tell(now.centers === undefined ? "Solving…" : `Solving with ${now.centers} centers…`),
    "any",
  );
  if (running === id) {
    tell(job.reason ?? "");
    running = null;
    byId("stop-curve").hidden = true;
    showReport(byId("curve"), job.curve ?? "");
    if (job.status === "done") {
      offerPoints(job);
    }
  }
};
byId("stop-curve").onclick = stop;
byId("against").onchange = showFields;

// A curve is of one input, so another search ends it. It would also keep that search waiting.
events.addEventListener("places", clear);
events.addEventListener("finished", () => {
  const { measures, siteIds } = shown.network;
  const chosen = byId("against").value;
  const choices = [
    [CENTERS, "Number of centers"],
    [BEYOND, "Demand beyond a distance"],
    ...Object.entries(measures).map(([id, meaning]) => [`:${id}`, meaning]),
  ];
  byId("against").replaceChildren(
    ...choices.map(([value, text]) => make("option", { value, selected: value === chosen }, text)),
  );
  byId("fewest").value = Math.max(1, shown.job.centers - 3);
  byId("most").value = Math.min(siteIds.length, shown.job.centers + 5);
  showFields();
});
