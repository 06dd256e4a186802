// Keeps a trial's answers across a reload, signing in and a change of profile, and moves them to and from a file.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const tools = document.getElementById("keeping");
  const form = tools.closest("form");
  const valueOf = (name) => form.elements[name].value;
  const id = valueOf("draft");
  const hasDrafts = tools.dataset.drafts === "true";
  const LARGEST_FILE = 1_000_000;
  // Where a file's answers wait for the page of their profile.
  const LOADED = "loaded";

  const isTicked = (control) => ["radio", "checkbox"].includes(control.type);
  const isAnswer = (name) => /^(answer|reason|borrowed):/.test(name);
  const isGiven = (control) => (isTicked(control) ? control.checked && control.value !== "?" : control.value !== "");
  const controls = () => [...form.elements].filter((control) => isAnswer(control.name));
  const fits = (name, values) =>
    values.every((value) => controls().some((control) => control.name === name && (!isTicked(control) || control.value === value)));
  const misfits = (record) => Object.entries(record?.fields ?? {}).filter(([name, values]) => isAnswer(name) && !fits(name, values));

  function say(notice, shown = true) {
    document.getElementById(notice).hidden = !shown;
  }

  // Answers that this profile does not take stay in the record, for a return to the one that does.
  let aside = misfits(kept.read(id));

  function record() {
    const fields = {};
    for (const control of controls().filter(isGiven)) (fields[control.name] ??= []).push(control.value);
    return {
      methodology: valueOf("methodology"),
      profile: valueOf("profile"),
      title: tools.dataset.title,
      subject: valueOf("subject"),
      date: valueOf("date"),
      fields: { ...Object.fromEntries(aside), ...fields },
      savedAt: Date.now(),
    };
  }

  function keep() {
    const now = record();
    // An analyst's work belongs in the account's drafts, and an example that was only looked at is nobody's work.
    const done = kept.write(id, now, !hasDrafts && valueOf("edited") === "true");
    say("not-kept", !done && !hasDrafts);
    if (done && !hasDrafts) {
      history.replaceState(null, "", kept.address(id, now) + location.hash);
      const signIn = document.querySelector("header a[href^='/sign-in']");
      if (signIn) signIn.href = `/sign-in?next=${encodeURIComponent(kept.address(id, now))}`;
    }
    return done;
  }

  function restore(from) {
    aside = misfits(from);
    for (const control of controls()) {
      const values = from.fields[control.name] ?? [];
      if (isTicked(control)) {
        control.checked = values.length && fits(control.name, values) ? values.includes(control.value) : control.value === "?";
      } else {
        control.value = values[0] ?? "";
        if (control.value) control.closest(".question details")?.setAttribute("open", "");
      }
    }
    form.elements.subject.value = from.subject;
    form.elements.date.value = from.date;
    const left = aside.filter(([name]) => name.startsWith("answer:")).length;
    document.querySelector("#set-aside b").textContent = left;
    say("set-aside", left > 0);
    form.elements.subject.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function saveFile() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([JSON.stringify(record(), null, 2)], { type: "application/json" }));
    link.download = `esg-${valueOf("methodology")}-${valueOf("profile")}.json`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  // A file opens as a form of its own, so that it never overwrites the answers on this one.
  async function loadFile(file) {
    const loaded = file.size <= LARGEST_FILE ? kept.parse(await file.text()) : null;
    say("bad-file", !loaded);
    if (!loaded) return;
    if (kept.write(LOADED, loaded, false)) location.assign(kept.address(LOADED, loaded));
    else if (loaded.methodology === valueOf("methodology")) restore(loaded);
    else say("not-kept");
  }

  // Not part of the form, which would then have to be sent as a file.
  const picker = Object.assign(document.createElement("input"), { type: "file", accept: ".json,application/json" });
  picker.addEventListener("change", () => picker.files.length && loadFile(picker.files[0]).finally(() => (picker.value = "")));
  document.getElementById("load-answers").addEventListener("click", () => picker.click());
  document.getElementById("save-answers").addEventListener("click", saveFile);

  const profiles = document.getElementById("other-profile");
  profiles.addEventListener("input", (event) => event.stopPropagation());
  document.getElementById("change-profile").addEventListener("click", () => {
    if (keep()) location.assign(kept.address(id, { methodology: valueOf("methodology"), profile: profiles.value }));
    else say("not-kept");
  });

  form.addEventListener("input", ({ target }) => target.closest(".questionnaire") && keep());
  // Once the account has the draft, the browser's lasting copy would only go stale.
  new MutationObserver(() => document.getElementById("draft-saved") && kept.forget(id)).observe(form, { childList: true, subtree: true });

  const asked = new URLSearchParams(location.search).get("kept");
  if (tools.dataset.posted === "true") {
    keep();
  } else if (asked) {
    const found = kept.read(asked);
    // After the questionnaire's own script has begun to listen.
    if (found) setTimeout(() => restore(found));
    else say("none-kept");
  }
});
