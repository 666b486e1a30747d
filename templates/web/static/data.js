// Links the grid, the plot and the field "place". Without it, the user types the cell's address.
"use strict";
{
  const table = document.getElementById("cells-shown");
  const field = document.getElementById("place");
  const points = [...document.querySelectorAll("#plot circle")];
  const letters = table ? [...table.tHead.querySelectorAll("th")].map((each) => each.dataset.letter) : [];
  const rows = new Map([...(table?.tBodies[0].rows ?? [])].map((row) => [row.cells[0].textContent, row]));

  function mark(place) {
    for (const each of document.querySelectorAll(".picked")) each.classList.remove("picked");
    const [, column, number] = /^([A-Z]*)(\d+)$/.exec(place.trim().toUpperCase()) ?? [];
    const row = rows.get(number);
    if (!row) return;
    const cell = row.cells[letters.indexOf(column) + 1];
    (column ? cell : row).classList.add("picked");
    const inRow = points.filter((each) => !each.dataset.page && each.dataset.place.replace(/\D/g, "") === number);
    const own = inRow.filter((each) => each.dataset.place === column + number);
    for (const each of column ? own : inRow) each.classList.add("picked");
    const frame = table.parentElement;
    if (row.offsetTop < frame.scrollTop + 60 || row.offsetTop > frame.scrollTop + frame.clientHeight - 30) {
      frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
    }
  }

  function pick(place) {
    mark(place);
    if (!field) return;
    field.value = place;
    document.getElementById("reason").focus({ preventScroll: matchMedia("(min-width: 60rem)").matches });
  }

  table?.tBodies[0].addEventListener("click", ({ target }) => {
    const cell = target.closest("td, th");
    if (cell) pick((letters[cell.cellIndex - 1] ?? "") + cell.parentElement.cells[0].textContent);
  });

  // The nearest point is taken, since points are small and often overlap.
  document.getElementById("plot")?.addEventListener("click", ({ clientX, clientY }) => {
    const distance = (point) => {
      const box = point.getBoundingClientRect();
      return Math.hypot(box.x + box.width / 2 - clientX, box.y + box.height / 2 - clientY);
    };
    const [away, nearest] = points.map((each) => [distance(each), each]).sort((a, b) => a[0] - b[0])[0];
    if (away > 20) return;
    const { place, page } = nearest.dataset;
    if (page) location.assign(page);
    else if (rows.has(place.replace(/\D/g, ""))) pick(place);
    else location.assign(`data?${new URLSearchParams({ ...table.dataset, place })}`);
  });

  field?.addEventListener("input", () => mark(field.value));
  if (table) mark(field?.value ?? new URLSearchParams(location.search).get("place") ?? "");
}
