// For a form with a file:
//   data-most-megabytes, data-too-large   on the input: a larger file is refused before it is sent
//   data-sending                          on an element of the form: it shows while the form is on its way
"use strict";

document.addEventListener("change", ({ target }) => {
  if (!target.dataset.mostMegabytes) return;
  const tooLarge = target.files[0]?.size > target.dataset.mostMegabytes * 2 ** 20;
  target.setCustomValidity(tooLarge ? target.dataset.tooLarge : "");
  target.reportValidity();
});

document.addEventListener("submit", ({ target }) => {
  for (const notice of target.querySelectorAll("[data-sending]")) notice.hidden = false;
});

window.addEventListener("pageshow", () => {
  for (const notice of document.querySelectorAll("[data-sending]")) notice.hidden = true;
});
