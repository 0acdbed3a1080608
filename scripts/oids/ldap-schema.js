// Object identifiers from the LDAP schema descriptions (RFC 4512 §4.1) in an RFC's text.
import { nameFromWords } from "./iana.js";

const NAMED = /\(\s*(\d+(?:\.\d+)+)\s+NAME\s+('[\w-]+'|\((?:\s*'[\w-]+')+\s*\))/g;
const SYNTAX = /\(\s*(\d+(?:\.\d+)+)\s+DESC\s+'([^']+)'\s*\)/g;

/** The attribute types, object classes, matching rules and syntaxes that `text` describes. */
export function ldapSchemaClaims(text, source) {
  const named = [...text.matchAll(NAMED)].flatMap(([, oid, names]) =>
    names.match(/[\w-]+/g).map((name) => ({ name, oid, source, origin: "ldap" })),
  );
  const syntaxes = [...text.matchAll(SYNTAX)].map(([, oid, words]) => ({
    name: `${nameFromWords(words)}-Syntax`,
    oid,
    source,
    origin: "description",
  }));
  return [...named, ...syntaxes];
}
