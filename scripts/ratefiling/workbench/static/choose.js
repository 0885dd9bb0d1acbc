// The first page: opens a filing that is clicked, or a workbook that is dropped.
"use strict";

async function openWith(...request) {
  byId("refusal").hidden = true;
  try {
    await call(...request);
    location.href = address("/");
  } catch (error) {
    Object.assign(byId("refusal"), { textContent: error.message, hidden: false });
  }
}

function upload(files) {
  const form = new FormData();
  for (const file of files) form.append("file", file);
  if (files.length) openWith("/drop", {}, form);
}

for (const button of all("[data-open]")) {
  button.addEventListener("click", () => openWith("/act", {}, { action: "open", arguments: { name: button.dataset.open } }));
}
byId("file").addEventListener("change", ({ target }) => {
  upload(target.files);
  target.value = ""; // So that a file can be chosen again once it is mended.
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  upload(event.dataTransfer.files);
});
