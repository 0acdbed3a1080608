const DOT = 0x2e;

/**
 * Whether `text` is an object identifier in dotted form that can be encoded: two arcs or more, no
 * leading zeros, a first arc of 0, 1 or 2, and a second below 40 unless the first is 2 (X.660 §A.3).
 */
export function isOid(text: unknown): boolean {
  return (
    typeof text === "string" &&
    /^(?:[01]\.[1-3]?\d(?!\d)|2\.\d)/.test(text) &&
    !/[^\d.]|\.(?:\.|0\d|$)/.test(text)
  );
}

/**
 * Orders two dotted OIDs arc by arc, a prefix first, as an SNMP walk does (RFC 3416 §4.2.2).
 * Returns -1, 0 or 1, so it suits `Array.prototype.sort`. Arcs may be of any size.
 */
export function compareOids(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  // Without leading zeros, the arc with more digits is the greater one.
  const longerArc = arcEnd(a, at) - arcEnd(b, at);
  if (longerArc !== 0) return Math.sign(longerArc);
  if (at === a.length || at === b.length) return Math.sign(a.length - b.length);
  return Math.sign(a.charCodeAt(at) - b.charCodeAt(at));
}

/** Whether `oid` is `subtree` itself or lies below it: 1.3.6.1 is within 1.3.6, and 1.3.61 is not. */
export function isOidWithin(oid: string, subtree: string): boolean {
  return (
    oid.startsWith(subtree) &&
    (oid.length === subtree.length || oid.charCodeAt(subtree.length) === DOT)
  );
}

function arcEnd(oid: string, from: number): number {
  const dot = oid.indexOf(".", from);
  return dot < 0 ? oid.length : dot;
}
