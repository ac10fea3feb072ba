// The script of an exported web page. It reads the plan from the page's own elements, and never
// turns text into markup.
"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const stage = document.querySelector("main");
const entries = all("#rooms button");
const ZOOM_STEP = 1.5;
const CLOSEST = 12;
const MARGIN = 44;

// `scale` is in screen pixels to a unit of the picture, and (x, y) is the point in the middle.
const view = { x: 0, y: 0, scale: 1, fitted: true };
let picture = null;
let group = null;
let chosen = null;

// Showing a floor, zooming and panning

function whole() {
  const [, , width, height] = picture.dataset.whole.split(" ").map(Number);
  const space = [stage.clientWidth - MARGIN, stage.clientHeight - 2 * MARGIN];
  const scale = Math.min(Math.max(space[0], 50) / width, Math.max(space[1], 50) / height);
  return { x: width / 2, y: height / 2, scale };
}

function draw() {
  if (view.fitted) Object.assign(view, whole());
  const width = stage.clientWidth / view.scale;
  const height = stage.clientHeight / view.scale;
  picture.setAttribute("viewBox", [view.x - width / 2, view.y - height / 2, width, height].join(" "));
  const sets = all(".labels", picture);
  const best = sets.filter((set) => set.dataset.zoom <= view.scale * 1.2).pop() ?? sets[0];
  for (const set of sets) set.classList.toggle("shown", set === best);
  drawScaleBar();
}

function drawScaleBar() {
  const pixelsPerUnit = document.body.dataset.perUnit * view.scale;
  const most = 140 / pixelsPerUnit;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
  byId("scale").style.width = `${length * pixelsPerUnit}px`;
  byId("scale").textContent = `${Number(length.toPrecision(1))} ${document.body.dataset.unit}`;
}

function show(name) {
  const next = document.querySelector(`.picture[data-view="${name}"]`);
  view.fitted ||= next.dataset.whole !== picture?.dataset.whole;
  picture = next;
  for (const each of all(".picture")) each.classList.toggle("shown", each === picture);
  for (const tab of all("nav button")) {
    tab.setAttribute("aria-pressed", tab.dataset.view === name);
    if (tab.dataset.view === name) tab.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
  byId("caption").textContent = picture.dataset.caption;
  for (const id of ["scale", "north"]) byId(id).toggleAttribute("hidden", name === "stack");
  byId("north").style.transform = `rotate(${-(picture.dataset.north ?? 0)}deg)`;
  draw();
}

// The point of the plan that is at `about`, a position in the window, stays there.
function zoom(factor, about) {
  const box = stage.getBoundingClientRect();
  const dx = about ? about.x - box.left - box.width / 2 : 0;
  const dy = about ? about.y - box.top - box.height / 2 : 0;
  const scale = Math.max(whole().scale / 2, Math.min(view.scale * factor, CLOSEST));
  view.x += dx / view.scale - dx / scale;
  view.y += dy / view.scale - dy / scale;
  Object.assign(view, { scale, fitted: false });
  draw();
}

function pan(dx, dy) {
  Object.assign(view, { x: view.x - dx / view.scale, y: view.y - dy / view.scale, fitted: false });
  draw();
}

function fit() {
  view.fitted = true;
  draw();
}

// Highlighting, searching and choosing

// Letter case and accents do not count, so that "buro" finds "Büro".
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function filter() {
  const words = plain(byId("search").value).split(/\s+/).filter(Boolean);
  for (const entry of entries) {
    const text = plain(entry.dataset.words);
    const inGroup = group === null || entry.dataset.group === group;
    entry.hidden = !(inGroup && words.every((word) => text.includes(word)));
  }
  const found = entries.filter((entry) => !entry.hidden);
  const ids = new Set(found.map((entry) => entry.dataset.room));
  for (const room of all(".room")) room.classList.toggle("dimmed", !ids.has(room.dataset.room));
  for (const button of all("#groups button")) {
    button.setAttribute("aria-pressed", button.dataset.group === group);
  }
  const count = found.length === entries.length ? "" : ` (${found.length} of ${entries.length})`;
  byId("found").textContent = found.length || !entries.length ? `Rooms${count}` : "No room matches";
  const floors = found.map((entry) => entry.dataset.floor).filter(Boolean);
  if (count && floors.length && !floors.includes(picture.dataset.view)) show(floors[0]);
}

function choose(id) {
  chosen = entries.find((entry) => entry.dataset.room === id) ?? null;
  for (const room of all(".room")) room.classList.toggle("chosen", room.dataset.room === id);
  for (const entry of entries) entry.setAttribute("aria-pressed", entry === chosen);
  byId("details").hidden = !chosen;
  byId("details").replaceChildren(...[...(chosen?.children ?? [])].map((c) => c.cloneNode(true)));
  chosen?.scrollIntoView({ block: "nearest" });
}

function reveal(entry) {
  choose(entry.dataset.room);
  if (!entry.dataset.floor) return;
  show(entry.dataset.floor);
  const box = picture.querySelector(".room.chosen").getBBox();
  const fitting = 0.5 * Math.min(stage.clientWidth / box.width, stage.clientHeight / box.height);
  const scale = Math.max(whole().scale, Math.min(fitting, Math.max(view.scale, 1.3)));
  Object.assign(view, { x: box.x + box.width / 2, y: box.y + box.height / 2, scale, fitted: false });
  draw();
}

// Mouse, fingers and keys

const pointers = new Map();
let travelled = 0;

stage.addEventListener("pointerdown", (event) => {
  if (event.button || event.target.closest("button")) return;
  pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
  travelled = 0;
});
addEventListener("pointermove", (event) => {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  const now = { x: event.clientX, y: event.clientY };
  const other = [...pointers.values()].find((point) => point !== before);
  const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  pointers.set(event.pointerId, now);
  travelled += apart(before, now);
  if (other) zoom(apart(now, other) / (apart(before, other) || 1), other);
  else pan(now.x - before.x, now.y - before.y);
});
for (const type of ["pointerup", "pointercancel"]) {
  addEventListener(type, (event) => pointers.delete(event.pointerId));
}
stage.addEventListener("click", (event) => {
  if (travelled < 5 && !event.target.closest("button")) choose(event.target.dataset.room);
});
stage.addEventListener("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode ? 33 : 1);
  zoom(ZOOM_STEP ** (-pixels / (event.ctrlKey ? 60 : 200)), { x: event.clientX, y: event.clientY });
}, { passive: false });

const KEYS = {
  "+": () => zoom(ZOOM_STEP),
  "=": () => zoom(ZOOM_STEP),
  "-": () => zoom(1 / ZOOM_STEP),
  f: fit,
  ArrowLeft: () => pan(60, 0),
  ArrowRight: () => pan(-60, 0),
  ArrowUp: () => pan(0, 60),
  ArrowDown: () => pan(0, -60),
  "/": () => byId("search").focus(),
};
addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    byId("search").value = "";
    group = null;
    choose(null);
    filter();
  } else if (event.target === byId("search")) {
    const first = entries.find((entry) => !entry.hidden);
    if (event.key === "Enter" && first) reveal(first);
  } else if (KEYS[event.key] && !(event.ctrlKey || event.metaKey || event.altKey)) {
    event.preventDefault();
    KEYS[event.key]();
  }
});

byId("zoom-in").addEventListener("click", KEYS["+"]);
byId("zoom-out").addEventListener("click", KEYS["-"]);
byId("fit").addEventListener("click", fit);
byId("search").addEventListener("input", filter);
for (const entry of entries) entry.addEventListener("click", () => reveal(entry));
for (const tab of all("nav button")) {
  tab.addEventListener("click", () => {
    choose(null);
    show(tab.dataset.view);
  });
}
for (const button of all("#groups button")) {
  button.addEventListener("click", () => {
    group = group === button.dataset.group ? null : button.dataset.group;
    filter();
  });
}

stage.classList.add("live");
show(entries.map((entry) => entry.dataset.floor).filter(Boolean).sort((a, b) => a - b)[0] ?? "0");
new ResizeObserver(draw).observe(stage);
