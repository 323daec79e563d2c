"use strict";
// Telling which of a sheet's other columns holds a phone number.

const PHONE_HEADER = /phone|\btel|m[oó]bil|m[oó]vil|handy|cell|portable|gsm/i;

/**
 * @param {string} header
 * @param {string} text
 * @returns {string | undefined} what to dial: the first number in the text, and nothing but its digits
 */
function phoneNumber(header, text) {
  const number = PHONE_HEADER.test(header) ? /\+?\d[\d ().\/-]{4,}/.exec(text.replace(/(\+\d+ ?)\(0\)/, "$1")) : null;
  return number?.[0].split(" / ")[0].replace(/[^+\d]/g, "");
}
