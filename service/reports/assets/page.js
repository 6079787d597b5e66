"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
// A gateway may serve this page at /prefix as well as /prefix/.
const base = location.origin + location.pathname.replace(/\/?$/, "/");

let files = [];
let running = new AbortController();
let shown = null; // the route, body and name of the study whose report is on show

const kind = () => document.querySelector("[name=kind]:checked");
const settings = () => all("#settings .field:not([hidden]) [name]");
const isJson = () =>
  !("imported" in kind().dataset) || (files.length === 1 && /\.json$/i.test(files[0].name));

function element(tag, text = "", properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

// Requests

class Refusal extends Error {
  constructor(errors) {
    super(errors[0].message);
    this.errors = errors;
  }
}

function refuse(pointer, message) {
  throw new Refusal([{ pointer, message }]);
}

async function send(path, options = {}) {
  const key = byId("key").value.trim();
  if (/[^ -~]/.test(key)) refuse("/key", "The key has a character that no key has. Paste it again.");
  const headers = { ...options.headers, ...(key && { "X-API-Key": key }) };
  const response = await fetch(base + path, { ...options, headers });
  if (response.ok) return response;
  if (response.status === 401) {
    refuse("/key", key ? "The server refused this key." : "This server needs an API key.");
  }
  const problem = await response.json().catch(() => ({}));
  if (problem.errors?.length) throw new Refusal(problem.errors);
  if (response.status === 413) refuse("/files", "The files are larger than the gateway allows.");
  refuse("", `The server answered with status ${response.status}. Try again in a moment.`);
}

function analyse(study, format, signal) {
  const headers = { "Content-Type": "application/json" };
  return send(`${study.path}?format=${format}`, { method: "POST", body: study.body, headers, signal });
}

function upload() {
  const body = new FormData();
  files.forEach((file) => body.append("files", file));
  for (const input of settings()) {
    if (input.value.trim()) body.append(input.name, input.value.trim());
  }
  return body;
}

async function fromFiles(signal) {
  if (!files.length) refuse("/files", "Choose a file first, or run the example.");
  if (isJson()) {
    if (files.length > 1) refuse("/files", "This analysis takes one JSON file. Remove the others.");
    return { body: new Blob([await files[0].arrayBuffer()]), source: files[0].name, ofFile: true };
  }
  byId("status").textContent = "Reading the files…";
  const response = await send(`v1/imports/${kind().value}`, { method: "POST", body: upload(), signal });
  const reading = await response.json();
  const source = files.length === 1 ? files[0].name : `${files.length} files`;
  return { body: JSON.stringify(withNotes(reading)), source, reading };
}

/** The import's warnings go into the metadata, so that a filed report says what was left out. */
function withNotes({ study, warnings }) {
  const notes = warnings.map(({ message }, position) => [`import note ${position + 1}`, message]);
  return notes.length ? { ...study, metadata: { ...study.metadata, ...Object.fromEntries(notes) } } : study;
}

async function fromExample(signal) {
  const response = await send(`examples/${kind().value}`, { signal });
  return { body: await response.text(), source: "the example" };
}

async function run(load) {
  reset();
  const { signal } = running;
  let study = { path: kind().dataset.path };
  try {
    study = { ...study, ...(await load(signal)) };
    signal.throwIfAborted();
    byId("status").textContent = "Analysing…";
    const response = await analyse(study, "html", signal);
    showResult({ ...study, name: fileName(response), report: await response.blob() });
  } catch (error) {
    if (!signal.aborted) showErrors(error, study.ofFile ? "file-0" : "form");
  }
}

// Results

function fileName(response) {
  return /filename="(.+)\.html"/.exec(response.headers.get("Content-Disposition"))?.[1] ?? "study";
}

function showResult(study) {
  shown = study;
  const { warnings = [], mapping = [] } = study.reading ?? {};
  byId("notes").replaceChildren(...warnings.map((warning) => element("li", warning.message)));
  byId("mapping").querySelector("tbody").replaceChildren(...mapping.map(mappingRow));
  byId("mapping").hidden = !mapping.length;
  byId("reading").hidden = !warnings.length && !mapping.length;
  const frame = byId("report").cloneNode(); // a new frame adds nothing to the browser's history
  URL.revokeObjectURL(frame.src);
  frame.src = URL.createObjectURL(study.report);
  frame.addEventListener("load", fitFrame);
  byId("report").replaceWith(frame);
  byId("result-title").textContent = `Results of ${study.source}`;
  byId("result").hidden = false;
  byId("status").textContent = "The report is below.";
  byId("result-title").focus({ preventScroll: true });
}

function mappingRow({ file, column, field, terms }) {
  const words = Object.entries(terms).map(([word, meaning]) => `${word} = ${meaning}`);
  const row = element("tr");
  row.append(...[file, column, field ?? "not used", words.join("; ")].map((t) => element("td", t)));
  return row;
}

function fitFrame({ target: frame }) {
  const { body } = frame.contentDocument;
  const fit = () => (frame.style.height = `${body.offsetHeight + 2}px`);
  fit();
  new frame.contentWindow.ResizeObserver(() => requestAnimationFrame(fit)).observe(body);
  byId("result").scrollIntoView();
}

function save(blob, name) {
  const link = element("a", "", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function download(name, request, place) {
  clearErrors();
  byId("status").textContent = `Preparing ${name}…`;
  try {
    save(await (await request()).blob(), name);
    byId("status").textContent = `Downloaded ${name}.`;
  } catch (error) {
    showErrors(error, place);
  }
}

// Errors

function clearErrors() {
  all(".errors").forEach((list) => list.replaceChildren());
  all("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
}

/** The id of the control that a pointer leads to, if it is on show. */
function cause(pointer) {
  const [, part, name] = pointer.split("/");
  if (part === "key") return "key";
  if (part === "files") return byId(`file-${name}`) ? `file-${name}` : "files";
  return part === "settings" && settings().some((input) => input.name === name) ? name : null;
}

function showErrors(error, elsewhere) {
  const lost = "The files could not be sent. Check the connection and, if you have changed a file " +
    "since you chose it, choose it again.";
  const errors = error instanceof Refusal ? error.errors : [{ pointer: "", message: lost }];
  const places = errors.map(({ pointer, message }) => {
    const id = cause(pointer);
    const item = element("li", message);
    if (!id && pointer) item.append(" ", element("code", pointer));
    const list = byId(`${id ?? elsewhere}-errors`);
    list.append(item);
    list.closest("details")?.setAttribute("open", "");
    const control = byId(id ?? elsewhere);
    if (control.matches("input, select")) control.setAttribute("aria-invalid", "true");
    return control.matches("input, select, button") ? control : list;
  });
  byId("status").textContent = `Stopped by ${errors.length} error${errors.length > 1 ? "s" : ""}.`;
  places[0].focus();
}

// The form

/** Forget the last run, so that no report stands beside inputs that it is not of. */
function reset() {
  running.abort();
  running = new AbortController();
  clearErrors();
  byId("result").hidden = true;
  byId("status").textContent = "";
}

function fileItem(file, position) {
  const id = `file-${position}`;
  const remove = element("button", "Remove", { type: "button", id, className: "link" });
  remove.setAttribute("aria-label", `Remove ${file.name}`);
  remove.setAttribute("aria-describedby", `${id}-errors`);
  remove.addEventListener("click", () => {
    files.splice(position, 1);
    refresh();
    byId("files").focus();
  });
  const item = element("li");
  const errors = element("ul", "", { id: `${id}-errors`, className: "errors" });
  item.append(element("span", file.name), remove, errors);
  return item;
}

function refresh() {
  const { value, dataset } = kind();
  byId("chosen").replaceChildren(...files.map(fileItem));
  byId("accepts").textContent = dataset.accepts;
  byId("example-text").textContent = dataset.example;
  byId("template").hidden = !("imported" in dataset);
  byId("settings").hidden = !files.length || isJson();
  for (const field of all("[data-kinds]")) {
    field.hidden = Boolean(field.dataset.kinds) && !field.dataset.kinds.split(" ").includes(value);
  }
  reset();
}

/** A file with the name of an earlier one takes its place, as after a correction. */
function addFiles(added) {
  files = [...files.filter((old) => !added.some((file) => file.name === old.name)), ...added];
  refresh();
}

byId("docs").href = `${base}docs`;
all("[name=kind]").forEach((radio) => radio.addEventListener("change", refresh));
byId("files").addEventListener("change", ({ target }) => {
  addFiles([...target.files]);
  target.value = "";
});
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
    if (type === "drop") addFiles([...event.dataTransfer.files]);
  });
}
byId("settings").addEventListener("input", () => {
  if (!byId("result").hidden) reset();
});
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  run(fromFiles);
});
byId("example").addEventListener("click", () => run(fromExample));
byId("example-input").addEventListener("click", () =>
  download(`${kind().value}.json`, () => send(`examples/${kind().value}`), "form"));
byId("template").addEventListener("click", () =>
  download(`${kind().value}.csv`, () => send(`v1/imports/${kind().value}/template`), "form"));
byId("input").addEventListener("click", () =>
  download(`${shown.name}.json`, () => new Response(shown.body), "result"));
byId("print").addEventListener("click", () => byId("report").contentWindow.print());
for (const button of all("[data-format]")) {
  const { format } = button.dataset;
  const request = () => (format === "html" ? new Response(shown.report) : analyse(shown, format));
  button.addEventListener("click", () => download(`${shown.name}-results.${format}`, request, "result"));
}
refresh();
