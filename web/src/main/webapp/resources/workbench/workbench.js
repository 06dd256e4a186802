// What every page can ask for by attribute, since the Content-Security-Policy allows no inline script:
//   data-confirm="Question?"    on a button: asks first
//   data-submit="buttonId"      on a select or checkbox: a change presses that button of its form
//   data-poll="id1 id2"         on an element in a Faces form: renders those again each second while it is there
"use strict";

const workbench = {
  /** Sends part of a form and renders part of the page. Resolves to whether it succeeded. */
  refresh(source, execute, render) {
    const notice = document.getElementById("connection");
    return new Promise((resolve) => {
      faces.ajax.request(source, null, {
        execute,
        render,
        onevent(event) {
          if (event.status !== "success") return;
          notice.hidden = true;
          resolve(true);
        },
        onerror(error) {
          const worded = error.responseCode >= 400 && error.responseText && !error.responseText.startsWith("<");
          notice.textContent = worded ? error.responseText : notice.dataset.offline;
          notice.hidden = false;
          resolve(false);
        },
      });
    });
  },

  async poll() {
    const marker = document.querySelector("[data-poll]");
    if (!marker) return;
    const succeeded = await workbench.refresh(marker.closest("form"), "@none", marker.dataset.poll);
    setTimeout(workbench.poll, succeeded ? 1000 : 5000);
  },
};

document.addEventListener("click", (event) => {
  const asking = event.target.closest("[data-confirm]");
  if (asking && !confirm(asking.dataset.confirm)) event.preventDefault();
});

document.addEventListener("change", (event) => {
  const { form, dataset } = event.target;
  if (dataset.submit) form.querySelector(`[id="${dataset.submit}"], [id$=":${dataset.submit}"]`).click();
});

// On a phone each row of a stacked table is a block, and its cells carry their headings.
function labelCells(table) {
  const headings = [...(table.tHead?.rows[0].cells ?? [])].map((cell) => (cell.querySelector(".unseen") ? "" : cell.textContent.trim()));
  for (const row of table.tBodies[0].rows) {
    if (row.cells.length !== headings.length) continue;
    for (const cell of row.cells) {
      cell.classList.toggle("dash", cell.textContent.trim() === "—");
      const filled = cell.textContent.trim() || cell.querySelector("input");
      if (filled && headings[cell.cellIndex]) cell.dataset.label = headings[cell.cellIndex];
    }
  }
}

document.addEventListener("DOMContentLoaded", () => {
  for (const faults of document.querySelectorAll(".field > .faults")) {
    const input = faults.parentElement.querySelector("input, select, textarea");
    if (!input || !faults.textContent.trim()) continue;
    faults.id ||= `${input.id}-faults`;
    input.setAttribute("aria-invalid", "true");
    input.setAttribute("aria-describedby", faults.id);
  }
  document.querySelectorAll("table.stacked").forEach(labelCells);
  document.querySelector("[aria-invalid=true]")?.focus();
  setTimeout(workbench.poll, 300);
});
