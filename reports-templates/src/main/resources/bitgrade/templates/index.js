// Sorts and searches the grid. Without this script the grid is whole, in the order of names.
(() => {
  "use strict";
  const grid = document.getElementById("grid");
  if (!grid) return;
  const [controls, search, shown, all] = ["controls", "search", "shown", "all"].map(id => document.getElementById(id));
  const headers = [...grid.tHead.rows[0].cells];

  // Letters that Unicode does not split into a plain letter and an accent.
  const PLAIN = { "ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "ß": "ss", "æ": "ae", "œ": "oe", "ς": "σ", "’": "'" };
  const fold = text => text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/./gu, c => PLAIN[c] ?? c);
  const names = row => [...row.cells[0].querySelectorAll(":scope > :not(.sources)")].map(part => part.textContent).join(" ");
  const students = [...grid.tBodies[0].rows].map((row, place) => ({ row, place, text: fold(names(row)) }));

  // Laying out every row is what takes time, so the screen starts with this many. Print has them all.
  let mostRows = 200;

  function show() {
    const words = fold(search.value).split(/\s+/);
    let found = 0;
    for (const { row, text } of students) {
      const matches = words.every(word => text.includes(word));
      if (matches) found++;
      row.toggleAttribute("hidden", !matches);
      row.classList.toggle("beyond", found > mostRows);
    }
    all.hidden = found <= mostRows;
    shown.textContent = shown.dataset.text.replace("{0}", Math.min(found, mostRows)).replace("{1}", students.length);
  }

  // Work that did not run sorts below a score of 0.
  function points(cell) {
    return cell.className === "none" ? -1 : Number(cell.textContent.replace(",", ".").replace("−", "-"));
  }

  function sortBy(header) {
    const ascending = header.getAttribute("aria-sort") !== "ascending";
    headers.forEach(other => other.removeAttribute("aria-sort"));
    header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const column = header.cellIndex;
    for (const student of students) student.key = column === 0 ? student.place : points(student.row.cells[column]);
    students.sort((a, b) => (ascending ? a.key - b.key : b.key - a.key) || a.place - b.place);
    grid.tBodies[0].replaceChildren();
    for (const { row } of students) grid.tBodies[0].append(row);
    show();
    grid.parentElement.scrollTop = 0;
  }

  for (const header of headers) {
    const button = document.createElement("button");
    button.type = "button";
    button.append(header.firstElementChild);
    button.addEventListener("click", () => sortBy(header));
    header.prepend(button);
  }
  search.addEventListener("input", show);
  all.addEventListener("click", () => {
    mostRows = Infinity;
    show();
    grid.parentElement.focus();
  });
  controls.hidden = false;
  show();
})();
