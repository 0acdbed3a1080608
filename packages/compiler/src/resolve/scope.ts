import { fail, Fault, type Place, type Reporter } from "../diagnostics.js";
import { MAX_EVALUATION_DEPTH, MAX_NESTING } from "../limits.js";
import type {
  BaseType,
  StructuredType,
  Table,
  Type,
  TypeAssignment,
  ValueAssignment,
} from "../model.js";
import { Cursor } from "../parse/cursor.js";
import type { Assignment, ClassSyntax, Import, ModuleSyntax, Span } from "../parse/syntax.js";

/** What a name or an expression stands for. */
export type Entity = TypeEntity | ValueEntity | ClassEntity | ObjectEntity | ObjectSet;

export interface TypeEntity {
  readonly kind: "type";
  readonly type: Type;
  /** Set for `CLASS.&field`, which a table can constrain. */
  readonly field?: ClassField;
}

export interface ClassField {
  readonly class: ClassEntity;
  readonly path: readonly string[];
}

export interface ValueEntity {
  readonly kind: "value";
  readonly type: Type;
  readonly value: unknown;
  readonly name?: string;
}

export interface ClassEntity {
  readonly kind: "class";
  readonly syntax: ClassSyntax;
  readonly scope: Scope;
  /** The type or class of each field that has one. */
  readonly governors: ReadonlyMap<string, () => TypeEntity | ClassEntity>;
}

export interface ObjectEntity {
  readonly kind: "object";
  readonly class: ClassEntity;
  readonly at: Place;
  /** The first name that it is given. */
  name?: string;
  readonly fields: ReadonlyMap<string, () => Entity>;
}

export interface ObjectSet {
  readonly kind: "objectSet";
  readonly class: ClassEntity;
  readonly at: Place;
  readonly name?: string;
  readonly home: Unit;
  readonly objects: readonly ObjectEntity[];
  readonly extensible: boolean;
}

/** Something that a back end writes out under a name. */
export type Definition = TypeAssignment | ValueAssignment | Table;

export interface Origin {
  readonly list: "types" | "instances" | "values" | "tables";
  readonly home: Unit;
  readonly at: Place;
}

/** A module while it is being resolved. */
export interface Unit {
  readonly id: number;
  readonly syntax: ModuleSyntax;
  readonly oid?: string;
  readonly assignments: ReadonlyMap<string, Assignment>;
  readonly imports: ReadonlyMap<string, readonly Import[]>;
  readonly exports?: ReadonlySet<string>;
  readonly broken: ReadonlySet<string>;
}

/** The member of a SEQUENCE, SET or CHOICE that a type is written in, for `@` to refer from. */
export interface Frame {
  readonly structure: StructuredType;
  readonly member: string;
  /** Whether a value may lack the type at hand. */
  readonly optional: boolean;
  readonly outer?: Frame;
}

export interface Binding {
  /** The same for arguments that are certain to be the same. */
  readonly key: string;
  readonly get: () => Entity;
}

/** Where an expression stands. */
export interface Scope {
  readonly session: Session;
  /** The module whose names it sees. */
  readonly unit: Unit;
  /** The module that instances and tables made for it belong to. */
  readonly home: Unit;
  readonly bindings?: ReadonlyMap<string, Binding>;
  /** How many expansions of parameters it is inside. */
  readonly expansions: number;
  /** The name of the type assignment that it is part of. */
  readonly owner?: string;
  readonly frame?: Frame;
}

/** The state of one run of the resolver. Everything is worked out on demand, and once. */
export class Session {
  readonly units: Unit[] = [];
  readonly unitsByName = new Map<string, Unit[]>();
  /** By name without the year that it may end in. */
  readonly editions = new Map<string, Unit[]>();
  readonly unitsByOid = new Map<string, Unit[]>();
  prelude!: Unit;
  readonly entities = new Map<Assignment | string, () => Entity>();
  readonly origins = new Map<Definition, Origin>();
  readonly tables = new Map<ObjectSet, Map<string, Table>>();
  /** The class field of each type that a table constrains. */
  readonly fields = new WeakMap<Type, ClassField>();
  /** Where each member is written. */
  readonly places = new WeakMap<object, Place>();
  readonly #keys = new Map<unknown, string>();
  #steps: number;
  #depth = 0;
  #end: Fault | undefined;

  constructor(
    readonly reporter: Reporter,
    steps: number,
  ) {
    this.#steps = steps;
  }

  /** A short stand-in for a text or an object, so that keys made of keys do not grow. */
  key(of: unknown): string {
    return cached(this.#keys, of, () => `#${this.#keys.size}`);
  }

  spend(at: Place, steps = 1): void {
    if ((this.#steps -= steps) < 0) throw this.giveUp(at, "the definitions expand to too much");
  }

  /** Ends the run: all work that is left fails at once, with this one error. */
  giveUp(at: Place, message: string): Fault {
    this.#steps = -1;
    return (this.#end ??= new Fault("limit", at, message));
  }

  nested<T>(at: Place, work: () => T): T {
    this.spend(at);
    if (this.#depth >= MAX_EVALUATION_DEPTH) fail("limit", at, "the definitions nest too deeply");
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  /** Charges for one more copy of a value or constraint, which may hold copies of others. */
  copy<T>(at: Place, data: T): T {
    if (typeof data === "string" || data instanceof Uint8Array)
      this.spend(at, 1 + (data.length >> 4));
    else if (typeof data === "object" && data !== null) {
      this.nested(at, () => Object.values(data).forEach((part) => this.copy(at, part)));
    } else this.spend(at);
    return data;
  }

  /** Runs `work` when first asked, and remembers its result or its fault. */
  once<T>(at: Place, what: string, work: () => T): () => T {
    let outcome: { result: T } | Fault | "running" | undefined;
    return () => {
      if (outcome === "running")
        fail("circular-definition", at, `${what} is defined in terms of itself`);
      if (outcome === undefined) {
        outcome = "running";
        try {
          outcome = { result: this.nested(at, work) };
        } catch (error) {
          outcome = error instanceof Fault ? error : undefined;
          throw error;
        }
      }
      if (outcome instanceof Fault) throw outcome;
      return outcome.result;
    };
  }

  /** Adds properties that are worked out when first read, which is what lets types be recursive. */
  deferred<Now extends object, Later extends object>(
    at: Place,
    what: string,
    now: Now,
    later: { [Key in keyof Later]: () => Later[Key] },
  ): Now & Later {
    for (const [key, work] of Object.entries<() => unknown>(later as never)) {
      const result = this.once(at, what, work);
      const get = () => {
        Object.defineProperty(now, key, { value: result(), writable: true });
        return result();
      };
      Object.defineProperty(now, key, { get, enumerable: true, configurable: true });
    }
    return now as Now & Later;
  }
}

export function cached<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

export function scopeOf(session: Session, unit: Unit): Scope {
  return { session, unit, home: unit, expansions: 0 };
}

/** Parses text that the first stage had to leave, now that it is known what it holds. */
export function parseSpan<T>(scope: Scope, span: Span, parse: (cursor: Cursor) => T): T {
  const { session, unit } = scope;
  session.spend(span.tokens[span.from], 1 + ((span.to - span.from) >> 3));
  return new Cursor(span, session.reporter, unit.syntax.instructions).within(span, parse);
}

/** A type and each that it wraps or refers to, down to the one that wraps nothing. */
export function layersOf(type: Type, at: Place): Type[] {
  const layers = [type];
  for (;;) {
    if (type.kind === "reference") type = type.target.type;
    else if (type.kind === "tagged" || type.kind === "constrained") type = type.type;
    else return layers;
    if (layers.length > MAX_NESTING) {
      if (layers.includes(type)) fail("circular-definition", at, "the type is defined as itself");
      fail("limit", at, `more than ${MAX_NESTING} tags and references lead to the type`);
    }
    layers.push(type);
  }
}

export function baseOf(type: Type, at: Place): BaseType {
  return layersOf(type, at).at(-1) as BaseType;
}

const KIND_NAMES = {
  type: "a type",
  value: "a value",
  class: "a class",
  object: "an object",
  objectSet: "an object set",
};

export function expectKind<Kind extends Entity["kind"]>(
  entity: Entity,
  at: Place & { readonly text: string },
  ...kinds: readonly Kind[]
): Extract<Entity, { kind: Kind }> {
  if (kinds.includes(entity.kind as Kind)) return entity as Extract<Entity, { kind: Kind }>;
  const wanted = kinds.map((kind) => KIND_NAMES[kind]).join(" or ");
  fail("wrong-kind", at, `${at.text} is ${KIND_NAMES[entity.kind]}, where ${wanted} is needed`);
}
