import {
  ldapControlAssertion,
  ldapControlDirSync,
  ldapControlDomainScope,
  ldapControlManageDsaIT,
  ldapControlMatchedValues,
  ldapControlPagedResults,
  ldapControlPasswordPolicy,
  ldapControlPermissiveModify,
  ldapControlPostRead,
  ldapControlPreRead,
  ldapControlProxiedAuthorization,
  ldapControlSdFlags,
  ldapControlShowDeleted,
  ldapControlShowRecycled,
  ldapControlSortRequest,
  ldapControlSortResponse,
  ldapControlSubentries,
  ldapControlSyncDone,
  ldapControlSyncRequest,
  ldapControlSyncState,
  ldapControlTransactionSpecification,
  ldapControlTreeDelete,
  ldapControlVlvRequest,
  ldapControlVlvResponse,
} from "@rfcwire/oid-registry";
import {
  type Bytes,
  checked,
  type Defaults,
  definedBy,
  extensible,
  type Extensible,
  octetString,
  openTypes,
  optional,
  type Options,
  type Report,
  sequence,
  sequenceOf,
  withDefault,
} from "@rfcwire/schema";
import { checkValue, entryOf } from "../checks.js";
import { LDAPOID } from "../common.js";
import { Filter } from "../filter.js";
import { valueless } from "../open-values.js";
import { flag } from "../primitives.js";
import { controlNotCritical } from "../rules.js";
import { rfc4511 } from "../specifications.js";
import { DirSyncValue, SDFlagsRequestValue } from "./active-directory.js";
import {
  RealSearchControlValue,
  SortKeyList,
  SortResult,
  VirtualListViewRequest,
  VirtualListViewResponse,
} from "./paging.js";
import { PasswordPolicyResponseValue } from "./password-policy.js";
import { ReadEntryValue, ValuesReturnFilter, visibility } from "./reading.js";
import { SyncDoneValue, SyncRequestValue, SyncStateValue } from "./sync.js";

/** The types of control values, by `controlType`. `extend` adds more. RFC 4511 §4.1.11 */
export const controls = openTypes("controls", {
  pagedResults: { id: ldapControlPagedResults, type: RealSearchControlValue },
  sortRequest: { id: ldapControlSortRequest, type: SortKeyList },
  sortResponse: { id: ldapControlSortResponse, type: SortResult },
  vlvRequest: { id: ldapControlVlvRequest, type: VirtualListViewRequest },
  vlvResponse: { id: ldapControlVlvResponse, type: VirtualListViewResponse },
  syncRequest: { id: ldapControlSyncRequest, type: SyncRequestValue },
  syncState: { id: ldapControlSyncState, type: SyncStateValue },
  syncDone: { id: ldapControlSyncDone, type: SyncDoneValue },
  assertion: { id: ldapControlAssertion, type: Filter },
  preRead: { id: ldapControlPreRead, type: ReadEntryValue },
  postRead: { id: ldapControlPostRead, type: ReadEntryValue },
  matchedValues: { id: ldapControlMatchedValues, type: ValuesReturnFilter },
  subentries: { id: ldapControlSubentries, type: visibility },
  passwordPolicy: {
    id: ldapControlPasswordPolicy,
    type: PasswordPolicyResponseValue,
    presence: "optional",
  },
  proxiedAuthorization: { id: ldapControlProxiedAuthorization },
  transactionSpecification: { id: ldapControlTransactionSpecification },
  dirSync: { id: ldapControlDirSync, type: DirSyncValue },
  sdFlags: { id: ldapControlSdFlags, type: SDFlagsRequestValue },
  manageDsaIT: { id: ldapControlManageDsaIT, ...valueless },
  showDeleted: { id: ldapControlShowDeleted, ...valueless },
  showRecycled: { id: ldapControlShowRecycled, ...valueless },
  treeDelete: { id: ldapControlTreeDelete, ...valueless },
  permissiveModify: { id: ldapControlPermissiveModify, ...valueless },
  domainScope: { id: ldapControlDomainScope, ...valueless },
});

/** An extension of one message; `control` makes one and `findControl` reads one. RFC 4511 §4.1.11 */
export interface Control extends Extensible, Defaults<"criticality"> {
  readonly controlType: LDAPOID;
  /** Whether a server that cannot honour the control must refuse the operation. */
  readonly criticality: boolean;
  readonly controlValue?: Bytes;
}
/** An extension of one message. RFC 4511 §4.1.11 */
export const Control = rfc4511(
  "Control",
  "4.1.11",
  checked(
    sequence<Control>({
      controlType: LDAPOID,
      criticality: withDefault(flag, false),
      controlValue: optional(definedBy(octetString(), "controlType", controls)),
      ...extensible(),
    }),
    checkControl,
  ),
);

/** Whether the control's standard forbids sending it as not critical. */
export function mustBeCritical(controlType: string): boolean {
  return (
    controlType === ldapControlProxiedAuthorization ||
    controlType === ldapControlTransactionSpecification
  );
}

function checkControl(
  { controlType, criticality, controlValue }: Control,
  report: Report,
  options: Options,
): void {
  checkValue(entryOf(controls, controlType, options), "controlValue", controlValue, report);
  if (!criticality && mustBeCritical(controlType)) report(controlNotCritical);
}

/** The controls of a message. RFC 4511 §4.1.11 */
export type Controls = readonly Control[];
/** The controls of a message. RFC 4511 §4.1.11 */
export const Controls = rfc4511("Controls", "4.1.11", sequenceOf(Control));
