"use strict";

const [holder, thread, reply, hint, inConsole, another, mail, noMail] =
  ["holder", "thread", "reply", "hint", "in-console", "another", "mail", "no-mail"].map((id) => document.getElementById(id));
const phoneAddress = () => `/demo/phones/${holder.value}`;

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function bubble({ body, mine }) {
  const parts = body.split(/(http:\/\/127\.0\.0\.1:\d+\/\S+)/).map((part, position) =>
    position % 2 && !mine ? element("a", { href: part, target: "console" }, part) : part);
  return element("p", { className: mine ? "mine" : "" }, ...parts);
}

async function look() {
  const address = phoneAddress();
  const seen = await (await fetch(address)).json();
  if (address !== phoneAddress()) return;
  for (const text of seen.texts.slice(thread.children.length)) {
    thread.append(bubble(text));
    thread.scrollTop = thread.scrollHeight;
  }
  for (const { to, subject } of seen.mail.slice(mail.children.length)) {
    const link = element("a", { href: `/demo/mail/${mail.children.length}`, target: "console" }, subject);
    mail.prepend(element("li", {}, link, element("small", {}, `To ${to}`)));
    noMail.hidden = true;
  }
}

function showPhone() {
  const { dataset } = holder.selectedOptions[0];
  hint.textContent = dataset.hint;
  another.hidden = inConsole.hidden = !("patient" in dataset);
  for (const link of inConsole.children) link.href = phoneAddress() + link.dataset.path;
  thread.replaceChildren();
}

function sendOnSubmit(form, path) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const body = new URLSearchParams(new FormData(form));
    reply.reset();
    const response = await fetch(phoneAddress() + path, { method: "POST", body });
    if (response.status === 409) hint.textContent = await response.text();
  });
}

async function keepLooking() {
  await look().catch(() => { hint.textContent = "The demo has stopped."; });
  setTimeout(keepLooking, 300);
}

for (const role of document.querySelectorAll("nav a")) {
  role.addEventListener("click", () => {
    document.querySelector("nav [aria-current]").removeAttribute("aria-current");
    role.setAttribute("aria-current", "true");
  });
}
// The phone shrinks as the mailbox fills.
new ResizeObserver(() => { thread.scrollTop = thread.scrollHeight; }).observe(thread);
holder.addEventListener("change", showPhone);
sendOnSubmit(reply, "");
sendOnSubmit(another, "/survey");
showPhone();
keepLooking();
