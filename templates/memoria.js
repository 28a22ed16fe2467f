// The filter, and the meaning of a symbol on hover or focus. The memoria reads without either.
(() => {
  const form = document.querySelector(".filter");

  function applyFilter() {
    const failing = form.elements.failing.checked;
    const above = parseFloat(form.elements.above.value.replace(",", "."));
    const active = failing || !Number.isNaN(above);
    document.body.classList.toggle("filtered", active);
    // What does not pass is never hidden, whatever its ratio.
    for (const element of document.querySelectorAll("[data-status]")) {
      const { status, ratio } = element.dataset;
      element.hidden = active && status === "pass" && (failing || Number(ratio) <= above);
    }
    const rows = [...document.querySelectorAll(".elements [data-status]:not(.inner)")];
    const output = form.querySelector("output");
    const shown = rows.filter((row) => !row.hidden).length;
    const words = output.dataset.words.replace("{shown}", shown).replace("{all}", rows.length);
    output.value = active ? words : "";
  }

  if (form) {
    form.hidden = false;
    form.addEventListener("input", applyFilter);
    form.addEventListener("submit", (event) => event.preventDefault());
    document.addEventListener("click", (event) => {
      const link = event.target.closest("a[href^='#']");
      const target = link && document.getElementById(link.getAttribute("href").slice(1));
      for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) {
        fold.open = true;
      }
      if (target && !target.getClientRects().length) {
        form.reset();
        applyFilter();
      }
    });
  }

  const tip = Object.assign(document.createElement("div"), { className: "tip", hidden: true });
  tip.setAttribute("role", "tooltip");
  document.body.append(tip);

  function showMeaning(event) {
    const link = event.target.closest("a[title], a[data-meaning]");
    if (link?.title) {
      link.dataset.meaning = link.title; // or the browser would show it a second time
      link.removeAttribute("title");
    }
    tip.hidden = !link?.dataset.meaning;
    if (tip.hidden) return;
    tip.textContent = link.dataset.meaning;
    tip.style.left = "0";
    const box = link.getBoundingClientRect();
    const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
    tip.style.left = `${Math.max(0, Math.min(box.left, room))}px`;
    tip.style.top = `${box.bottom + scrollY + 6}px`;
  }

  document.addEventListener("mouseover", showMeaning);
  document.addEventListener("focusin", showMeaning);
  document.addEventListener("focusout", () => (tip.hidden = true));
  if (matchMedia("(max-width: 62rem)").matches) document.querySelector(".sidebar details").open = false;
})();
