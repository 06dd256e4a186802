// Trial answers that are kept in this browser, and their list on the home page.
// A record is {methodology, profile, title, subject, date, fields: {name: [values]}, savedAt}, under its form's id.
"use strict";

const kept = {
  PREFIX: "esg-answers:",

  /** Says whether it worked: storage may be full or switched off. What is not to last goes when the tab closes. */
  write(id, record, lasting) {
    try {
      (lasting ? localStorage : sessionStorage).setItem(kept.PREFIX + id, JSON.stringify(record));
      if (lasting) sessionStorage.removeItem(kept.PREFIX + id);
      return true;
    } catch {
      return false;
    }
  },

  read(id) {
    try {
      return kept.parse(sessionStorage.getItem(kept.PREFIX + id) ?? localStorage.getItem(kept.PREFIX + id));
    } catch {
      return null;
    }
  },

  /** Null unless the text is a whole record. */
  parse(text) {
    try {
      const record = JSON.parse(text);
      const isText = (value) => typeof value === "string";
      const whole =
        [record.methodology, record.profile, record.subject, record.date].every(isText) &&
        Object.values(record.fields).every((values) => values.every(isText));
      return whole ? record : null;
    } catch {
      return null;
    }
  },

  lastingIds() {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(kept.PREFIX))
        .map((key) => key.slice(kept.PREFIX.length));
    } catch {
      return [];
    }
  },

  forget(id) {
    if (kept.lastingIds().includes(id)) localStorage.removeItem(kept.PREFIX + id);
  },

  address: (id, { methodology, profile }) => `/try?${new URLSearchParams({ methodology, profile, kept: id })}`,
};

document.addEventListener("DOMContentLoaded", () => {
  const card = document.getElementById("kept");
  if (!card) return;
  const pattern = card.querySelector("li");
  const list = pattern.parentElement;
  const records = kept.lastingIds().map((id) => [id, kept.read(id)]).filter(([, record]) => record);
  records.sort(([, first], [, second]) => second.savedAt - first.savedAt);
  list.replaceChildren(
    ...records.map(([id, record]) => {
      const item = pattern.cloneNode(true);
      const link = item.querySelector("a");
      link.href = kept.address(id, record);
      if (record.subject.trim()) link.textContent = record.subject;
      const time = new Date(record.savedAt).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
      item.querySelector(".muted").textContent = `${record.title} · ${time}`;
      item.querySelector("button").addEventListener("click", () => {
        if (!confirm(card.dataset.question)) return;
        kept.forget(id);
        item.remove();
        card.hidden = !list.children.length;
      });
      return item;
    }),
  );
  card.hidden = !records.length;
});
