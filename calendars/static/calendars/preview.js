// Shows how a date is read while it is typed. See calendars.widgets.WordingInput.
"use strict";
(() => {
  const DELAY_MS = 150;
  const states = new WeakMap();

  // Another field of the same form, or of the same row of a formset.
  function sibling(input, part) {
    const prefix = input.name.slice(0, -input.dataset.name.length);
    return input.dataset[part] ? input.form.elements[prefix + input.dataset[part]] : null;
  }

  function stateOf(input) {
    if (!states.has(input)) {
      const box = document.createElement("div");
      box.className = "date-preview";
      box.setAttribute("aria-live", "polite");
      box.addEventListener("click", (event) => choose(input, event.target.closest("button")));
      (input.closest(".form-row") || input.parentElement).append(box);
      states.set(input, { box });
    }
    return states.get(input);
  }

  async function show(input) {
    const state = stateOf(input);
    const query = new URLSearchParams({
      date: input.value,
      calendar: sibling(input, "calendar")?.value || "",
      place: sibling(input, "place")?.value || input.form.elements.place?.value || "",
      // `data-context` names one more field of the form that the preview's view wants.
      ...(input.dataset.context && { [input.dataset.context]: input.form.elements[input.dataset.context]?.value || "" }),
    }).toString();
    if (query === state.query) return;
    state.query = query;
    let html = "";
    if (input.value.trim()) {
      const response = await fetch(`${input.dataset.preview}?${query}`).catch(() => null);
      if (response?.ok && !response.redirected) html = await response.text();
    }
    if (query === state.query) state.box.innerHTML = html; // a slow answer must not cover a newer one
  }

  function select(menu, value) {
    if (![...menu.options].some((option) => option.value === value)) menu.add(new Option(value, value));
    menu.value = value;
  }

  // The wording is the record, so a choice that needs other words becomes the override.
  function choose(input, button) {
    if (!button) return;
    const { wording, calendar } = button.dataset;
    const override = sibling(input, "override");
    if (calendar && override && wording !== input.value) {
      override.value = wording;
      select(sibling(input, "overrideCalendar"), calendar);
      override.closest("details")?.setAttribute("open", "");
    } else if (calendar && !sibling(input, "calendar")) {
      input.value = button.textContent; // the form has no menu, so the words must name the era
    } else {
      input.value = wording;
      if (calendar) select(sibling(input, "calendar"), calendar);
    }
    showAll();
  }

  function showAll() {
    for (const input of document.querySelectorAll("[data-preview]")) {
      if (!input.name.includes("__prefix__")) show(input);
    }
  }

  let timer;
  function later() {
    clearTimeout(timer);
    timer = setTimeout(showAll, DELAY_MS);
  }
  document.addEventListener("input", later);
  document.addEventListener("change", later);
  document.addEventListener("DOMContentLoaded", () => {
    window.django?.jQuery?.(document).on("change", later); // the admin's place picker fires only this
    showAll();
  });
})();
