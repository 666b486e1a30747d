// Conveniences only: every page also works with this script switched off.
"use strict";
document.documentElement.classList.add("script");

const working = document.getElementById("working");
const setWorking = (isWorking) => { working.textContent = isWorking ? working.dataset.text : ""; };
let latestReading = 0;

function send(input) {
  input.form.requestSubmit(document.getElementById(input.dataset.sends));
}

// Saves the form and shows it again in place, since one field may change what the others offer.
async function reread(form) {
  const mine = ++latestReading;
  const sent = new FormData(form);
  sent.set("in_place", "on");
  const response = await fetch(form.getAttribute("action"), { method: "POST", body: sent });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (mine !== latestReading) return;
  if (!page.getElementById("fields")) throw new Error("The form did not come back.");
  // A click that is under way must end on the button that it began on.
  if (isPressed) await new Promise((done) => document.addEventListener("pointerup", () => setTimeout(done), { once: true }));
  if (mine !== latestReading) return;
  replaceFields(page.getElementById("fields"), sent);
  document.querySelector(".study-head").replaceWith(page.querySelector(".study-head"));
}

let isPressed = false;
document.addEventListener("pointerdown", ({ target }) => { isPressed = !target.closest("select"); });
for (const type of ["pointerup", "pointercancel"]) document.addEventListener(type, () => { isPressed = false; });

// Keeps the focus, and whatever was typed while the answer was on its way.
function replaceFields(fresh, sent) {
  const old = document.getElementById("fields");
  const focused = document.activeElement;
  const typed = [...old.querySelectorAll("[id][name]:not([type=file])")].filter((each) =>
    each.type === "checkbox" ? each.checked !== sent.getAll(each.name).includes("on") : each.value !== sent.get(each.name));
  const opened = [...old.querySelectorAll("details[open]")];
  fresh.querySelector("[name=editor]").value = sent.get("editor");
  old.replaceWith(fresh);
  for (const each of typed) {
    const twin = document.getElementById(each.id);
    if (twin && !(twin.options && ![...twin.options].some((option) => option.value === each.value))) {
      Object.assign(twin, { value: each.value, checked: each.checked });
    }
  }
  for (const each of opened) document.getElementById(each.id)?.setAttribute("open", "");
  if (old.contains(focused)) {
    const twin = document.getElementById(focused.id) ?? fresh.querySelector(`button[value="${CSS.escape(focused.value ?? "")}"]`);
    twin?.focus();
    if (focused.selectionStart != null) twin?.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-sends]") && target.files.length) send(target);
  if (target.matches("[data-rereads]")) {
    // If it fails, the button that does the same comes back.
    reread(target.form).catch(() => document.getElementById("reread").classList.remove("scriptless"));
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
const dropInput = () => document.querySelector(".drop input, .upload input:is([name=files], [name=reports])");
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
