import type { Reader } from "../formats/reader.js";
import { ndrArray, ndrSid, ndrString, openNdr } from "./ndr.js";
import { readFileTime } from "./windows-types.js";

/** A group that the user is in. */
export interface PacGroup {
  readonly sid: string;
  /** 1: mandatory; 2: enabled by default; 4: enabled; 8: owner; 0x20000000: resource group. */
  readonly attributes: number;
}

/** KERB_VALIDATION_INFO: the user and their groups. A time that is unset or "never" is left out. MS-PAC §2.5 */
export interface PacLogonInfo {
  readonly userSid: string;
  readonly primaryGroupSid: string;
  /** The groups of the user's domain, then the extra SIDs, then the groups of the service's domain. */
  readonly groups: readonly PacGroup[];
  /** The account's name, such as `alice`. */
  readonly effectiveName: string;
  readonly fullName: string;
  readonly logonScript: string;
  readonly profilePath: string;
  readonly homeDirectory: string;
  readonly homeDirectoryDrive: string;
  readonly logonServer: string;
  readonly logonDomainName: string;
  readonly logonDomainSid: string;
  readonly logonTime?: Date;
  readonly logoffTime?: Date;
  readonly kickOffTime?: Date;
  readonly passwordLastSet?: Date;
  readonly passwordCanChange?: Date;
  readonly passwordMustChange?: Date;
  readonly lastSuccessfulILogon?: Date;
  readonly lastFailedILogon?: Date;
  readonly logonCount: number;
  readonly badPasswordCount: number;
  readonly failedILogonCount: number;
  readonly userFlags: number;
  readonly userAccountControl: number;
  readonly subAuthStatus: number;
}

export function readLogonInfo(buffer: Reader): PacLogonInfo {
  const reader = openNdr(buffer);
  const times = (...names: (keyof PacLogonInfo)[]) =>
    Object.fromEntries(
      names.map((name) => [name, readFileTime(reader, name)]).filter(([, time]) => time),
    );
  const membership = (name: string) => {
    const group = { rid: reader.u32(name), attributes: reader.u32(name) };
    return () => group;
  };
  const required = (sid: string | undefined, name: string) => {
    if (sid === undefined) throw reader.fault("missing-member", name, "the SID is a null pointer");
    return sid;
  };

  const accountTimes = times(
    "logonTime",
    "logoffTime",
    "kickOffTime",
    "passwordLastSet",
    "passwordCanChange",
    "passwordMustChange",
  );
  const effectiveName = ndrString(reader, "effectiveName");
  const fullName = ndrString(reader, "fullName");
  const logonScript = ndrString(reader, "logonScript");
  const profilePath = ndrString(reader, "profilePath");
  const homeDirectory = ndrString(reader, "homeDirectory");
  const homeDirectoryDrive = ndrString(reader, "homeDirectoryDrive");
  const logonCount = reader.u16("logonCount");
  const badPasswordCount = reader.u16("badPasswordCount");
  const userId = reader.u32("userId");
  const primaryGroupId = reader.u32("primaryGroupId");
  const groupIds = ndrArray(reader, "groupIds", membership);
  const userFlags = reader.u32("userFlags");
  // Only NTLM has a session key here.
  reader.take(16, "userSessionKey");
  const logonServer = ndrString(reader, "logonServer");
  const logonDomainName = ndrString(reader, "logonDomainName");
  const logonDomainId = ndrSid(reader, "logonDomainId");
  reader.take(8, "reserved1");
  const userAccountControl = reader.u32("userAccountControl");
  const subAuthStatus = reader.u32("subAuthStatus");
  const interactiveTimes = times("lastSuccessfulILogon", "lastFailedILogon");
  const failedILogonCount = reader.u32("failedILogonCount");
  reader.take(4, "reserved3");
  const extraSids = ndrArray(reader, "extraSids", (name) => {
    const sid = ndrSid(reader, name);
    const attributes = reader.u32(name);
    return () => ({ sid: required(sid(), name), attributes });
  });
  const resourceGroupDomainSid = ndrSid(reader, "resourceGroupDomainSid");
  const resourceGroupIds = ndrArray(reader, "resourceGroupIds", membership);

  // What the pointers point to. The order of these calls is the order on the wire.
  const account = {
    effectiveName: effectiveName(),
    fullName: fullName(),
    logonScript: logonScript(),
    profilePath: profilePath(),
    homeDirectory: homeDirectory(),
    homeDirectoryDrive: homeDirectoryDrive(),
  };
  const ownGroups = groupIds();
  const domain = {
    logonServer: logonServer(),
    logonDomainName: logonDomainName(),
    logonDomainSid: required(logonDomainId(), "logonDomainId"),
  };
  const extra = extraSids();
  const resourceDomain = resourceGroupDomainSid();
  const resourceGroups = resourceGroupIds();

  const { logonDomainSid } = domain;
  // A user ID of zero says that the first extra SID is the user's.
  const userSid =
    userId === 0 ? required(extra.shift()?.sid, "extraSids[0]") : `${logonDomainSid}-${userId}`;
  return {
    userSid,
    primaryGroupSid: `${logonDomainSid}-${primaryGroupId}`,
    groups: [
      ...ownGroups.map(({ rid, attributes }) => ({ sid: `${logonDomainSid}-${rid}`, attributes })),
      ...extra,
      ...resourceGroups.map(({ rid, attributes }) => ({
        sid: `${required(resourceDomain, "resourceGroupDomainSid")}-${rid}`,
        attributes,
      })),
    ],
    ...account,
    ...domain,
    ...accountTimes,
    ...interactiveTimes,
    logonCount,
    badPasswordCount,
    failedILogonCount,
    userFlags,
    userAccountControl,
    subAuthStatus,
  };
}
