"use strict";

// Draws a network on one canvas. A Leaflet layer for each customer would take seconds to make at 200,000.
class MapCanvas {
  static MANY = 2000;
  static MOST_LINES = 4000;
  // Closer in, the coarse coast would put a harbour's customers in the sea.
  static LAST_ZOOM_WITH_SEA = 8.5;
  static INK = "#1d2733";

  // `project` turns an x and a y of the data into pixels at zoom 0.
  constructor(view, places, project) {
    const points = ({ x, y }) => x.map((value, i) => (value === null ? null : project(value, y[i])));
    Object.assign(this, { view, places, sites: points(places.sites), customers: points(places.customers) });
    this.suppliers = places.suppliers.map(({ label, x, y, sites }) => ({ label, point: project(x, y), sites: new Set(sites) }));
    this.towns = places.towns.map(({ name, x, y }) => ({ name, point: project(x, y) }));
    this.territories = new WeakMap();
    this.largestDemand = places.demands.reduce((most, demand) => Math.max(most, demand), 0) || 1;
    this.land = places.land?.rings.map((steps) => {
      let [x, y] = [0, 0];
      return Array.from({ length: steps.length / 2 }, (_, i) => project((x += steps[2 * i]) / 100, (y += steps[2 * i + 1]) / 100));
    });
    this.landBox = places.land && [project(...places.land.box.slice(0, 2)), project(...places.land.box.slice(2))];
    this.canvas = L.DomUtil.create("canvas", "", view.getPane("overlayPane"));
    this.pen = this.canvas.getContext("2d");
  }

  // From pixels at zoom 0 to those of the map's element.
  onScreen(point) {
    return { x: point.x * this.scale - this.origin.x, y: point.y * this.scale - this.origin.y };
  }

  radiusOf(customer) {
    // The more customers, the smaller their dots.
    const size = Math.max(0.2, Math.min(1, Math.sqrt(300 / this.customers.length)));
    return Math.max(0.7, size * (3 + 4.5 * Math.sqrt(this.places.demands[customer] / this.largestDemand)));
  }

  // `scene` has the plan, what is switched on, and the marks of sites and customers.
  draw(scene) {
    const { view, canvas, pen } = this;
    const size = view.getSize();
    this.scale = 2 ** view.getZoom();
    this.origin = view.getPixelBounds().min;
    Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    L.DomUtil.setPosition(canvas, view.containerPointToLayerPoint([0, 0]));
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (this.land && !scene.tiles && view.getZoom() <= MapCanvas.LAST_ZOOM_WITH_SEA) {
      this.drawLand();
    }
    const served = scene.plan.centers.map(() => []);
    const unserved = [];
    this.customers.forEach((point, j) => point !== null && (served[scene.plan.centerOf[j]] ?? unserved).push(j));
    const centers = scene.plan.centers.map((site) => this.sites[site]);
    if (!this.territories.has(scene.plan)) {
      this.territories.set(scene.plan, served.map((customers, i) => this.territoryOf(centers[i], customers)));
    }
    this.territories.get(scene.plan).forEach((corners, i) => this.drawTerritory(corners, scene.colours[i]));
    if (scene.lines) {
      served.forEach((customers, i) => centers[i] !== null && this.drawLanes(centers[i], customers, scene.colours[i]));
    }
    served.forEach((customers, i) => this.drawCustomers(customers, scene.colours[i]));
    this.drawCustomers(unserved, "#6b7682");
    for (const { point, sites } of this.suppliers) {
      this.drawSupplier(point, centers.filter((center, i) => center !== null && served[i].length > 0 && sites.has(scene.plan.centers[i])));
    }
    this.drawSites(scene);
  }

  drawLand() {
    const { pen } = this;
    const [from, to] = this.landBox.map((corner) => this.onScreen(corner));
    pen.fillStyle = "#d9e7f1";
    pen.fillRect(from.x, from.y, to.x - from.x, to.y - from.y);
    // The stroke closes the seams between countries.
    Object.assign(pen, { fillStyle: "#f7f6f1", strokeStyle: "#f7f6f1", lineWidth: 1.2, lineJoin: "round" });
    for (const ring of this.land) {
      pen.beginPath();
      ring.map((point) => this.onScreen(point)).forEach(({ x, y }) => pen.lineTo(x, y));
      pen.closePath();
      pen.fill();
      pen.stroke();
    }
  }

  // The convex hull, by Andrew's monotone chain. A customer across the edge of the world is left out.
  territoryOf(center, customers) {
    const points = [center, ...customers.map((j) => this.customers[j])]
      .filter((point) => point !== null && !(this.places.geographic && center !== null && Math.abs(point.x - center.x) > 128))
      .sort((a, b) => a.x - b.x || a.y - b.y);
    const turnsLeft = (a, b, c) => (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
    const half = (ordered) => {
      const chain = [];
      for (const point of ordered) {
        while (chain.length > 1 && !turnsLeft(chain.at(-2), chain.at(-1), point)) {
          chain.pop();
        }
        chain.push(point);
      }
      return chain.slice(0, -1);
    };
    return [...half(points), ...half(points.reverse())];
  }

  drawTerritory(corners, colour) {
    const { pen } = this;
    pen.beginPath();
    corners.map((corner) => this.onScreen(corner)).forEach(({ x, y }) => pen.lineTo(x, y));
    pen.closePath();
    Object.assign(pen, { fillStyle: colour, globalAlpha: 0.16 }).fill();
    Object.assign(pen, { strokeStyle: colour, lineWidth: 1, lineJoin: "round", globalAlpha: 0.5 }).stroke();
  }

  line(start, end) {
    const [from, to] = [this.onScreen(start), this.onScreen(end)];
    // On the globe a lane takes the short way, even off the edge of the map.
    const turn = this.places.geographic ? 256 * this.scale * Math.round((end.x - start.x) / 256) : 0;
    this.pen.moveTo(from.x + turn, from.y);
    this.pen.lineTo(to.x, to.y);
  }

  drawLanes(center, customers, colour) {
    const { pen } = this;
    const many = this.customers.length > MapCanvas.MANY;
    const stride = Math.ceil(this.customers.length / MapCanvas.MOST_LINES);
    Object.assign(pen, { strokeStyle: colour, lineWidth: many ? 0.5 : 1.2, globalAlpha: many ? 0.18 : 0.6 });
    pen.beginPath();
    customers.forEach((j, i) => i % stride === 0 && this.line(center, this.customers[j]));
    pen.stroke();
  }

  drawCustomers(customers, colour) {
    const { pen } = this;
    Object.assign(pen, { fillStyle: colour, globalAlpha: 0.8 });
    for (const j of customers) {
      const { x, y } = this.onScreen(this.customers[j]);
      const radius = this.radiusOf(j);
      if (radius < 2) {
        pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        this.circle({ x, y }, radius);
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
  }

  circle({ x, y }, radius) {
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
  }

  drawSupplier(supplier, centers) {
    const { pen } = this;
    Object.assign(pen, { strokeStyle: MapCanvas.INK, fillStyle: MapCanvas.INK, lineWidth: 1.2, globalAlpha: 0.5 });
    pen.setLineDash([5, 5]);
    pen.beginPath();
    centers.forEach((center) => this.line(supplier, center));
    pen.stroke();
    pen.setLineDash([]);
    pen.globalAlpha = 1;
    const { x, y } = this.onScreen(supplier);
    pen.fillRect(x - 6, y - 6, 12, 12);
  }

  centerRadius(scene) {
    return scene.plan.centers.length <= 99 ? 11 : 5;
  }

  drawSites(scene) {
    const { pen } = this;
    const open = new Set(scene.plan.centers);
    const outline = (width, colour) => Object.assign(pen, { lineWidth: width, strokeStyle: colour }).stroke();
    pen.globalAlpha = 1;
    this.sites.forEach((point, site) => {
      if (point !== null && !open.has(site) && (scene.unused || scene.excluded.has(site))) {
        const { x, y } = this.onScreen(point);
        const faint = this.sites.length > NetworkMap.FEW_SITES && !scene.excluded.has(site);
        this.circle({ x, y }, faint ? 3.5 : 9);
        if (scene.excluded.has(site)) {
          [6, -6].forEach((slant) => { pen.moveTo(x - 6, y - slant); pen.lineTo(x + 6, y + slant); });
        }
        outline(faint ? 0.8 : 1.6, scene.excluded.has(site) ? "#a3261c" : faint ? "#6b768266" : "#6b7682");
      }
    });
    Object.assign(pen, { font: "bold 12px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
    const radius = this.centerRadius(scene);
    scene.plan.centers.forEach((site, i) => {
      if (this.sites[site] !== null) {
        const at = this.onScreen(this.sites[site]);
        this.circle(at, radius);
        Object.assign(pen, { fillStyle: scene.colours[i] }).fill();
        outline(2, MapCanvas.INK);
        if (scene.required.has(site)) {
          this.circle(at, radius + 4);
          outline(1.5, MapCanvas.INK);
        }
        if (radius > 10) {
          Object.assign(pen, { fillStyle: "#fff" }).fillText(i + 1, at.x, at.y + 0.5);
        }
      }
    });
    const chosen = scene.selected && (scene.selected.site === undefined ? this.customers[scene.selected.customer] : this.sites[scene.selected.site]);
    if (chosen) {
      const { x, y } = this.onScreen(chosen);
      Object.assign(pen, { lineWidth: 2, strokeStyle: MapCanvas.INK }).strokeRect(x - 18, y - 18, 36, 36);
    }
  }

  // The site and the customer at a position in the map's element, if any.
  placeAt(at, scene) {
    const away = (point) => {
      const { x, y } = point === null ? { x: Infinity, y: 0 } : this.onScreen(point);
      return Math.abs(x - at.x) > 20 ? Infinity : Math.hypot(x - at.x, y - at.y);
    };
    const nearest = (points, indexes, reach) => {
      let best = { distance: Infinity };
      for (const index of indexes) {
        const distance = away(points[index]);
        best = distance <= reach(index) && distance < best.distance ? { distance, index } : best;
      }
      return best.index;
    };
    const site = nearest(this.sites, scene.plan.centers, () => this.centerRadius(scene) + 2)
      ?? nearest(this.sites, scene.unused ? this.sites.keys() : scene.excluded, () => 11);
    const customer = nearest(this.customers, this.customers.keys(), (j) => this.radiusOf(j) + 4);
    return site === undefined && customer === undefined ? null : { site, customer };
  }
}
