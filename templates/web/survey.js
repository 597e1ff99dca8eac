// Saves each row of a survey as it is entered. Until the server has confirmed a row, it stays in this
// browser's storage, and is sent again when the connection or the page is back. The page works without this.
"use strict";

const form = document.querySelector("form[data-survey]");
const COLUMNS = ["result", "note", "reference", "until"];
const PAUSE_MS = 1500, RETRY_MS = 5000;
// One user's rows are never sent under another's name.
const prefix = `survey ${location.pathname} ${JSON.stringify(form.dataset.survey)} `;
/** The rows that wait, by key, each as { id, date, was, result, note, reference, until }. */
const waiting = new Map();
/** Photographs that wait. They are too large for the storage, so leaving the page asks first. */
const photographs = [];
/** What the server has refused. It waits until it is changed, or until Save is pressed. */
const refused = new WeakSet();
let timer, sending = Promise.resolve();

const field = (name, id) => form.elements[`${name}-${id}`];
const rowOf = ({ id, date }) => (date === form.elements.date.value ? document.getElementById(`r-${id}`) : null);
const keyOf = ({ id, date }) => `${prefix}${date} ${id}`;

function inStorage(action) {
  try { action(localStorage); } catch { /* It is full or switched off. The rows still wait in this page. */ }
}

function show(entry, state, text = form.dataset[state]) {
  const status = rowOf(entry)?.querySelector("[role=status]");
  if (status) Object.assign(status, { className: `state ${state}`, textContent: text });
}

function keep(entry) {
  waiting.set(keyOf(entry), entry);
  inStorage(storage => storage.setItem(keyOf(entry), JSON.stringify(entry)));
}

function forget(entry) {
  waiting.delete(keyOf(entry));
  inStorage(storage => storage.removeItem(keyOf(entry)));
}

/** The server's answer, or null if the entry must be sent again later. */
async function send(entry, fields) {
  const body = new FormData();
  for (const [name, value] of [["csrf", form.elements.csrf.value], ["date", entry.date], ["row", entry.id]]) body.set(name, value);
  for (const [name, value] of Object.entries(fields)) body.set(`${name}-${entry.id}`, value);
  try {
    const options = { method: "POST", body, headers: { accept: "application/json" }, redirect: "manual" };
    const response = await fetch(location.pathname, { ...options, signal: AbortSignal.timeout(fields.photo ? 300_000 : 20_000) });
    if (response.type === "opaqueredirect" || response.status === 403) return show(entry, "login") ?? null;
    const answer = await response.json();
    if (response.status >= 500 || response.status === 408) throw new Error();
    return { errors: [answer.error], ...answer };
  } catch {
    return show(entry, "offline") ?? null;
  }
}

function settle(entry, answer) {
  const links = answer.photographs?.map(({ name, link }) => Object.assign(document.createElement("a"), { href: link, textContent: name, target: "_blank" }));
  if (links) rowOf(entry)?.querySelector(".photographs").replaceChildren(...links);
  if (answer.errors.length) show(entry, "error", answer.errors.join(" "));
  else if (!waiting.has(keyOf(entry))) show(entry, "saved");
}

async function sendRow(entry) {
  const { id, date, ...fields } = entry;
  const answer = await send(entry, fields);
  if (!answer) return false;
  const latest = waiting.get(keyOf(entry));
  if (answer.was && rowOf(entry)) field("was", id).value = answer.was;
  if (answer.errors.length) refused.add(entry);
  else if (latest === entry) forget(entry);
  else keep({ ...latest, was: answer.was });
  settle(entry, answer);
  return true;
}

async function sendAll() {
  let isOnline = true;
  for (const key of [...waiting.keys()]) {
    const entry = waiting.get(key);
    if (!refused.has(entry)) isOnline = isOnline ? await sendRow(entry) : show(entry, "offline");
  }
  while (isOnline && photographs.length) {
    const answer = await send(photographs[0], { photo: photographs[0].file });
    if (answer) settle(photographs.shift(), answer);
    else isOnline = false;
  }
  if (!isOnline) sendIn(RETRY_MS);
}

const sendNow = () => (sending = sending.then(sendAll));

function sendIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(sendNow, milliseconds);
}

function read(id) {
  const cells = ["was", ...COLUMNS].map(name => [name, field(name, id).value]);
  return { id, date: form.elements.date.value, ...Object.fromEntries(cells) };
}

form.addEventListener("input", ({ target }) => {
  const id = target.closest("[data-row]")?.dataset.row;
  if (!id) return;
  const entry = read(id);
  if (target.type === "file") {
    photographs.push(...[...target.files].map(file => ({ ...entry, file })));
    target.value = "";
  } else {
    keep(entry);
  }
  show(entry, "waiting");
  sendIn(["radio", "file"].includes(target.type) ? 0 : PAUSE_MS);
});

// The page is left only once every row has arrived.
form.addEventListener("submit", async event => {
  const here = () => [...waiting.values(), ...photographs].filter(rowOf);
  if (!here().length) return;
  event.preventDefault();
  for (const entry of waiting.values()) if (refused.has(entry) && rowOf(entry)) keep(read(entry.id));
  await sendNow();
  if (here().length) rowOf(here()[0]).scrollIntoView({ block: "center" });
  else form.requestSubmit(event.submitter);
});

addEventListener("online", () => sendIn(0));
addEventListener("beforeunload", event => photographs.length && event.preventDefault());

inStorage(storage => {
  for (const key of Object.keys(storage).filter(key => key.startsWith(prefix))) {
    const entry = JSON.parse(storage.getItem(key));
    waiting.set(key, entry);
    if (rowOf(entry)) COLUMNS.forEach(name => (field(name, entry.id).value = entry[name]));
    show(entry, "waiting");
  }
});
sendNow();
