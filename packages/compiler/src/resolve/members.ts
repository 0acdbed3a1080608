// SEQUENCE, SET and CHOICE: COMPONENTS OF, extension markers and automatic tags (X.680 §25 to §29).
import { fail } from "../diagnostics.js";
import type { Member, StructuredType, Type } from "../model.js";
import { toIdentifier, toIdentifiers } from "../names.js";
import type { Token } from "../parse/lexer.js";
import type { MemberSyntax, StructureSyntax } from "../parse/syntax.js";
import { baseOf, type Scope } from "./scope.js";
import { evaluateType, isDummy, tagType } from "./types.js";
import { evaluateValue } from "./values.js";

/** JavaScript names for the names of one list, which must be distinct. */
export function identifiersOf(
  { session }: Scope,
  list: readonly { at: Token; name: string }[],
): string[] {
  const identifiers = toIdentifiers(list.map(({ name }) => name));
  const seen = new Set<string>();
  for (const [index, { at, name }] of list.entries()) {
    if (seen.has(name)) fail("duplicate-name", at, `${name} is in the list twice`);
    seen.add(name);
    if (identifiers[index] === toIdentifier(name)) continue;
    const message = `another name here is also ${toIdentifier(name)} in JavaScript, so ${name} is ${identifiers[index]}`;
    session.reporter.warn("name-collision", at, message);
  }
  return identifiers;
}

const membersByName = new WeakMap<StructuredType, Map<string, Member>>();

export function findMember(type: StructuredType, name: string): Member | undefined {
  if (!membersByName.has(type))
    membersByName.set(type, new Map(type.members.map((member) => [member.name, member])));
  return membersByName.get(type)!.get(name);
}

export function memberOf(type: StructuredType, name: string, at: Token): Member {
  return (
    findMember(type, name) ??
    fail("undefined-name", at, `the ${type.kind.toUpperCase()} has no ${name}`)
  );
}

/** A member before it has its identifier and automatic tag. */
interface Draft {
  readonly at: Token;
  readonly name: string;
  readonly type: Type;
  readonly presence: Member["presence"];
  readonly default: () => unknown;
  readonly written: MemberSyntax;
}

function draftsOf(scope: Scope, structure: StructuredType, written: MemberSyntax): Draft[] {
  const { at, name } = written;
  if (name === undefined) {
    const source = baseOf(evaluateType(scope, written.type), at);
    if (source.kind !== structure.kind) {
      fail("invalid-type", at, `COMPONENTS OF needs a ${structure.kind.toUpperCase()} here`);
    }
    const { members } = source as StructuredType;
    scope.session.spend(at, members.length);
    return members
      .filter(({ addition }) => addition === undefined)
      .map((member) => {
        const { name, type, presence } = member;
        return { at, name, type, presence, default: () => member.default, written };
      });
  }
  const presence = written.default ? "default" : written.optional ? "optional" : "required";
  const optional = presence !== "required" || written.addition !== undefined;
  const type = evaluateType(
    { ...scope, frame: { structure, member: name, optional, outer: scope.frame } },
    written.type,
  );
  return [
    {
      at,
      name,
      type,
      presence,
      default: () => evaluateValue(scope, type, written.default!),
      written,
    },
  ];
}

function finish(scope: Scope, syntax: StructureSyntax, drafts: readonly Draft[]): Member[] {
  const { session, unit } = scope;
  const identifiers = identifiersOf(scope, drafts);
  const automatic =
    unit.syntax.tagging === "AUTOMATIC" &&
    !syntax.members.some(({ name, type }) => name !== undefined && type.kind === "tagged");
  let nextRoot = 0;
  let nextAddition = drafts.filter(({ written }) => written.addition === undefined).length;
  let place = -1;
  return drafts.map((draft, index) => {
    const { at, name, presence, written } = draft;
    const added = written.addition !== undefined;
    if (added && !(written.grouped && drafts[index - 1]?.written.addition === written.addition))
      place++;
    const tag = { class: "context", number: added ? nextAddition++ : nextRoot++ } as const;
    const explicit = written.name !== undefined && isDummy(scope, written.type);
    const member = {
      name,
      identifier: identifiers[index],
      type: automatic ? tagType(scope, at, tag, draft.type, explicit) : draft.type,
      presence,
      ...(added && { addition: place }),
      ...(written.grouped && { grouped: true }),
    };
    session.places.set(member, at);
    if (presence !== "default") return member;
    return session.deferred(at, `the default of ${name}`, member, { default: draft.default });
  });
}

export function evaluateStructure(scope: Scope, syntax: StructureSyntax): StructuredType {
  const { session, unit } = scope;
  const { at, kind } = syntax;
  if (kind === "choice" && syntax.members.length === 0 && syntax.extensionAt === undefined) {
    fail("invalid-type", at, "a CHOICE needs an alternative");
  }
  const what = `the ${kind.toUpperCase()}`;
  const drafts = session.once(at, what, () =>
    syntax.members.map((member) => draftsOf(scope, structure, member)),
  );
  const marker =
    syntax.extensionAt ?? (unit.syntax.extensibilityImplied ? syntax.members.length : undefined);
  const structure: StructuredType = session.deferred(
    at,
    what,
    { kind },
    {
      members: () => finish(scope, syntax, drafts().flat()),
      extensionAt: () =>
        marker === undefined ? undefined : drafts().slice(0, marker).flat().length,
    },
  );
  return structure;
}
