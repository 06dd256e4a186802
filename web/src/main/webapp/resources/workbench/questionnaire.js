// Sends the questionnaire as one types, and puts what comes back beside each question.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const root = document.querySelector(".questionnaire");
  if (!root) return;
  const form = root.closest("form");
  const liveId = root.querySelector(".live").id;
  let timer;
  let unsent = false;
  let sending = false;

  function mark(question) {
    const faulty = question.dataset.state.includes("faulty");
    for (const input of question.querySelectorAll("[name^='answer:']")) input.setAttribute("aria-invalid", faulty);
  }

  function showNews() {
    for (const news of root.querySelectorAll(".news > div")) {
      const question = document.getElementById(news.dataset.for);
      if (!question) continue;
      const notes = question.querySelector(".notes");
      if (notes.textContent.trim() !== news.textContent.trim()) notes.replaceChildren(...news.children);
      const reason = question.querySelector("details");
      if (reason && news.dataset.state.includes("wants-reason")) reason.open = true;
      question.dataset.state = news.dataset.state;
      mark(question);
    }
    root.querySelector(".news")?.remove();
    // The last line of a refusal asks to correct the marked questions.
    if (form.elements.refused.value === "true" && !root.querySelector("[data-state~=faulty]")) {
      const line = document.querySelector("#notices .error:not([data-mended]) > p:last-child");
      line?.parentElement.setAttribute("data-mended", "");
      (line?.previousElementSibling ? line : line?.parentElement)?.remove();
    }
    showAddress();
  }

  // Once there is a draft, reloading the page opens it.
  function showAddress() {
    const address = root.querySelector("[data-address]")?.dataset.address;
    if (address) history.replaceState(null, "", address);
  }

  async function send() {
    if (sending) return;
    sending = true;
    unsent = false;
    const succeeded = await workbench.refresh(root, root.id, liveId);
    sending = false;
    if (succeeded) showNews();
    else unsent = true;
    clearTimeout(timer);
    if (unsent) timer = setTimeout(send, succeeded ? 0 : 5000);
    else root.removeAttribute("aria-busy");
  }

  root.addEventListener("input", ({ target }) => {
    if (target.type === "checkbox" && target.checked && target.name.startsWith("answer:")) {
      // "None of these" and the items exclude each other.
      for (const other of target.closest("fieldset").elements) {
        if ((other.value === "-") !== (target.value === "-")) other.checked = false;
      }
    }
    form.elements.edited.value = "true";
    root.setAttribute("aria-busy", "true");
    unsent = true;
    clearTimeout(timer);
    timer = setTimeout(send, 250);
  });

  form.addEventListener("submit", () => {
    clearTimeout(timer);
    unsent = sending = false;
  });

  // Going back, the browser puts typed answers into a page that was drawn without them.
  const restored = (input) =>
    ["radio", "checkbox"].includes(input.type) ? input.checked !== input.defaultChecked : input.value !== input.defaultValue;
  addEventListener("pageshow", () => {
    setTimeout(() => [...root.querySelectorAll("input, textarea")].some(restored) && send());
  });

  if (form.dataset.stateless) {
    // The last keystrokes before the tab is closed still reach the draft.
    addEventListener("pagehide", () => {
      if (unsent || sending) navigator.sendBeacon(form.action, new URLSearchParams(new FormData(form)));
    });
    // The answers come along into the other language.
    document.querySelector("[data-language]").addEventListener("click", (event) => {
      event.preventDefault();
      const address = new URL(form.action);
      address.searchParams.set("lang", event.target.dataset.language);
      form.action = address;
      form.requestSubmit();
    });
  }

  root.querySelectorAll(".question").forEach(mark);
  root.querySelector("[aria-invalid=true]")?.focus();
  showAddress();
});
