// Turns the discs of the perpetual calendar. See calendars.workbench.disc.
"use strict";
(() => {
  const drawing = document.getElementById("discs");
  if (!drawing) return;
  const SECTOR = 360 / 7;
  const COMMA = document.dir === "rtl" ? "، " : ", ";
  const discs = Object.fromEntries([...drawing.querySelectorAll("[data-disc]")].map((disc) => [disc.dataset.disc, disc]));
  const inWeek = (number) => ((number % 7) + 7) % 7;
  const turnOf = (name) => Number(discs[name].dataset.turn);
  const rotate = (name, degrees) => discs[name].setAttribute("transform", `rotate(${degrees})`);

  function tell(ring, sector) {
    const labels = drawing.querySelectorAll(`.${ring} [data-sector="${inWeek(sector)}"]`);
    document.querySelector(`[data-shows="${ring}"]`).textContent = [...labels].map((label) => label.textContent).join(COMMA);
  }

  // In words, what the discs show for the period that was asked for, or else for the first.
  const period = drawing.querySelector(".periods .lit") || drawing.querySelector(".periods text");
  function readOut() {
    const sector = Number(period.dataset.sector);
    tell("periods", sector);
    tell("years", sector - turnOf("middle"));
    tell("months", turnOf("middle") - turnOf("top"));
    tell("weekdays", turnOf("top") + 1);
  }

  function settle(name, turn) {
    if (inWeek(turn) !== turnOf(name)) {
      // The discs no longer stand at the date that was asked for.
      for (const label of drawing.querySelectorAll(".lit")) label.classList.remove("lit");
      document.getElementById("set-for")?.remove();
    }
    discs[name].dataset.turn = inWeek(turn);
    rotate(name, inWeek(turn) * SECTOR);
    readOut();
  }

  function bearing(event) {
    const box = drawing.getBoundingClientRect();
    const east = event.clientX - box.left - box.width / 2;
    const north = box.top + box.height / 2 - event.clientY;
    return (Math.atan2(east, north) * 180) / Math.PI;
  }

  let drag = null;
  const dragged = (event) => drag.offset + bearing(event);
  drawing.addEventListener("pointerdown", (event) => {
    const name = event.target.closest("[data-disc]")?.dataset.disc;
    if (!name) return;
    drag = { name, offset: turnOf(name) * SECTOR - bearing(event) };
    drawing.setPointerCapture(event.pointerId);
  });
  drawing.addEventListener("pointermove", (event) => drag && rotate(drag.name, dragged(event)));
  drawing.addEventListener("pointerup", (event) => {
    if (drag) settle(drag.name, Math.round(dragged(event) / SECTOR));
    drag = null;
  });
  drawing.addEventListener("pointercancel", () => {
    if (drag) settle(drag.name, turnOf(drag.name));
    drag = null;
  });

  for (const button of document.querySelectorAll("[data-turns]")) {
    const { turns: name, by } = button.dataset;
    button.addEventListener("click", () => settle(name, turnOf(name) + Number(by)));
  }
  document.getElementById("print-discs").addEventListener("click", () => window.print());
  document.getElementById("disc-controls").hidden = false;
  readOut();
})();
