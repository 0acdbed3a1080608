// Lays out PACs by MS-PAC, for the buffers that only a Windows KDC writes.
import { concatBytes } from "@rfcwire/schema";

const little = (size) => (value) =>
  Uint8Array.from({ length: size }, (_, index) =>
    Number((BigInt(value) >> BigInt(8 * index)) & 0xffn),
  );
export const [u16, u32, u64] = [2, 4, 8].map(little);
export const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));
export const join = (...parts) => concatBytes(parts.flat(Infinity));
export const sid = (...parts) =>
  join(Uint8Array.of(1, parts.length, 0, 0, 0, 0, 0, 5), parts.map(u32));

const padded = (bytes, unit) => join(bytes, new Uint8Array(-bytes.length & (unit - 1)));
const pointer = u32(0x20000);
const stringHead = (text) => [u16(text.length * 2), u16(text.length * 2), pointer];
const stringBody = (text) => [u32(text.length), u32(0), u32(text.length), padded(utf16(text), 4)];
const sidBody = (...parts) => [u32(parts.length), sid(...parts)];
const groupsBody = (rids) => [u32(rids.length), rids.map((rid) => [u32(rid), u32(7)])];

function ndr(...parts) {
  const body = padded(join(pointer, parts), 8);
  return join(Uint8Array.of(1, 0x10, 8, 0, 0xcc, 0xcc, 0xcc, 0xcc), u32(body.length), u32(0), body);
}

/** Bob of S-1-5-21-1-2-3, who logged on at the start of 2001. */
export function logonInfo({ userId = 1105, groupCount = 2 } = {}) {
  const names = ["bob", "Bob Müller", "", "", "\\\\files\\bob", "H:"];
  const never = u64(0x7fffffffffffffffn);
  return ndr(
    [u64(126227808000000000n), never, never, u64(0), u64(0), never],
    names.map(stringHead),
    [
      u16(12),
      u16(1),
      u32(userId),
      u32(513),
      u32(groupCount),
      pointer,
      u32(0x220),
      new Uint8Array(16),
    ],
    [
      stringHead("DC1"),
      stringHead("EXAMPLE"),
      pointer,
      u64(0),
      u32(0x10),
      u32(0),
      u64(0),
      u64(0),
      u32(0),
      u32(0),
    ],
    [u32(2), pointer, pointer, u32(1), pointer],
    names.map(stringBody),
    [groupsBody([513, 512]), stringBody("DC1"), stringBody("EXAMPLE"), sidBody(21, 1, 2, 3)],
    [
      u32(2),
      pointer,
      u32(7),
      pointer,
      u32(0x20000007),
      sidBody(21, 7, 8, 9, 1001),
      sidBody(32, 544),
    ],
    [sidBody(21, 4, 5, 4294967295), groupsBody([572])],
  );
}

export function delegationInfo(target, services) {
  return ndr(
    stringHead(target),
    u32(services.length),
    pointer,
    stringBody(target),
    u32(services.length),
    services.map(stringHead),
    services.map(stringBody),
  );
}

export function upnDnsInfo() {
  const fields = [
    utf16("bob@example.test"),
    utf16("EXAMPLE.TEST"),
    utf16("bob"),
    sid(21, 1, 2, 3, 1105),
  ];
  const places = fields.map((field, index) => [
    u16(field.length),
    u16(20 + join(fields.slice(0, index)).length),
  ]);
  return join(places[0], places[1], u32(2), places[2], places[3], fields);
}

/** A PAC of `[type, bytes]` pairs. */
export function pac(buffers) {
  const bodies = buffers.map(([, bytes]) => padded(bytes, 8));
  const offset = (index) => 8 + 16 * buffers.length + join(bodies.slice(0, index)).length;
  return join(
    u32(buffers.length),
    u32(0),
    buffers.map(([type, bytes], index) => [u32(type), u32(bytes.length), u64(offset(index))]),
    bodies,
  );
}

export const samplePac = () =>
  pac([
    [1, logonInfo()],
    [11, delegationInfo("cifs/files", ["HTTP/a", "HTTP/bb"])],
    [12, upnDnsInfo()],
    [17, join(u32(2), u32(1))],
    [18, sid(21, 1, 2, 3, 1105)],
    [20, Uint8Array.from({ length: 16 }, (_, index) => index)],
    [7, join(u32(16), new Uint8Array(12), u16(9))],
    [99, Uint8Array.of(1, 2, 3)],
  ]);
