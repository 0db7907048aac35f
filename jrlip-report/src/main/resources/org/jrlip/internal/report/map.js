"use strict";

// A map of an instance's places that shows one plan at a time.
class NetworkMap {
  static NO_PLAN = { centers: [], sizes: [], centerOf: [], distances: [] };
  static FEW_SITES = 100;
  // By a site's label, the colour that it last had on any map of the page.
  static colourOfSite = new Map();
  static lastShown = [];

  // `onSelect` hears of each click, with the positions of the site and the customer there, or with null.
  constructor(element, places, onSelect = () => {}) {
    this.places = places;
    this.scene = { plan: NetworkMap.NO_PLAN, colours: [], lines: true, unused: false, tiles: false, required: new Set(), excluded: new Set() };
    this.view = L.map(element, {
      crs: places.geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
      minZoom: places.geographic ? 0 : -4,
      maxZoom: 18,
      zoomSnap: 0.1,
      zoomAnimation: false,
      trackResize: false,
    });
    this.view.attributionControl.setPrefix(places.towns.length > 0 ? "Leaflet | Towns: GeoNames, CC BY 4.0" : "Leaflet");
    this.toLatLng = places.geographic ? (x, y) => L.latLng(y, x) : this.planarProjection();
    this.canvas = new MapCanvas(this.view, places, (x, y) => this.view.project(this.toLatLng(x, y), 0));
    this.labels = L.DomUtil.create("div", "map-labels", this.view.getPane("markerPane"));
    if (places.geographic) {
      L.control.scale({ imperial: places.distanceUnit === "miles", metric: places.distanceUnit !== "miles" }).addTo(this.view);
    }
    this.tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", { attribution: `© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener noreferrer">OpenStreetMap</a> contributors`, opacity: 0.6 });
    const fitAll = () => this.fit([...this.canvas.sites, ...this.canvas.customers, ...this.canvas.suppliers.map(({ point }) => point)]);
    fitAll();
    const tip = L.tooltip({ direction: "top", offset: [0, -8] });
    this.view.on("mousemove", (event) => {
      const place = this.canvas.placeAt(event.containerPoint, this.scene);
      element.classList.toggle("over-place", place !== null);
      // Leaflet takes a string for HTML, so the text is given as an element.
      place === null ? tip.remove() : tip.setLatLng(event.latlng).setContent(textElement(this.describe(place))).addTo(this.view);
    });
    this.view.on("mouseout", () => tip.remove());
    this.view.on("click", (event) => onSelect(this.canvas.placeAt(event.containerPoint, this.scene)));
    this.view.on("moveend", () => this.update({}));
    this.view.on("resize", ({ oldSize, newSize }) => (Math.abs(newSize.x - oldSize.x) > 40 ? fitAll() : this.update({})));
    new ResizeObserver(() => element.clientWidth > 0 && this.view.invalidateSize()).observe(element);
    this.update({});
  }

  // A plane of any size is drawn 1,000 units wide; Leaflet wants y before x.
  planarProjection() {
    const { sites, customers } = this.places;
    const range = (values) =>
      values.filter(Number.isFinite).reduce(([low, high], v) => [Math.min(low, v), Math.max(high, v)], [Infinity, -Infinity]);
    const [[left, right], [bottom, top]] = [range([...sites.x, ...customers.x]), range([...sites.y, ...customers.y])];
    const scale = 1000 / (Math.max(right - left, top - bottom) || 1);
    return (x, y) => L.latLng((y - bottom) * scale, (x - left) * scale);
  }

  // The x and y of the data at a point of the view, to a metre or so on the globe.
  positionOf({ lat, lng }) {
    const [origin, unit] = [this.toLatLng(0, 0), this.toLatLng(1, 1)];
    const rounded = (value) => Number(value.toPrecision(7));
    return { x: rounded((lng - origin.lng) / (unit.lng - origin.lng)), y: rounded((lat - origin.lat) / (unit.lat - origin.lat)) };
  }

  hasManySites() {
    return this.canvas.sites.length > NetworkMap.FEW_SITES;
  }

  fit(points, maxZoom = 11) {
    const { min, max } = L.bounds(points.filter((point) => point !== null));
    this.view.fitBounds([this.view.unproject(min, 0), this.view.unproject(max, 0)], { padding: [34, 34], maxZoom, animate: false });
  }

  zoomToCenter(center) {
    const { plan } = this.scene;
    this.fit([this.canvas.sites[plan.centers[center]], ...this.canvas.customers.filter((_, j) => plan.centerOf[j] === center)]);
  }

  labelOf(center) {
    const { centers, sizes } = this.scene.plan;
    return [this.places.sites.names[centers[center]], sizes[center]].filter(Boolean).join(" · ");
  }

  describe(place) {
    const town = place.site === undefined ? this.places.customers.takenFor[place.customer] : this.places.sites.takenFor[place.site];
    return this.describeRole(place) + (town === undefined ? "" : `. Taken for ${town}`);
  }

  describeRole({ site, customer }) {
    const { sites, customers, demands, distanceUnit } = this.places;
    const { plan } = this.scene;
    if (site !== undefined) {
      const center = plan.centers.indexOf(site);
      const demand = demands.reduce((sum, value, j) => sum + (plan.centerOf[j] === center ? value : 0), 0);
      return center < 0 ? `Unused site ${sites.labels[site]}` : `${this.labelOf(center)} serves a demand of ${formatNumber(demand)}`;
    }
    const from = sites.labels[plan.centers[plan.centerOf[customer]]];
    return `${customers.labels[customer]}: demand ${formatNumber(demands[customer])}`
      + (from === undefined ? "" : `, ${`${formatNumber(plan.distances[customer])} ${distanceUnit}`.trim()} from ${from}`);
  }

  // A center keeps its colour, and a new one does not take that of one that just closed, so that the eye finds what changed.
  show(plan) {
    const { colourOfSite, lastShown } = NetworkMap;
    const labels = plan.centers.map((site) => this.places.sites.labels[site]);
    const stays = new Set(lastShown.filter((label) => labels.includes(label)));
    const used = new Set([...stays].map((label) => colourOfSite.get(label)));
    const closed = new Set(lastShown.map((label) => colourOfSite.get(label)));
    const opened = labels.filter((label) => !stays.has(label));
    let next = 0;
    for (const label of opened.sort((one, other) => colourOfSite.has(other) - colourOfSite.has(one))) {
      if (!colourOfSite.has(label) || used.has(colourOfSite.get(label))) {
        while (used.has(next) || (stays.size > 0 && closed.has(next))) {
          next++;
        }
        colourOfSite.set(label, next);
      }
      used.add(colourOfSite.get(label));
    }
    NetworkMap.lastShown = labels;
    this.update({ plan, colours: labels.map((label) => colourOf(colourOfSite.get(label))) });
  }

  update(changes) {
    const { canvas, scene, view } = this;
    Object.assign(scene, changes);
    scene.tiles ? this.tiles.addTo(view) : this.tiles.remove();
    canvas.draw(scene);
    const mark = (point, radius, text) => (point === null ? [] : [{ ...canvas.onScreen(point), radius, text }]);
    L.DomUtil.setPosition(this.labels, view.containerPointToLayerPoint([0, 0]));
    placeLabels(this.labels, [
      ...scene.plan.centers.flatMap((site, center) => mark(canvas.sites[site], canvas.centerRadius(scene) + (scene.required.has(site) ? 5 : 1), this.labelOf(center))),
      ...canvas.suppliers.flatMap(({ point, label }) => mark(point, 7, label)),
    ], scene.tiles ? [] : canvas.towns.map(({ point, name }) => ({ ...canvas.onScreen(point), text: name })), view.getSize());
  }

  // Ties each checkbox to the part of the scene that it names.
  connect(switches) {
    for (const box of switches.querySelectorAll("input[data-shows]")) {
      // The tile server wants to know the page's address, and a file has none.
      if (box.dataset.shows === "tiles") {
        box.parentElement.hidden = !this.places.geographic || !location.protocol.startsWith("http");
      }
      box.onchange = () => this.update({ [box.dataset.shows]: box.checked });
      this.scene[box.dataset.shows] = box.checked;
    }
  }

  // Gives each row of a table of the plan's centers its mark, and lets it zoom the map.
  link(table) {
    [...table.tBodies[0].rows].forEach((row, center) => {
      const swatch = Object.assign(textElement(center + 1), { className: "swatch" });
      swatch.style.background = this.scene.colours[center];
      row.cells[0].prepend(swatch);
      const zoom = () => {
        this.zoomToCenter(center);
        this.view.getContainer().scrollIntoView({ block: "nearest" });
      };
      if (this.canvas.sites[this.scene.plan.centers[center]] !== null) {
        Object.assign(row, { className: "on-map", tabIndex: 0, title: "Show on the map", onclick: zoom });
        row.addEventListener("keydown", (event) => event.key === "Enter" && zoom());
      }
    });
  }
}
