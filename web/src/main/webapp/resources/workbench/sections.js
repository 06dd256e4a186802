// Shows a questionnaire one section at a time. The other sections are only hidden, so the form still sends them.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const toggle = document.getElementById("by-section");
  const sections = [...document.querySelectorAll(".sections > [id^=section-]")];
  if (!toggle || sections.length < 2) return;
  const steps = document.getElementById("steps");
  const [previous, next] = steps.querySelectorAll("button");
  let current = 0;

  function show(index) {
    current = index;
    sections.forEach((section, place) => (section.hidden = toggle.checked && place !== index));
    steps.hidden = !toggle.checked;
    previous.hidden = index === 0;
    next.hidden = index === sections.length - 1;
    steps.querySelector("span").textContent = `${index + 1} / ${sections.length}`;
  }

  function reveal(element) {
    const index = sections.findIndex((section) => section.contains(element));
    if (index >= 0) show(index);
  }

  function step(by) {
    show(current + by);
    sections[current].tabIndex = -1;
    sections[current].focus({ preventScroll: true });
    sections[current].scrollIntoView();
  }

  toggle.closest("label").hidden = false;
  // It is no answer, so the form need not be sent.
  toggle.addEventListener("input", (event) => event.stopPropagation());
  toggle.addEventListener("change", () => show(current));
  previous.addEventListener("click", () => step(-1));
  next.addEventListener("click", () => step(1));
  document.addEventListener("click", ({ target }) => {
    const link = target.closest("a[href^='#']");
    if (link) reveal(document.getElementById(link.hash.slice(1)));
  });
  show(0);
  reveal(document.getElementById(location.hash.slice(1)) ?? document.querySelector("[data-state~=faulty]"));
});
