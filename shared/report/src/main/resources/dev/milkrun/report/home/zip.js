"use strict";
// Packs several files into one, since a job takes a single upload. Nothing is compressed.

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), -1);
}

/**
 * @param {number} value
 * @param {number} byteCount
 */
function littleEndian(value, byteCount) {
  return Uint8Array.from({ length: byteCount }, (_, i) => (i < 4 ? value >>> (8 * i) : 0));
}

/**
 * The fields that an entry's local header and its directory record share (PKWARE's APPNOTE, 4.3.7 and 4.3.12).
 *
 * @param {Blob} name
 * @param {File} file
 */
async function entryFields(name, file) {
  const [version, utf8Names, stored, firstOfJanuary1980] = [20, 0x800, 0, 0x21 << 16];
  const crc = crc32(new Uint8Array(await file.arrayBuffer()));
  return new Blob([
    ...[version, utf8Names, stored].map((field) => littleEndian(field, 2)),
    ...[firstOfJanuary1980, crc, file.size, file.size, name.size].map((field) => littleEndian(field, 4)),
  ]);
}

/**
 * @param {File[]} files
 * @param {string} zipName
 */
async function zip(files, zipName) {
  let entries = new Blob();
  let directory = new Blob();
  for (const file of files) {
    const name = new Blob([file.name]);
    const fields = await entryFields(name, file);
    const offset = littleEndian(entries.size, 4);
    directory = new Blob([directory, "PK\x01\x02", littleEndian(20, 2), fields, littleEndian(0, 10), offset, name]);
    entries = new Blob([entries, "PK\x03\x04", fields, name, file]);
  }
  const count = littleEndian(files.length, 2);
  const extent = [littleEndian(directory.size, 4), littleEndian(entries.size, 4)];
  const end = ["PK\x05\x06", littleEndian(0, 4), count, count, ...extent, littleEndian(0, 2)];
  return new File([entries, directory, ...end], zipName);
}
