/** Bytes that we hand out. WebCrypto's typings accept them. Decoded ones are views of the input. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Bytes that we take in. */
export type BytesLike = Uint8Array | ArrayBuffer;

declare const bitNames: unique symbol;
declare const defaults: unique symbol;

/** A BIT STRING. Bit 0 is the top bit of the first byte. `Name` lists its named bits, if any. */
export interface BitString<Name extends string = never> {
  readonly bytes: Bytes;
  readonly bitLength: number;
  readonly [bitNames]?: Name;
}

/** A decoded GeneralizedTime: a `Date`, with what a `Date` cannot hold beside it. */
export interface PreciseDate extends Date {
  /** The digits of the second's fraction after the third, if there are any. */
  readonly subMilliseconds?: string;
  /** Set where BER gave no time zone. The `Date` then holds the wall clock as if it were UTC. */
  readonly localTime?: true;
}

/** Extend this to name the members that have a DEFAULT, so that `encode` lets them be left out. */
export interface Defaults<Member extends string> {
  readonly [defaults]?: Member;
}

/** A SEQUENCE or SET with an extension marker. */
export interface Extensible {
  /** The encodings of members that the schema does not know. They are written back. */
  readonly "..."?: readonly Bytes[];
}

/**
 * A CHOICE as a union that narrows on `kind`. An extensible one lists `"...": Bytes`, the arm
 * that holds the encoding of an unknown alternative.
 */
export type Choice<Alternatives> = {
  [Kind in keyof Alternatives]-?: { readonly kind: Kind; readonly value: Alternatives[Kind] };
}[keyof Alternatives];

export type DefaultKeys<T> = typeof defaults extends keyof T
  ? NonNullable<T[typeof defaults]> & keyof T
  : never;

type BitsInput<Name> =
  | { readonly bytes: Uint8Array; readonly bitLength: number }
  | ([Name] extends [never] ? never : readonly Name[]);

/**
 * What `encode` takes for a `T`: members with a DEFAULT may be left out, a `number` serves for a
 * `bigint`, any `Uint8Array` for `Bytes`, and a list of names for named bits.
 */
export type Input<T> = T extends bigint
  ? bigint | number
  : T extends string | number | boolean | null | undefined | Date
    ? T
    : T extends Uint8Array
      ? Uint8Array
      : T extends readonly (infer Element)[]
        ? readonly Input<Element>[]
        : T extends object
          ? typeof bitNames extends keyof T
            ? BitsInput<NonNullable<T[typeof bitNames]>>
            : [DefaultKeys<T>] extends [never]
              ? { readonly [K in keyof T]: Input<T[K]> }
              : { readonly [K in keyof T as Exclude<K, DefaultKeys<T> | symbol>]: Input<T[K]> } & {
                  readonly [K in DefaultKeys<T>]?: Input<T[K]>;
                }
          : T;
