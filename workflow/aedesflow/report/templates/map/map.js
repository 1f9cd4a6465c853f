// The map and its controls. Users' names reach the page through textContent alone.
"use strict";
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("map-data").textContent);
const shapes = [...byId("sites").children];
const centres = shapes.map((shape) => shape.dataset.centre.split(" ").map(Number));
const areas = new Map(data.places.map((area) => [area.name, area]));
const slider = byId("week");
// A site's number, an area's name, and the list's row of a trap.
let chosen = { site: null, area: null, trap: null };
let zoom = 1;

// Each grid holds weeks × sites whole numbers; the largest stands for a missing one.
function unpack(text, bytesEach, decode) {
  const bytes = atob(text);
  const missing = 256 ** bytesEach - 1;
  return (week, site) => {
    const at = (week * shapes.length + site) * bytesEach;
    const whole = bytes.charCodeAt(at) + (bytesEach === 2 ? 256 * bytes.charCodeAt(at + 1) : 0);
    return whole === missing ? null : decode(whole);
  };
}
const asCatch = (whole) => data.top * (whole / 65534) ** 2;
const expected = unpack(data.expected, 2, asCatch);
const grids = {
  // The weeks ahead come rounded as the lists print them.
  catch: (week, site) => data.ahead[site][week - data.latest - 1] ?? expected(week, site),
  observed: unpack(data.observed, 2, asCatch),
  probability: unpack(data.probability, 1, (whole) => whole / 100),
  traps: unpack(data.traps, 1, Number),
  lowEffort: unpack(data.lowEffort, 1, Boolean),
};

// As the tables write numbers.
function number(x) {
  if (x > 0 && x < 0.01) return x.toLocaleString(data.locale, { maximumSignificantDigits: 2 });
  const digits = x >= 100 ? 0 : x >= 10 ? 1 : 2;
  return x.toLocaleString(data.locale, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

function drawn(tag, attributes, text = "") {
  const element = document.createElementNS(byId("map").namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

function tell(box, title, lines) {
  const heading = Object.assign(document.createElement("strong"), { textContent: title });
  box.replaceChildren(heading, `\n${lines.join("\n")}`);
}

function draw() {
  const week = Number(slider.value);
  const { label, state, tag } = data.weeks[week];
  const layer = document.querySelector("[name=layer]:checked").value;
  const size = Number(byId("map").dataset.mark);
  const marked = byId("marks").checked && state !== "forecast";
  let rings = "";
  let crosses = "";
  shapes.forEach((shape, site) => {
    const value = grids[layer](week, site);
    const level = data.breaks[layer].filter((edge) => value >= edge).length;
    shape.setAttribute("class", value === null ? "unused" : `${layer}-${level}`);
    const from = `M${shape.dataset.centre}`;
    if (value === null) return;
    if (marked && !grids.traps(week, site)) {
      const step = 1.6 * size;
      crosses += `${from}m${-step / 2} ${-step / 2}l${step} ${step}m0 ${-step}l${-step} ${step}`;
    } else if (marked && grids.lowEffort(week, site)) {
      rings += `${from}m${-size} 0a${size} ${size} 0 1 0 0-.1`;
    }
  });
  byId("low-effort").setAttribute("d", rings);
  byId("not-inspected").setAttribute("d", crosses);
  byId("week-label").textContent = label;
  byId("week-tag").textContent = tag;
  slider.setAttribute("aria-valuetext", `${label} ${tag}`);
  for (const legend of document.querySelectorAll("[data-legend]")) {
    legend.hidden = legend.dataset.legend !== layer;
  }
  byId("hint").hidden = chosen.site !== null || chosen.area !== null;
  describeTrap(week);
  describeSite(week, state);
  describeArea(week, state);
}

function describeTrap(week) {
  const row = chosen.trap?.dataset;
  byId("trap").hidden = row?.week !== data.weeks[week].start;
  if (row) tell(byId("trap"), `${data.words.trap} ${row.trap}`, [`${data.words.expected}: ${row.value}`]);
}

function describeSite(week, state) {
  const { words } = data;
  byId("site").hidden = chosen.site === null;
  if (chosen.site === null) return;
  const value = (grid) => grids[grid](week, chosen.site);
  const lines = [];
  if (value("catch") !== null) lines.push(`${words.expected}: ${number(value("catch"))}`);
  if (value("probability") !== null) {
    lines.push(`${words.probability}: ${value("probability").toLocaleString(data.locale, { style: "percent" })}`);
  }
  if (value("traps") && value("observed") !== null) {
    lines.push(`${words.observed}: ${number(value("observed"))}; ${words.traps}: ${value("traps")}`);
    if (value("lowEffort")) lines.push(words.low_effort);
  } else if (value("catch") === null) {
    lines.push(words.unused);
  } else if (state !== "forecast") {
    lines.push(words.not_inspected);
  }
  const names = new Set([data.sites[chosen.site], data.areas[chosen.site]].filter(Boolean));
  tell(byId("site"), [...names].join(" · "), lines);
}

function describeArea(week, state) {
  const { words } = data;
  const area = areas.get(chosen.area);
  byId("area").hidden = !area;
  byId("history").hidden = !area?.history;
  if (!area) return;
  const isAhead = state === "forecast";
  const value = (isAhead ? area.ahead[week - data.latest - 1] : area.history?.[week]) ?? null;
  const lack = !area.history ? words.no_traps : isAhead ? words.unused : words.not_inspected;
  tell(byId("area"), area.name, [value === null ? lack : `${isAhead ? words.expected : data.index}: ${number(value)}`]);
  if (area.history) drawHistory(area, week);
}

function drawHistory(area, week) {
  const [left, right, top, bottom] = [38, 314, 8, 118];
  const highest = Math.max(0.1, ...area.history, ...data.city);
  const power = 10 ** Math.floor(Math.log10(highest));
  const most = power * [1, 2, 3, 4, 6, 8, 10].find((step) => step * power >= highest);
  const x = (at) => left + ((right - left) * at) / (data.weeks.length - 1);
  const y = (value) => bottom - ((bottom - top) * value) / most;
  // A week with no inspection is a gap, and a lone week is a dot.
  const line = (values) =>
    values.map((value, at) => (value === null ? "" : `${(values[at - 1] ?? null) === null ? "M" : "L"}${x(at)} ${y(value)}h0`)).join("");
  const parts = [0, most / 2, most].flatMap((value) => [
    drawn("path", { class: "grid", d: `M${left} ${y(value)}H${right}` }),
    drawn("text", { x: left - 4, y: y(value) + 4, "text-anchor": "end" }, value.toLocaleString(data.locale)),
  ]);
  let free = 0;
  data.weeks.forEach(({ year }, at) => {
    if (year === data.weeks[at - 1]?.year || x(at) < free || x(at) > right - 24) return;
    free = x(at) + 36;
    parts.push(drawn("path", { class: "grid", d: `M${x(at)} ${top}V${bottom + 14}` }), drawn("text", { x: x(at) + 3, y: bottom + 14 }, year));
  });
  byId("history-chart").replaceChildren(
    ...parts,
    drawn("path", { class: "city", d: line(data.city) }),
    drawn("path", { class: "own", d: line(area.history) }),
    drawn("path", { class: "cursor", d: `M${x(week)} ${top}V${bottom}` }),
  );
}

// Names keep their size as the map grows, so zooming in makes room for more of them.
function placeNames() {
  const unit = 1 / byId("map").getScreenCTM().a;
  const { width, height } = byId("map").viewBox.baseVal;
  const isChosen = (area) => area.name === chosen.area;
  const wanted = data.places.filter((area) => area.at && (byId("names-on").checked || isChosen(area)));
  const [size, pitch, taken, labels] = [10.5 * unit, 13 * unit, [], []];
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = "600 10.5px system-ui, sans-serif";
  for (const area of wanted.sort((a, b) => isChosen(b) - isChosen(a))) {
    const lines = area.name.match(/\S.{0,11}(?=\s|$)|\S+/g) ?? [];
    const widths = lines.map((words) => (pen.measureText(words).width + 4) * unit);
    const half = [Math.max(...widths) / 2, (lines.length * pitch) / 2];
    const at = [width, height].map((edge, axis) => Math.max(half[axis], Math.min(edge - half[axis], area.at[axis])));
    const touches = (other) => [0, 1].every((axis) => Math.abs(at[axis] - other.at[axis]) < half[axis] + other.half[axis] + 1.6 * size);
    if (taken.some(touches)) continue;
    taken.push({ at, half });
    const label = drawn("g", { "font-size": size });
    lines.forEach((words, row) => {
      const y = at[1] - half[1] + row * pitch;
      const plate = drawn("rect", { x: at[0] - widths[row] / 2, y, width: widths[row], height: pitch });
      label.append(plate, drawn("text", { x: at[0], y: y + 0.78 * pitch }, `${words} `));
    });
    labels.push(label);
  }
  byId("names").replaceChildren(...labels);
  byId("ruler-text").setAttribute("font-size", 12 * unit);
}

function choose({ site = null, area = data.areas[site] ?? null, trap = null }) {
  chosen = { site, area, trap };
  const path = (shape) => shape.getAttribute("d");
  const outline = byId("outlines").children[areas.get(area)?.outline];
  const own = outline ? [outline] : shapes.filter((_, each) => area !== null && data.areas[each] === area);
  byId("chosen-area").setAttribute("d", own.map(path).join(""));
  byId("chosen").setAttribute("d", site === null ? "" : path(shapes[site]));
  byId("site-choice").value = site ?? "";
  if (byId("area-choice")) byId("area-choice").value = area ?? "";
  const at = centres[site] ?? areas.get(area)?.at;
  if (at) bringIntoView(at);
  placeNames();
  draw();
}

function bringIntoView(at) {
  const { x, y } = new DOMPoint(...at).matrixTransform(byId("map").getScreenCTM());
  const box = byId("viewport").getBoundingClientRect();
  const [across, down] = [x - box.x - box.width / 2, y - box.y - box.height / 2];
  if (Math.abs(across) > 0.4 * box.width || Math.abs(down) > 0.4 * box.height) byId("viewport").scrollBy(across, down);
}

// The nearest site that lies mostly in an arrow key's direction.
function walk(event) {
  const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  if (!way) return;
  event.preventDefault();
  const { width, height } = byId("map").viewBox.baseVal;
  const from = centres[chosen.site] ?? areas.get(chosen.area)?.at ?? [width / 2, height / 2];
  const costs = centres.map(([x, y]) => {
    const [right, down] = [x - from[0], y - from[1]];
    const along = right * way[0] + down * way[1];
    return along > 0 ? along + 3 * Math.abs(right * way[1] + down * way[0]) : Infinity;
  });
  const least = Math.min(...costs);
  if (least < Infinity) choose({ site: costs.indexOf(least) });
}

function step(weeks) {
  slider.value = Number(slider.value) + weeks;
  draw();
}

// The map grows inside a box that scrolls, about the middle of what is in view.
function magnify(factor) {
  const box = byId("viewport");
  const next = Math.min(16, Math.max(1, zoom * factor));
  const left = ((box.scrollLeft + box.clientWidth / 2) * next) / zoom - box.clientWidth / 2;
  const top = ((box.scrollTop + box.clientHeight / 2) * next) / zoom - box.clientHeight / 2;
  zoom = next;
  byId("map").style.width = byId("map").style.height = `${100 * zoom}%`;
  box.scrollTo(left, top);
  choose(chosen);
}

// A row's name becomes a link, which shows its place in the week that the row is about.
function linkToMap(row) {
  const found = data.sites.indexOf(row.dataset.site);
  const site = found < 0 ? null : found;
  const area = areas.has(row.dataset.area) ? row.dataset.area : undefined;
  if (site === null && !area) return;
  const name = row.querySelector(".place");
  const link = Object.assign(document.createElement("a"), { href: "#map-box" });
  name.replaceWith(link);
  link.append(name);
  link.addEventListener("click", () => {
    const week = data.weeks.findIndex(({ start }) => start === row.dataset.week);
    if (week >= 0) slider.value = week;
    document.querySelector("[name=layer]").checked = true;
    choose({ site, area, trap: "trap" in row.dataset ? row : null });
  });
  row.classList.add("linked");
  row.addEventListener("click", (event) => {
    if (!link.contains(event.target) && getSelection().isCollapsed) link.click();
  });
}

for (const control of document.querySelectorAll("#week, [name=layer], #marks")) control.addEventListener("input", draw);
byId("names-on").addEventListener("input", placeNames);
byId("area-choice")?.addEventListener("change", ({ target }) => choose({ area: target.value || null }));
byId("site-choice").addEventListener("change", ({ target }) => choose({ site: target.value ? Number(target.value) : null }));
byId("earlier").addEventListener("click", () => step(-1));
byId("later").addEventListener("click", () => step(1));
byId("zoom-in").addEventListener("click", () => magnify(2));
byId("zoom-out").addEventListener("click", () => magnify(0.5));
byId("viewport").addEventListener("keydown", walk);
byId("sites").addEventListener("click", ({ target }) => choose({ site: shapes.indexOf(target) }));
byId("outlines").addEventListener("click", ({ target }) => choose({ area: target.dataset.area }));
document.querySelectorAll("tr[data-site], tr[data-area]").forEach(linkToMap);
new ResizeObserver(placeNames).observe(byId("viewport"));
choose({});
