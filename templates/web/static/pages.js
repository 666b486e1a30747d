// Conveniences only: every page also works with this script switched off.
"use strict";
document.documentElement.classList.add("script");

const working = document.getElementById("working");
const setWorking = (isWorking) => { working.textContent = isWorking ? working.dataset.text : ""; };
let latestReading = 0;

function send(input) {
  input.form.requestSubmit(document.getElementById(input.dataset.sends));
}

// Reads the sheets again in place. With `part`, only the options in that element change.
async function reread(form, part) {
  const mine = ++latestReading;
  const sent = new FormData(form);
  const response = await fetch(form.getAttribute("action"), { method: "POST", body: sent });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (mine !== latestReading) return;
  if (!page.getElementById("sheets")) throw new Error("The sheets were not read.");
  if (part && page.getElementById(part)) replaceOptions(page.getElementById(part));
  else replaceSheets(page.getElementById("sheets"), sent);
  form.setAttribute("action", response.url);
  history.replaceState(null, "", response.url);
}

function replaceOptions(fresh) {
  const select = document.getElementById(fresh.id).closest("select");
  const chosen = select.value;
  document.getElementById(fresh.id).replaceWith(fresh);
  select.value = chosen;
  if (select.selectedIndex < 0) select.value = "";
}

// Keeps the focus, and whatever was typed while the answer was on its way.
function replaceSheets(fresh, sent) {
  const old = document.getElementById("sheets");
  const focused = document.activeElement;
  const typed = [...old.querySelectorAll("[id][name]:not([type=file])")].filter((each) =>
    each.type === "checkbox" ? each.checked !== sent.has(each.name) : each.value !== sent.get(each.name));
  const opened = [...old.querySelectorAll("details[open]")];
  old.replaceWith(fresh);
  for (const each of typed) {
    const twin = document.getElementById(each.id);
    if (twin && !(twin.options && ![...twin.options].some((option) => option.value === each.value))) {
      Object.assign(twin, { value: each.value, checked: each.checked });
    }
  }
  for (const each of opened) document.getElementById(each.id)?.setAttribute("open", "");
  if (old.contains(focused)) {
    const twin = document.getElementById(focused.id);
    twin?.focus();
    if (focused.selectionStart != null) twin?.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-sends]") && target.files.length) send(target);
  if (target.matches("[data-rereads]")) {
    // If it fails, the button that does the same comes back.
    reread(target.form, target.dataset.rereads).catch(() => document.getElementById("reread").classList.remove("scriptless"));
  }
});

document.addEventListener("submit", () => { latestReading++; setWorking(true); });
window.addEventListener("pageshow", () => {
  setWorking(false);
  for (const input of document.querySelectorAll("[data-sends]")) input.value = "";
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-back]")) history.back();
  // A download does not say when it has begun.
  if (event.target.closest("[data-slow]")) { setWorking(true); setTimeout(setWorking, 3000, false); }
  const link = event.target.closest("[data-line]");
  if (link) {
    event.preventDefault();
    selectLine(document.getElementById(link.getAttribute("href").slice(1)), Number(link.dataset.line));
  }
});

function selectLine(area, number) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  area.scrollTop = (area.scrollHeight * (number - 4)) / lines.length;
}

// Files may be dropped anywhere on a page that takes them.
const dropInput = () => document.querySelector(".drop input, .upload input[name=files]");
const isFiles = (event) => event.dataTransfer.types.includes("Files") && dropInput();
const markDrop = (isOver) => document.querySelector(".drop")?.classList.toggle("over", isOver);
document.addEventListener("dragover", (event) => { if (isFiles(event)) { event.preventDefault(); markDrop(true); } });
document.addEventListener("dragleave", () => markDrop(false));
document.addEventListener("drop", (event) => {
  if (!isFiles(event)) return;
  event.preventDefault();
  markDrop(false);
  dropInput().files = event.dataTransfer.files;
  dropInput().dispatchEvent(new Event("change", { bubbles: true }));
});

(document.querySelector("[aria-invalid], td.error") ?? document.getElementById("refused"))?.focus();
