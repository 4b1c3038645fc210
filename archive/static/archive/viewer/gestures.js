// Mouse and fingers: drag to move, pinch or wheel to zoom, swipe to turn the page.

const SWIPE_PIXELS = 50;
const WHEEL_PIXELS_TO_DOUBLE = 300;
const PIXELS_IN_A_LINE = 30;

// `swiped` is called with 1 for a swipe to the left, and -1 for one to the right.
export function followGestures(stage, sheet, swiped) {
  const pointers = new Map();
  let swipeStart = null;

  function fromCentre(event) {
    const box = stage.getBoundingClientRect();
    return { x: event.clientX - box.left - box.width / 2, y: event.clientY - box.top - box.height / 2 };
  }

  // The middle of the first two pointers, and how far apart they are.
  function grip() {
    const [one, other = one] = pointers.values();
    return { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2, span: Math.hypot(one.x - other.x, one.y - other.y) };
  }

  stage.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, fromCentre(event));
    swipeStart = pointers.size === 1 && !sheet.isZoomed ? fromCentre(event) : null;
  });

  stage.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    const before = grip();
    pointers.set(event.pointerId, fromCentre(event));
    const now = grip();
    if (before.span && now.span) sheet.zoomBy(now.span / before.span, before.x, before.y);
    sheet.moveBy(now.x - before.x, now.y - before.y);
  });

  stage.addEventListener("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || !swipeStart) return;
    const end = fromCentre(event);
    const [across, down] = [swipeStart.x - end.x, swipeStart.y - end.y];
    if (Math.abs(across) > Math.max(SWIPE_PIXELS, Math.abs(down))) swiped(Math.sign(across));
  });

  stage.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));

  // Two fingers are a pinch, even where one would scroll the page.
  stage.addEventListener("touchmove", (event) => event.touches.length > 1 && event.cancelable && event.preventDefault());

  stage.addEventListener("dblclick", (event) => {
    const { x, y } = fromCentre(event);
    sheet.zoomBy(event.shiftKey ? 1 / 2 : 2, x, y);
  });

  // The wheel scrolls the page until the reader has turned to the image.
  stage.addEventListener("wheel", (event) => {
    if (!(event.ctrlKey || sheet.isZoomed || document.activeElement === stage || document.fullscreenElement)) return;
    if (!event.ctrlKey && !sheet.isZoomed && event.deltaY > 0) return;
    event.preventDefault();
    const { x, y } = fromCentre(event);
    const pixels = event.deltaY * (event.deltaMode ? PIXELS_IN_A_LINE : 1);
    sheet.zoomBy(2 ** (-pixels / WHEEL_PIXELS_TO_DOUBLE), x, y);
  });
}
