// Content synchronization.
import {
  type Bytes,
  choice,
  type Choice,
  type Defaults,
  enumerated,
  extensible,
  type Extensible,
  implicit,
  octetString,
  optional,
  sequence,
  setOf,
  size,
  withDefault,
} from "@rfcwire/schema";
import { flag } from "../primitives.js";
import { rfc4533 } from "../specifications.js";

/** An entry's `entryUUID`, as 16 bytes. RFC 4533 §2.1.1 */
export type SyncUUID = Bytes;
/** An entry's `entryUUID`, as 16 bytes. RFC 4533 §2.1.1 */
export const SyncUUID = rfc4533("syncUUID", "2.1.1", octetString(size(16)));

/** The server's record of how far a client has come. RFC 4533 §2.1.2 */
export type SyncCookie = Bytes;
/** The server's record of how far a client has come. RFC 4533 §2.1.2 */
export const SyncCookie = rfc4533("syncCookie", "2.1.2", octetString());

/** Turns a search into a synchronization. RFC 4533 §2.2 */
export interface SyncRequestValue extends Extensible, Defaults<"reloadHint"> {
  readonly mode: "refreshOnly" | "refreshAndPersist" | number;
  readonly cookie?: SyncCookie;
  readonly reloadHint: boolean;
}
/** Turns a search into a synchronization. RFC 4533 §2.2 */
export const SyncRequestValue = rfc4533(
  "syncRequestValue",
  "2.2",
  sequence<SyncRequestValue>({
    mode: enumerated({ refreshOnly: 1, refreshAndPersist: 3, ...extensible() }),
    cookie: optional(SyncCookie),
    reloadHint: withDefault(flag, false),
    ...extensible(),
  }),
);

/** What has happened to the entry that it comes with. RFC 4533 §2.3 */
export interface SyncStateValue extends Extensible {
  readonly state: "present" | "add" | "modify" | "delete" | number;
  readonly entryUUID: SyncUUID;
  readonly cookie?: SyncCookie;
}
/** What has happened to the entry that it comes with. RFC 4533 §2.3 */
export const SyncStateValue = rfc4533(
  "syncStateValue",
  "2.3",
  sequence<SyncStateValue>({
    state: enumerated({ present: 0, add: 1, modify: 2, delete: 3, ...extensible() }),
    entryUUID: SyncUUID,
    cookie: optional(SyncCookie),
    ...extensible(),
  }),
);

/** Ends a refresh. RFC 4533 §2.4 */
export interface SyncDoneValue extends Extensible, Defaults<"refreshDeletes"> {
  readonly cookie?: SyncCookie;
  readonly refreshDeletes: boolean;
}
/** Ends a refresh. RFC 4533 §2.4 */
export const SyncDoneValue = rfc4533(
  "syncDoneValue",
  "2.4",
  sequence<SyncDoneValue>({
    cookie: optional(SyncCookie),
    refreshDeletes: withDefault(flag, false),
    ...extensible(),
  }),
);

interface PhaseEnd extends Extensible, Defaults<"refreshDone"> {
  readonly cookie?: SyncCookie;
  readonly refreshDone: boolean;
}

interface IdSet extends Extensible, Defaults<"refreshDeletes"> {
  readonly cookie?: SyncCookie;
  readonly refreshDeletes: boolean;
  readonly syncUUIDs: readonly SyncUUID[];
}

const phaseEnd = sequence<PhaseEnd>({
  cookie: optional(SyncCookie),
  refreshDone: withDefault(flag, true),
  ...extensible(),
});

/** The progress of a synchronization, in an IntermediateResponse. RFC 4533 §2.5 */
export type SyncInfoValue = Choice<{
  newcookie: SyncCookie;
  refreshDelete: PhaseEnd;
  refreshPresent: PhaseEnd;
  syncIdSet: IdSet;
  "...": Bytes;
}>;
/** The progress of a synchronization, in an IntermediateResponse. RFC 4533 §2.5 */
export const SyncInfoValue = rfc4533(
  "syncInfoValue",
  "2.5",
  choice<SyncInfoValue>({
    newcookie: implicit(0, SyncCookie),
    refreshDelete: implicit(1, phaseEnd),
    refreshPresent: implicit(2, phaseEnd),
    syncIdSet: implicit(
      3,
      sequence<IdSet>({
        cookie: optional(SyncCookie),
        refreshDeletes: withDefault(flag, false),
        syncUUIDs: setOf(SyncUUID),
        ...extensible(),
      }),
    ),
    ...extensible(),
  }),
);
