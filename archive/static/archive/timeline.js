// A large search shows its hits first. Its timeline then replaces the link that leads to it.
(async () => {
  const place = document.querySelector(".timeline-later");
  place.classList.add("awaited");
  const response = await fetch(place.querySelector("a").href).catch(() => null);
  if (!response?.ok) {
    place.classList.remove("awaited");
    return;
  }
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  place.replaceWith(page.querySelector(".timeline") ?? "");
})();
