// Turns parts/viewer.html, which pages by links alone, into a viewer with zoom and rotation.

import { followGestures } from "./gestures.js";
import { Sheet } from "./sheet.js";

const ZOOM_STEP = 1.6;
const KEY_PIXELS = 80;

const viewer = document.getElementById("viewer");
const part = (name) => viewer.querySelector(`.viewer-${name}`);
const stage = part("stage");
const strip = part("strip");
const links = [...strip.querySelectorAll("a")];
const steps = [...viewer.querySelectorAll("[data-step]")];
const rightwards = strip.dir === "rtl" ? -1 : 1; // the step to the page that lies to the right
const sheet = new Sheet(stage, Number(viewer.dataset.tile));
let current = links.findIndex((link) => link.hasAttribute("aria-current"));

function show(index) {
  const link = links[index];
  const { service, width, height, picture, caption, file, number } = link.dataset;
  links[current].removeAttribute("aria-current");
  link.setAttribute("aria-current", "true");
  if (strip.contains(document.activeElement)) link.focus({ preventScroll: true });
  links.forEach((one) => (one.tabIndex = one === link ? 0 : -1)); // a long book is one stop for the Tab key
  current = index;

  const image = Object.assign(new Image(), { src: picture, alt: caption || `${viewer.ariaLabel}: ${number}` });
  image.onerror = () => explain(image);
  sheet.show({ service, width: Number(width), height: Number(height) }, image);
  part("problem").textContent = "";
  part("caption").textContent = caption;
  if (file) part("file").href = file; // there is none of a page that is only to be viewed
  viewer.querySelector(".viewer-count span")?.replaceChildren(number);
  for (const step of steps) {
    const target = links[index + Number(step.dataset.step)];
    step.href = (target ?? link).href; // without an address it would lose the focus
    step.ariaDisabled = target ? null : "true";
  }
  const [box, around] = [link.getBoundingClientRect(), strip.getBoundingClientRect()];
  strip.scrollBy(box.left + box.width / 2 - (around.left + around.width / 2), 0);
}

// The image service says in plain text why it has no picture.
async function explain(image) {
  image.hidden = true;
  const response = await fetch(image.src).catch(() => null);
  const isExplained = response?.headers.get("Content-Type")?.startsWith("text/plain");
  const text = isExplained ? await response.text() : viewer.dataset.failed;
  if (image.isConnected) part("problem").textContent = text;
}

function go(index) {
  if (!links[index] || index === current) return;
  show(index);
  const address = new URL(location);
  address.searchParams.set("image", index + 1);
  if (!viewer.closest("#content-main")) history.replaceState(null, "", address); // the admin's form keeps its own
}

function sideways(direction) {
  if (sheet.isZoomed) sheet.moveBy(-direction * KEY_PIXELS, 0);
  else go(current + direction * rightwards);
}

const actions = {
  in: () => sheet.zoomBy(ZOOM_STEP),
  out: () => sheet.zoomBy(1 / ZOOM_STEP),
  fit: () => sheet.fit(),
  turn: (event) => sheet.turn(event.shiftKey ? -1 : 1),
  screen: () => (document.fullscreenElement ? document.exitFullscreen() : viewer.requestFullscreen?.()),
};
const keys = {
  "+": actions.in,
  "=": actions.in,
  "-": actions.out,
  0: actions.fit,
  r: actions.turn,
  f: actions.screen,
  arrowleft: () => sideways(-1),
  arrowright: () => sideways(1),
  pageup: () => go(current - 1),
  pagedown: () => go(current + 1),
  home: () => go(0),
  end: () => go(links.length - 1),
};
const keysWhenZoomed = {
  arrowup: () => sheet.moveBy(0, KEY_PIXELS),
  arrowdown: () => sheet.moveBy(0, -KEY_PIXELS),
};
// By their place too, as a Persian keyboard gives other letters and digits.
const places = { KeyR: "r", KeyF: "f", Digit0: "0" };

viewer.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.codePointAt(0) > 127 ? places[event.code] : event.key.toLowerCase();
  const action = keys[key] ?? (sheet.isZoomed && keysWhenZoomed[key]);
  if (!action) return;
  event.preventDefault();
  action(event);
});

viewer.addEventListener("click", (event) => {
  const control = event.target.closest("[data-act], [data-step], [data-service]");
  if (!control || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const { act, step } = control.dataset;
  if (act) actions[act](event);
  else go(step ? current + Number(step) : links.indexOf(control));
});

stage.querySelector("a").remove();
Object.assign(stage, { tabIndex: 0, role: "group", ariaLabel: stage.dataset.label });
part("tools").hidden = false;
viewer.querySelector("[data-act=screen]").hidden = !document.fullscreenEnabled;
show(current);
followGestures(stage, sheet, (direction) => go(current + direction * rightwards));
new ResizeObserver(() => sheet.draw()).observe(stage);
