// Calls the server, with the key, and shows progress while an answer is slow to come.
"use strict";

const KEY = new URLSearchParams(location.search).get("key");
const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
let calls = 0;

class Refusal extends Error {}

function address(path, query = {}) {
  return `${path}?${new URLSearchParams({ ...query, key: KEY })}`;
}

async function call(path, query, body) {
  const isJson = body !== undefined && !(body instanceof FormData);
  const request = body === undefined ? {} : { method: "POST", body: isJson ? JSON.stringify(body) : body };
  if (isJson) request.headers = { "Content-Type": "application/json" };
  const slow = setInterval(showProgress, 400);
  calls++;
  try {
    const response = await fetch(address(path, query), request).catch(() => null);
    if (!response || response.status === 403) {
      throw new Error("The workbench has stopped. Start it again and open its new address: the listed changes are kept.");
    }
    if (response.ok) return response;
    const { problems } = await response.json();
    const more = problems.length > 4 ? [`And ${problems.length - 4} more.`] : [];
    throw new (response.status === 422 ? Refusal : Error)([...problems.slice(0, 4), ...more].join("\n"));
  } finally {
    clearInterval(slow);
    if (--calls === 0) byId("progress").hidden = true;
  }
}

async function showProgress() {
  const [words, share] = await fetch(address("/progress")).then((response) => response.json()).catch(() => ["", null]);
  const line = byId("progress"), bar = line.querySelector("progress");
  line.hidden = calls === 0;
  line.querySelector("span").textContent = words || "Computing";
  if (share === null) bar.removeAttribute("value");
  else bar.value = share;
}
