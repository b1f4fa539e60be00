// Every page works without this. It adds live parts, and buttons to copy and print.
"use strict";

const STALE = '<p class="stale">Previsit cannot be reached, so this may be out of date.</p>';
const FAILURES_BEFORE_WARNING = 2;

// Keeps an element in step with the fragment at its data-live address.
function keepLive(element) {
  const wait = 1000 * Number(element.dataset.every || 10);
  let failures = 0;

  function show(html) {
    const fresh = element.cloneNode(false);
    fresh.innerHTML = html;
    const typing = element.contains(document.activeElement) &&
      document.activeElement.matches("input, textarea, select");
    // Replacing what has not changed would make a screen reader say it again.
    if (!typing && fresh.innerHTML.trim() !== element.innerHTML.trim()) element.innerHTML = html;
  }

  async function refresh() {
    try {
      const response = await fetch(element.dataset.live, { signal: AbortSignal.timeout(20000) });
      if (response.status === 401) return leave();
      if (!response.ok) throw new Error(response.statusText);
      failures = 0;
      show(await response.text());
    } catch {
      failures += 1;
      if (failures === FAILURES_BEFORE_WARNING) element.insertAdjacentHTML("beforeend", STALE);
    }
    if (element.querySelector("[data-reload]")) location.reload();
    else setTimeout(refresh, wait);
  }

  setTimeout(refresh, wait);
}

// The session has ended: take the patient's details off an unattended screen.
function leave() {
  const here = encodeURIComponent(location.pathname + location.search);
  location.replace(`/console/login?next=${here}`);
}

document.querySelectorAll("[data-live]").forEach(keepLive);

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}

for (const button of document.querySelectorAll("[data-copy]")) {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).textContent);
    button.textContent = "Copied";
  });
}

// Copies the text at a link's address. Where that fails, the link opens it.
for (const link of document.querySelectorAll("[data-copy-link]")) {
  link.addEventListener("click", async (event) => {
    if (!navigator.clipboard || !window.ClipboardItem) return;
    event.preventDefault();
    // Safari allows the write only if it starts before the text has come.
    const text = fetch(link.href, { redirect: "error" }).then(async (response) => {
      if (!response.ok) throw new Error(response.statusText);
      return new Blob([await response.text()], { type: "text/plain" });
    });
    try {
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
      // Only one patient's text is on the clipboard.
      for (const other of document.querySelectorAll("[data-label-before]")) {
        other.textContent = other.dataset.labelBefore;
      }
      const label = link.firstElementChild;
      label.dataset.labelBefore = label.textContent;
      label.textContent = "Copied";
    } catch {
      location.assign(link.href);
    }
  });
}

for (const field of document.querySelectorAll("[data-submit-on-pick]")) {
  // A date that is being typed changes with each digit, so only a picked one goes by itself.
  let typing = false;
  field.addEventListener("keydown", () => { typing = true; });
  field.addEventListener("pointerdown", () => { typing = false; });
  field.addEventListener("change", () => { if (field.value && !typing) field.form.requestSubmit(); });
}
