// Keeps what is typed into a form marked data-keep until it is sent, so that leaving the page loses nothing.
// It stays in this tab's own storage. Every page works without this script.
"use strict";

// A reload or a step back is no answer to the form that was sent last.
if (performance.getEntriesByType("navigation")[0]?.type === "navigate" && !location.pathname.startsWith("/login")) {
  sessionStorage.removeItem(sessionStorage.getItem("sent"));
}
sessionStorage.removeItem("sent");

for (const form of document.querySelectorAll("form[data-keep]")) {
  const key = `unsent ${location.pathname} ${new URLSearchParams(location.search).get("part") ?? ""}`;
  const unsent = JSON.parse(sessionStorage.getItem(key) ?? "{}");

  for (const control of form.elements) {
    if (!Object.hasOwn(unsent, control.name)) continue;
    if (control.type === "radio") control.checked = control.value === unsent[control.name];
    else control.value = unsent[control.name];
    document.getElementById("unsent").hidden = false;
    control.closest("details")?.setAttribute("open", "");
  }

  form.addEventListener("input", ({ target }) => {
    if (target.type === "checkbox") return;
    unsent[target.name] = target.value;
    sessionStorage.setItem(key, JSON.stringify(unsent));
  });

  // The form may never arrive, as on a lost connection. So it is forgotten only once a page of ours answers.
  form.addEventListener("submit", () => sessionStorage.setItem("sent", key));
}
