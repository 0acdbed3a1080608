// Mutates filters, names, URLs and messages, and holds each parser to its promises.
// For a long run: node --conditions=@rfcwire/source --import tsx packages/ldap/test/support/fuzz.js ROUNDS [SEED]
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as ldap from "@rfcwire/ldap";
import { hex } from "../../../../test/support/bytes.js";

const filters = JSON.parse(readFileSync(new URL("../fixtures/filters.json", import.meta.url)));
const NAMES = [
  'CN=James \\"Jim\\" Smith\\, III+a=#0400,DC=Lu\\C4\\8Di',
  'OID.2.5=" a" ; b = \\ ',
  "1.3.6=\\00",
];
const URLS = [
  "ldap://[::1]:389/o=A%5C2C%20B,c=US?cn,*?sub?(cn=B%20*)?!e=a%2Cb,1.2",
  "ldapi://%2Fa/??one?a:=b",
];
const VALUES = ["20240229120000.5-0130", "-12", "TRUE", "\x01\x01\0\0\0\0\0\x05abcd"];
const PIECES = [
  ...'()*\\&|!=~<>:;,+#"%?/[] .-_0aF\0\né\ud800\udc80😀',
  "\\2a",
  "%ff",
  ":dn",
  ";range=0-*",
];
const READERS = Object.entries(ldap)
  .filter(([name]) => /^read(?!Messages|Datagram)/.test(name))
  .map(([, reader]) => reader);

/** The result, or `undefined` after one of our own errors. */
function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error.name === "Asn1Error" || error.name === "LdapError") return undefined;
    throw error;
  }
}

/** What is read once, is written as text that reads to the same again. */
const stable = (parse, format) => (text, options) => {
  const value = attempt(() => parse(text, options));
  if (value !== undefined) deepStrictEqual(format(parse(format(value), options)), format(value));
  return value !== undefined;
};

function checkMessage(text, options) {
  const { value, valid } = ldap.LDAPMessage.validate(Buffer.from(text, "latin1"), options);
  const { filter } = value?.protocolOp.value ?? {};
  const written = filter && attempt(() => ldap.formatFilter(filter));
  const plain = (each) => JSON.stringify(each, (key, part) => (key === "..." ? undefined : part));
  if (written) deepStrictEqual(plain(ldap.parseFilter(written)), plain(filter));
  return valid;
}

const messages = filters.map(([, digits]) => {
  const search = ldap.searchRequest({
    base: "cn=a,dc=b",
    filter: ldap.Filter.decode(hex(digits)),
    attributes: ["cn"],
  });
  const controls = [ldap.control("pagedResults", { size: 1, cookie: hex("") })];
  return Buffer.from(ldap.LDAPMessage.encode(ldap.ldapMessage(1, search, controls))).toString(
    "latin1",
  );
});

const TARGETS = {
  filter: [filters.map(([text]) => text), stable(ldap.parseFilter, ldap.formatFilter)],
  matchedValues: [
    ["((a=*b)(c:d:=e))"],
    (text, options) =>
      attempt(() => ldap.ValuesReturnFilter.encode(ldap.parseValuesReturnFilter(text, options))),
  ],
  dn: [NAMES, stable(ldap.parseDn, ldap.formatDn)],
  url: [URLS, stable(ldap.parseLdapUrl, ldap.formatLdapUrl)],
  value: [
    VALUES,
    (text) =>
      READERS.filter((read) => attempt(() => read(Buffer.from(text, "latin1"))) !== undefined)
        .length > 1,
  ],
  message: [messages, checkMessage],
};

/** Gives each target `rounds` inputs, and returns how many of them each accepted. */
export function fuzz(rounds, seed = 1) {
  const below = (count) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[below(list.length)];
  const accepted = {};
  for (const [name, [seeds, check]] of Object.entries(TARGETS)) {
    accepted[name] = 0;
    for (let round = 0; round < rounds; round++) {
      let text = pick(seeds);
      for (let edits = 1 + below(3); edits > 0; edits--) {
        const at = below(text.length + 1);
        const piece = pick([
          "",
          pick(PIECES),
          String.fromCharCode(below(256)),
          pick(seeds).slice(at, at + below(9)),
        ]);
        text = text.slice(0, at) + piece + text.slice(at + pick([0, 1, piece.length]));
      }
      try {
        if (check(text, { mode: pick(["strict", "interop", "lenient"]) })) accepted[name]++;
      } catch (cause) {
        throw new Error(`${name} failed on ${JSON.stringify(text)}`, { cause });
      }
    }
  }
  return accepted;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(fuzz(...process.argv.slice(2).map(Number)));
