"use strict";
// Everything shown is copied from the page as text or as nodes, never as markup.
for (const trace of document.querySelectorAll(".trace")) {
  const rows = [...trace.querySelectorAll(".steps tbody tr")];
  const status = trace.querySelector("[role=status]");
  const state = trace.querySelector(".state");
  const source = trace.querySelector(".source");
  const moves = { first: () => 0, back: at => at - 1, forward: at => at + 1, last: () => rows.length - 1 };
  const keys = { Home: "first", ArrowLeft: "back", ArrowRight: "forward", End: "last" };
  let current = 0;

  // The variables of the method in hand: each depth starts afresh when it is entered from above.
  const variablesAt = at => {
    const stack = [];
    let method;
    for (const row of rows.slice(0, at + 1)) {
      const depth = Math.min(Number(row.dataset.depth), 200);
      const name = row.querySelector("code").textContent;
      stack.length = Math.min(stack.length, depth + 1);
      if (stack[depth]?.name !== name || stack[depth].variables.has("return")) stack[depth] = { name, variables: new Map() };
      method = stack[depth];
      for (const variable of row.querySelectorAll("var")) method.variables.set(variable.textContent, variable.closest("p"));
    }
    return method.variables.values();
  };

  const show = at => {
    current = Math.max(0, Math.min(at, rows.length - 1));
    const row = rows[current];
    const number = row.cells[2].textContent;
    status.textContent = status.dataset.text.replace("{0}", current + 1).replace("{1}", rows.length);
    const heading = document.createElement("p");
    heading.className = "quiet";
    heading.textContent = `${row.cells[1].textContent}:${number} ${row.querySelector(".quiet")?.textContent ?? ""}`;
    state.replaceChildren(heading);
    for (const variable of variablesAt(current)) {
      state.appendChild(variable.cloneNode(true)).classList.toggle("changed", row.contains(variable));
    }
    trace.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = [...trace.querySelectorAll("[data-line]")]
      .find(each => each.dataset.line === number && each.parentNode.dataset.file === row.dataset.file);
    if (line) {
      line.setAttribute("aria-current", "step");
      const top = line.offsetTop - source.scrollTop;
      if (top < 0 || top + line.offsetHeight > source.clientHeight) source.scrollTop = line.offsetTop - source.clientHeight / 2;
    }
  };

  trace.addEventListener("click", event => {
    const move = moves[event.target.dataset.move];
    if (move) show(move(current));
  });
  trace.addEventListener("keydown", event => {
    const move = moves[keys[event.key]];
    if (move && trace.open && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      show(move(current));
    }
  });
  trace.classList.add("stepping");
  trace.querySelector(".stepper").hidden = state.hidden = false;
  show(0);
}

// A tree that is wider than the screen starts at its marked node, or else at its root.
for (const body of document.querySelectorAll(".figure-body")) {
  const node = body.querySelector("svg .marked") ?? body.querySelector("svg g");
  if (node) {
    const box = node.getBoundingClientRect();
    body.scrollLeft += box.left + box.width / 2 - body.getBoundingClientRect().left - body.clientWidth / 2;
  }
}
