// Compiled by types.test.js, and never run. Each `@ts-expect-error` fails if its line compiles.
import { type Certificate, type Extension, GeneralName, KeyUsage } from "rfcwire/pkix";
import * as asn from "rfcwire/schema";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(proof: Same<A, B>) => proof;

export const Inferred = asn.sequence({
  big: asn.integer(),
  small: asn.integer(asn.range(0, 9)),
  note: asn.optional(asn.utf8String()),
  colour: asn.enumerated({ red: 0, ...asn.extensible() }),
});
same<
  asn.Infer<typeof Inferred>,
  {
    readonly big: bigint;
    readonly small: number;
    readonly colour: number | "red";
    readonly note?: string;
  }
>(true);
same<Certificate["tbsCertificate"]["serialNumber"], bigint>(true);

interface Point extends asn.Defaults<"y"> {
  readonly x: number;
  readonly y: number;
  readonly label?: string;
}
const [x, y, label] = [
  asn.smallInteger(),
  asn.withDefault(asn.smallInteger(), 0),
  asn.optional(asn.utf8String()),
];
const Point = asn.sequence<Point>({ x, y, label });
// @ts-expect-error an optional member is missing from the schema
asn.sequence<Point>({ x, y });
// @ts-expect-error the schema has a member too many
asn.sequence<Point>({ x, y, label, z: x });
// @ts-expect-error the interface says that y has a DEFAULT
asn.sequence<Point>({ x, y: x, label });
// @ts-expect-error x is no bigint
asn.sequence<Point>({ x: asn.integer(), y, label });

Point.encode({ x: 1 });
// @ts-expect-error only a DEFAULT may be left out
Point.encode({ y: 1 });
// @ts-expect-error values are read-only
Point.decode(new ArrayBuffer(0)).x = 2;
export const input: asn.Input<Extension> = { extnID: "2.5.29.15", extnValue: Buffer.alloc(0) };

KeyUsage.encode(["keyCertSign"]);
// @ts-expect-error no such bit
KeyUsage.encode(["certSign"]);

const name = GeneralName.decode(new Uint8Array());
if (name.kind === "dNSName") same<typeof name.value, string>(true);
if (name.kind === "iPAddress") void crypto.subtle.digest("SHA-256", name.value);
void crypto.subtle.digest("SHA-256", GeneralName.encode(name));

const result = Point.validate(new Uint8Array());
if (result.valid) same<typeof result.value, Point>(true);
else same<typeof result.value, Point | undefined>(true);
