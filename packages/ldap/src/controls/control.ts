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
import { needsValue } from "../checks.js";
import { LDAPOID } from "../common.js";
import { emptyControlValue } from "../deviations.js";
import { Filter } from "../filter.js";
import { flag } from "../primitives.js";
import { controlNotCritical, missingValue, unexpectedControlValue } from "../rules.js";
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

/** Their value is optional in the table only so that an empty one can be told from a wrong one. */
const valueless = {
  manageDsaIT: { id: ldapControlManageDsaIT, presence: "optional" },
  showDeleted: { id: ldapControlShowDeleted, presence: "optional" },
  showRecycled: { id: ldapControlShowRecycled, presence: "optional" },
  treeDelete: { id: ldapControlTreeDelete, presence: "optional" },
  permissiveModify: { id: ldapControlPermissiveModify, presence: "optional" },
  domainScope: { id: ldapControlDomainScope, presence: "optional" },
} as const;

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
  ...valueless,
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

export function takesNoValue(controlType: string): boolean {
  return (controls.kindOf(controlType) ?? "") in valueless;
}

function checkControl(
  { controlType, criticality, controlValue }: Control,
  report: Report,
  options: Options,
): void {
  if (!controlValue && needsValue(controls, controlType, options)) report(missingValue);
  if (!criticality && mustBeCritical(controlType)) report(controlNotCritical);
  if (controlValue && takesNoValue(controlType)) {
    report(controlValue.length > 0 ? unexpectedControlValue : emptyControlValue, ["controlValue"]);
  }
}

/** The controls of a message. RFC 4511 §4.1.11 */
export type Controls = readonly Control[];
/** The controls of a message. RFC 4511 §4.1.11 */
export const Controls = rfc4511("Controls", "4.1.11", sequenceOf(Control));
