import * as ldap from "@rfcwire/ldap";
import { type Bytes, resolveType, type Schema } from "@rfcwire/schema";
import { show } from "./ldap-show.js";
import { check, type Message, type Reader, type Settings } from "./protocol.js";

export const types = () => [ldap];

/** A file may hold an operation without its envelope. Each has an APPLICATION tag of its own. */
function bareOperation([first]: Bytes): [type: string, schema: Schema] | undefined {
  if (first >> 6 !== 1) return undefined;
  return (Object.entries(ldap) as [string, Schema][]).find(([, schema]) => {
    const tag = schema.definition && resolveType(schema).tags[0];
    return tag?.class === "application" && tag.number === (first & 0x1f);
  });
}

export function open(settings: Settings): Reader {
  const { options } = settings;
  const read = (bytes: Bytes) =>
    check("LDAPMessage", ldap.LDAPMessage, bytes, options, ({ protocolOp }) => protocolOp.kind);
  return {
    fromWire: read,
    fromFile({ bytes }): Message[] {
      const bare = bareOperation(bytes);
      return [bare ? check(...bare, bytes, options) : read(bytes)];
    },
    show: (field) => show(field, settings),
  };
}
