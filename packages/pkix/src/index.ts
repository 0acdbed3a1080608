// Wire types, and the tables through which their open types are read.
export * from "./tables.js";
export {
  AlgorithmIdentifier,
  HashAlgorithm,
  MaskGenAlgorithm,
  PSourceAlgorithm,
  RsaesOaepParams,
  RsassaPssParams,
  SubjectPublicKeyInfo,
} from "./types/algorithm.js";
export * from "./types/attribute-certificate.js";
export * from "./types/certificate.js";
export * from "./types/crl-extensions.js";
export * from "./types/crl.js";
export * from "./types/digest-info.js";
export {
  DirectoryString,
  DomainComponent,
  EmailAddress,
  type NameString,
  X520CommonName,
  X520countryName,
  X520dnQualifier,
  X520LocalityName,
  X520name,
  X520OrganizationalUnitName,
  X520OrganizationName,
  X520Pseudonym,
  X520SerialNumber,
  X520StateOrProvinceName,
  X520Title,
} from "./types/directory-string.js";
export * from "./types/dsa.js";
export {
  CharacteristicTwo,
  Curve,
  CurvePrivateKey,
  EcdsaSigValue,
  ECParameters,
  EcpkParameters,
  ECPoint,
  ECPrivateKey,
  ECPVer,
  fieldBases,
  FieldElement,
  FieldID,
  Pentanomial,
  PrimeP,
  SpecifiedECDomain,
  Trinomial,
} from "./types/ec.js";
export * from "./types/est.js";
export { Extension, Extensions } from "./types/extension.js";
export {
  AnotherName,
  EDIPartyName,
  GeneralName,
  GeneralNames,
  SmtpUTF8Mailbox,
} from "./types/general-name.js";
export * from "./types/holder.js";
export * from "./types/key-extensions.js";
export * from "./types/microsoft.js";
export {
  Attribute,
  AttributeType,
  AttributeTypeAndValue,
  AttributeValue,
  DistinguishedName,
  Name,
  RDNSequence,
  RelativeDistinguishedName,
} from "./types/name.js";
export * from "./types/ocsp-extensions.js";
export * from "./types/ocsp.js";
export * from "./types/password.js";
export * from "./types/pkcs9.js";
export * from "./types/policy-extensions.js";
export * from "./types/post-quantum.js";
export * from "./types/private-key.js";
export * from "./types/privileges.js";
export * from "./types/qualified.js";
export * from "./types/request.js";
export * from "./types/resources.js";
export * from "./types/rsa.js";
export { CertificateSerialNumber, UniqueIdentifier, Version } from "./types/serial.js";
export * from "./types/sm2.js";
export { Time, toTime, Validity } from "./types/time.js";
export * from "./types/transparency.js";
export {
  AdministrationDomainName,
  BuiltInDomainDefinedAttribute,
  BuiltInDomainDefinedAttributes,
  BuiltInStandardAttributes,
  CountryName,
  ExtensionAttribute,
  ExtensionAttributes,
  NetworkAddress,
  NumericUserIdentifier,
  ORAddress,
  OrganizationalUnitName,
  OrganizationalUnitNames,
  OrganizationName,
  PersonalName,
  PrivateDomainName,
  TerminalIdentifier,
  X121Address,
} from "./types/x400-address.js";
export * from "./types/x400-attributes.js";
export * from "./types/x400-postal.js";

// Reading.
export * from "./reading/certificate.js";
export * from "./reading/crl-stream.js";
export * from "./reading/extensions.js";
export { readCertificates, readCertificationRequests, readCrls } from "./reading/files.js";
export * from "./reading/ip-address.js";
export * from "./reading/name-match.js";
export * from "./reading/name-parser.js";
export { formatName, type NameAttributeKind, nameValues } from "./reading/name-text.js";

// Keys, building and verifying.
export * from "./operations/index.js";
