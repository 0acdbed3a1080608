// Where the sources contradict each other or give only an example. An entry that no longer matches
// anything fails generation.

/** Subtrees that a source puts in the wrong place. */
export const moved = [
  {
    reason: "RFC 5280 and RFC 5912 start the hold instructions with 2; X9.57's arc is under ISO, 1",
    from: "2.2.840.10040",
    to: "1.2.840.10040",
  },
];

/** Pairs of name and OID that a source gives and the registry leaves out. */
export const withdrawn = [
  {
    reason: "RFC 5912 has these two the wrong way round; IANA follows the current CMC",
    claims: [
      "id-cmc-identityProofV2 1.3.6.1.5.5.7.7.33",
      "id-cmc-popLinkWitnessV2 1.3.6.1.5.5.7.7.34",
    ],
  },
  {
    reason: "RFC 6268 leaves out the S/MIME arc, 16, that IANA has",
    claims: ["id-aa-multipleSignatures 1.2.840.113549.1.9.2.51"],
  },
  {
    reason: "IANA has these two the other way round from RFC 5275 and RFC 5911",
    claims: [
      "id-skd-glAddMember 1.2.840.113549.1.9.16.8.4",
      "id-skd-glDeleteMember 1.2.840.113549.1.9.16.8.3",
    ],
  },
  {
    reason: "IANA lists it under the S/MIME attributes; RFC 6211 puts it directly under PKCS #9",
    claims: ["id-aa-cmsAlgorithmProtect 1.2.840.113549.1.9.16.2.52"],
  },
  {
    reason: "IANA has arc 8; the definition in RFC 4524 §3.3 has arc 9",
    claims: ["documentSeries 0.9.2342.19200300.100.4.8"],
  },
  {
    reason: "IANA uses the same label under two parents",
    claims: [
      "host 1.3.6.1.2.1.25",
      "dot12MIB 1.3.6.1.2.1.45",
      "marsMIB 1.3.6.1.6.3.17",
      "mechanisms 1.3.6.1.5.5.15.1",
      "nametypes 1.3.6.1.5.5.15.2",
      "module-identifiers 1.3.6.1.5.5.11.0",
      "module-identifiers 1.3.6.1.5.5.12.0",
      "id-rfc-822-field-list 1.3.6.1.7.1.2.2.2",
      "id-dsn-header-list 1.3.6.1.7.1.2.2.3",
      "id-dsn-field-list 1.3.6.1.7.1.2.2.4",
    ],
  },
];

/** By RFC, the values that only illustrate a notation, or abbreviate something in one figure. */
export const examples = {
  1212: ["root"],
  1213: ["type"],
  1215: ["myEnterprise"],
  2578: [
    "FIZBIN-MIB",
    "fredRouter",
    "barneySwitch",
    "dinoHost",
    "entityMIBTraps",
    "entityMIBTrapPrefix",
  ],
  2863: ["foo"],
  7468: [
    "id-pkixmod",
    "id-pkix1-e",
    "id-acv2",
    "id-pkcs",
    "id-pkcs10",
    "id-pkcs7",
    "id-pkcs8",
    "id-sm-mod",
    "id-aKPV1",
    "id-cms2004",
  ],
};
