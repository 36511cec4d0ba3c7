// Asks for the page that a hint button would load, and takes from it only the hint and what it lights up.

import { postForm } from "./requests.js";

export function fetchHints(form, figure) {
  form.addEventListener("click", async (event) => {
    const button = event.target;
    if (button.name !== "hint") return;
    event.preventDefault();
    const help = button.closest(".help");
    try {
      const response = await postForm(form.action, form, button);
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const given = document.adoptNode(page.getElementById(help.id));
      help.replaceWith(given);
      given.focus();
      if (!given.querySelector(".place")) return;
      if (figure) copyLights(page.querySelector("[data-figure]"), figure);
      copyLights(page.querySelector("[data-illustration]"), form.querySelector("[data-illustration]"));
    } catch {
      form.requestSubmit(button);
    }
  });
}

function copyLights(source, figure) {
  const owner = ({ dataset }) => (dataset.link ? `link ${dataset.link}` : `joint ${dataset.joint}`);
  const lit = new Set([...source.querySelectorAll(".lit")].map(owner));
  for (const group of figure.querySelectorAll("g[data-link], g[data-joint]")) {
    group.classList.toggle("lit", lit.has(owner(group)));
  }
}
