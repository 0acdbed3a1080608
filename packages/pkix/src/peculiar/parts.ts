// Names and extensions. What any mode has decoded can be converted.
import * as peculiar from "@peculiar/asn1-x509";
import { Extension, Name } from "@rfcwire/pkix";
import { type Input, receivedBytes } from "@rfcwire/schema";
import { fromPeculiar } from "@rfcwire/schema/peculiar";

const LENIENT = { mode: "lenient" } as const;

const PeculiarName = fromPeculiar(peculiar.Name);
const PeculiarExtension = fromPeculiar(peculiar.Extension);

/**
 * A name as an object of @peculiar/asn1-x509.
 * @throws Asn1Error
 */
export function toPeculiarName(name: Name | Input<Name>): peculiar.Name {
  return PeculiarName.decode(receivedBytes(Name, name), LENIENT);
}

/**
 * Our value for a name of @peculiar/asn1-x509. Its string types are kept.
 * @throws Asn1Error
 */
export function fromPeculiarName(name: peculiar.Name): Name {
  // The copy forgets its bytes: Peculiar does not sort a multi-valued RDN, and a builder must.
  return { ...Name.decode(PeculiarName.encode(name, LENIENT), LENIENT) };
}

/**
 * An extension as an object of @peculiar/asn1-x509.
 * @throws Asn1Error
 */
export function toPeculiarExtension(extension: Extension | Input<Extension>): peculiar.Extension {
  return PeculiarExtension.decode(Extension.encode(extension, LENIENT), LENIENT);
}

/**
 * Our value for an extension of @peculiar/asn1-x509.
 * @throws Asn1Error
 */
export function fromPeculiarExtension(extension: peculiar.Extension): Extension {
  return Extension.decode(PeculiarExtension.encode(extension));
}
