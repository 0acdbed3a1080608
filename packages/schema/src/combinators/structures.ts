import { refuseAmbiguity } from "../ambiguity.js";
import type { Constraint } from "../definition.js";
import { fromDefinition, type Schema } from "../schema.js";
import type { Bytes, Choice, Defaults } from "../values.js";
import {
  type DefaultMember,
  type ExtensionMarker,
  type MemberList,
  type MembersFor,
  type OptionalMember,
  readMembers,
} from "./members.js";

type Flatten<T> = { [K in keyof T]: T[K] } & {};
type KeysOf<M, Kind> = { [K in keyof M]: M[K] extends Kind ? K : never }[keyof M] & string;
type ValueOf<Entry, Unknown> =
  Entry extends Schema<infer T> ? T : Entry extends { type: Schema<infer T> } ? T : Unknown;
type Absent<M> = KeysOf<M, OptionalMember<unknown> | ExtensionMarker>;

type Fields<M> = Flatten<
  { readonly [K in keyof M as Exclude<K, Absent<M>>]: ValueOf<M[K], never> } & {
    readonly [K in keyof M as Extract<K, Absent<M>>]?: ValueOf<M[K], readonly Bytes[]>;
  }
>;

type RecordOf<M> = [KeysOf<M, DefaultMember<unknown>>] extends [never]
  ? Fields<M>
  : Fields<M> & Defaults<KeysOf<M, DefaultMember<unknown>>>;

type Arm = { readonly kind: string; readonly value: unknown };
type AlternativesFor<T extends Arm> = {
  readonly [A in T as A["kind"]]: A["kind"] extends "..."
    ? ExtensionMarker
    : Schema<A["value"]> | OptionalMember<A["value"]>;
};

/** `T` if the caller named one, otherwise the type worked out from the members. */
type Either<T, Inferred> = [T] extends [never] ? Inferred : T;

function structure<T>(kind: "sequence" | "set" | "choice", list: unknown): Schema<T> {
  const definition = { kind, ...readMembers(list as MemberList) };
  refuseAmbiguity(definition);
  return fromDefinition(definition);
}

/**
 * SEQUENCE. The value's type is inferred; or name an interface, `sequence<Point>({ ... })`, and the
 * compiler holds the members to it.
 */
export function sequence<T = never, M extends object = MembersFor<T>>(
  members: M,
): Schema<Either<T, RecordOf<M>>> {
  return structure("sequence", members);
}

/** SET. It is typed as `sequence` is. */
export function set<T = never, M extends object = MembersFor<T>>(
  members: M,
): Schema<Either<T, RecordOf<M>>> {
  return structure("set", members);
}

/** CHOICE, as `{ kind, value }`. The value's type is inferred, or named as for `sequence`. */
export function choice<T extends Arm = never, M extends object = AlternativesFor<T>>(
  alternatives: M,
): Schema<Either<T, Choice<{ [K in keyof M]: ValueOf<M[K], Bytes> }>>> {
  return structure("choice", alternatives);
}

/**
 * Types that share a tag, such as the versions of a protocol, as one type with a CHOICE's values.
 * `select` names the alternative from the bytes at `start`, where the contents of the element
 * begin, or from its tag, which is at `at`. It must not throw, whatever the bytes.
 */
export function dispatch<T extends Arm = never, M extends object = AlternativesFor<T>>(
  alternatives: M,
  select: (bytes: Uint8Array, start: number, at: number) => NoInfer<keyof M & string>,
): Schema<Either<T, Choice<{ [K in keyof M]: ValueOf<M[K], Bytes> }>>> {
  return fromDefinition({ kind: "choice", ...readMembers(alternatives as MemberList), select });
}

/** SEQUENCE OF */
export function sequenceOf<T>(
  element: Schema<T>,
  ...constraints: readonly Constraint[]
): Schema<readonly T[]> {
  return fromDefinition({ kind: "sequenceOf", element, constraints });
}

/** SET OF. Decoding keeps the order received; DER and CER write it sorted by encoding. */
export function setOf<T>(
  element: Schema<T>,
  ...constraints: readonly Constraint[]
): Schema<readonly T[]> {
  return fromDefinition({ kind: "setOf", element, constraints });
}

/** A type that is defined later, or that contains itself. */
export function lazy<T>(get: () => Schema<T>): Schema<T> {
  let type: Schema<T> | undefined;
  return fromDefinition({ kind: "lazy", get: () => (type ??= get()) });
}
