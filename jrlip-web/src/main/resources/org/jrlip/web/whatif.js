/* global mountCustomers, mountSearch */
// What can be done with the site or the customer that is selected.
import { RULES, click } from "./changes.js";
import { button, byId, make, refill } from "./dom.js";
import { shown } from "./plan.js";
import { ask, events } from "./state.js";

let selected = null;

function siteActions(site) {
  const { places, siteIds, states } = shown.network;
  const action = (rule, text) =>
    button(text, () => click("sites", siteIds[site], rule), {
      id: `make-${rule.toLowerCase()}`,
      disabled: states[site] === rule,
    });
  return [
    make(
      "p",
      {},
      "Site ",
      make("b", {}, places.sites.labels[site]),
      ` is ${shown.job.plan.centers.includes(site) ? "open" : "closed"}${RULES[states[site]] && ` and ${RULES[states[site]]}`}.`,
    ),
    make(
      "p",
      { className: "inline" },
      action("REQUIRED", "Require"),
      action("EXCLUDED", "Exclude"),
      action("FREE", "Leave it free"),
    ),
  ];
}

async function customerActions(customer) {
  const { places, customerIds } = shown.network;
  const { centers, centerOf } = shown.job.plan;
  const others = await ask(
    `jobs/${shown.job.id}/centers?for=${encodeURIComponent(customerIds[customer])}`,
  );
  const options = (allowed) =>
    others
      .filter((center) => center.allowed === allowed)
      .map(({ id, label }) => make("option", { value: id }, label));
  const target = make(
    "select",
    { id: "move-to", ariaLabel: "Center to move it to" },
    ...options(true),
    options(false).length > 0 ? make("optgroup", { label: "Out of reach" }, ...options(false)) : "",
  );
  return [
    make(
      "p",
      {},
      "Customer ",
      make("b", {}, places.customers.labels[customer]),
      ` is served from ${places.sites.labels[centers[centerOf[customer]]]}.`,
    ),
    make(
      "p",
      { className: "inline" },
      target,
      button("Move", () => click("moves", customerIds[customer], target.value), {
        id: "move",
        disabled: others.length === 0,
      }),
    ),
  ];
}

async function select(place) {
  selected = place;
  shown.map?.update({ selected });
  if (place === null || shown.job === null || shown.running !== null) {
    byId("selection").replaceChildren(
      make(
        "p",
        { className: "note" },
        "Click a site to require or exclude it, or a customer to move it. Change any number under Data.",
      ),
    );
    return;
  }
  const actions = [
    ...(place.site === undefined ? [] : siteActions(place.site)),
    ...(place.customer === undefined ? [] : await customerActions(place.customer)),
  ];
  if (selected === place) {
    refill(byId("selection"), ...actions);
  }
}

function chooser(place, text, label) {
  const choose = async () => {
    await select(place);
    byId("selection").querySelector("select, button:enabled")?.focus();
  };
  return button(text, choose, { className: "fix", ariaLabel: `${text} ${label}` });
}

function showLists() {
  const { places, states } = shown.network;
  const { plan } = shown.job;
  mountSearch(
    byId("panel-sites"),
    states.length,
    (site) => places.sites.labels[site],
    (row, site) => {
      const label = places.sites.labels[site];
      row.append(
        ...[
          label,
          plan.centers.includes(site) ? "open" : "closed",
          RULES[states[site]],
          chooser({ site }, "Change", label),
        ].map((cell) => make("td", {}, cell)),
      );
    },
  );
  mountCustomers(byId("panel-customers"), places, plan, (row, customer) =>
    row.append(make("td", {}, chooser({ customer }, "Move", places.customers.labels[customer]))),
  );
  return select(
    selected !== null &&
      (selected.site ?? -1) < states.length &&
      (selected.customer ?? -1) < places.demands.length
      ? selected
      : null,
  );
}

events.addEventListener("select", ({ detail }) => select(detail));
events.addEventListener("finished", showLists);
