// What a reader of an RFC knows and a compiler does not.

const LDAP = [2696, 2891, 3062, 3876, 3909, 4533, 5805];
const KERBEROS = [3244, 6112, 6806, 8062, 8070, 8636];

/**
 * The module defaults for an RFC's fragments, and the RFCs that define the types which it uses
 * without importing them, or imports from a module that is not in the reference material.
 */
export function contextOf(rfc) {
  // Extensions of LDAP are read as if they stood in the module of RFC 4511.
  if (LDAP.includes(rfc))
    return { defaults: "IMPLICIT TAGS EXTENSIBILITY IMPLIED", builtOn: [4511] };
  if (KERBEROS.includes(rfc)) return { defaults: "EXPLICIT TAGS", builtOn: [4120, 4556] };
  return { defaults: "EXPLICIT TAGS", builtOn: [5280, 5652, 5755, 5958, 3370, 8018, 8017] };
}

/** By RFC, the slips that keep its ASN.1 from compiling, each as `[wrong, right]`. */
export const REPAIRS = {
  3062: [
    [/(OCTET STRING OPTIONAL)(?=\s+\w+ +\[)/g, "$1,"],
    ["::= 1.3.6.1.4.1.4203.1.11.1", "::= { 1 3 6 1 4 1 4203 1 11 1 }"],
  ],
  3279: [["{ ansi-X9.62 2 }", "{ ansi-X9-62 2 }"]],
  7030: [
    ["CHOICE (oid", "CHOICE { oid"],
    ["Attribute { ATTRIBUTE:IOSet } ::=", "IOSet ATTRIBUTE ::= { ... }\n\nAttribute ::="],
  ],
  8419: [[/hashalgs(?=\s+OBJECT)/g, "hashAlgs"]],
};
