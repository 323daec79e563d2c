"use strict";
// Getting the user's files: chosen, dropped, or dropped as a folder.

const READABLE = /\.(xlsx|xlsm|xls|ods|zip|json|csv|tsv|txt|geojson)$/i;
const LONGEST_NAME = 200;

/** @param {(files: Promise<File[]>) => void} receive */
function onFiles(receive) {
  const input = inputById("files");
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again, once it is mended, would be no change.
    input.value = "";
    if (files.length > 0) receive(Promise.resolve(files));
  };
  // The whole window takes a drop, since a near miss would make the browser leave the page.
  addEventListener("dragover", (event) => {
    event.preventDefault();
    byId("drop").classList.add("ready");
  });
  addEventListener("dragleave", () => byId("drop").classList.remove("ready"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    byId("drop").classList.remove("ready");
    const items = [...(event.dataTransfer?.items ?? [])].filter((item) => item.kind === "file");
    if (items.length > 0 && !byId("start").closest("[hidden]")) {
      receive(Promise.all(items.map(filesOf)).then((lists) => lists.flat()));
    }
  });
}

/** @param {DataTransferItem} item */
async function filesOf(item) {
  const entry = item.webkitGetAsEntry();
  if (entry?.isDirectory) return filesIn(/** @type {FileSystemDirectoryEntry} */ (entry));
  const file = item.getAsFile();
  return file ? [file] : [];
}

/**
 * Only what could be part of a request leaves the user's machine.
 *
 * @param {FileSystemDirectoryEntry} folder
 * @returns {Promise<File[]>}
 */
async function filesIn(folder) {
  const reader = folder.createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const rest = async () => {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    return batch.length > 0 ? [...batch, ...(await rest())] : [];
  };
  const wanted = (await rest()).filter(({ isFile, name }) => isFile && READABLE.test(name));
  const files = /** @type {FileSystemFileEntry[]} */ (wanted);
  return Promise.all(files.map((entry) => new Promise((resolve, reject) => entry.file(resolve, reject))));
}

/**
 * One file goes as it is. Several go in a zip, which is named after them so that no message speaks of an unknown file.
 *
 * @param {File[]} files
 */
async function asUpload(files) {
  if (files.length === 0) throw new Refusal("That folder holds no workbook, CSV or JSON file.");
  const names = files.map((file) => file.name).join(", ");
  return files.length === 1 ? files[0] : zip(files, names.slice(0, LONGEST_NAME));
}
