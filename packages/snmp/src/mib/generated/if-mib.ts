// Written by scripts/mibs/generate.js. Do not edit.
import { definitionsOf } from "../model.js";

const { node, object } = definitionsOf("IF-MIB");

const Integer32 = { kind: "integer", name: "Integer32" } as const;
const TimeTicks = { kind: "timeTicks", name: "TimeTicks" } as const;
const InterfaceIndex = {
  kind: "integer",
  name: "InterfaceIndex",
  ranges: [[1, 2147483647]],
  hint: "d",
} as const;
const ifEntryIndex = [{ name: "ifIndex", syntax: InterfaceIndex }] as const;
const DisplayString = {
  kind: "octetString",
  name: "DisplayString",
  ranges: [[0, 255]],
  hint: "255a",
} as const;
const IANAifType = {
  kind: "integer",
  name: "IANAifType",
  named: {
    other: 1,
    regular1822: 2,
    hdh1822: 3,
    ddnX25: 4,
    rfc877X25: 5,
    ethernetCsmacd: 6,
    iso88023Csmacd: 7,
    iso88024TokenBus: 8,
    iso88025TokenRing: 9,
    iso88026Man: 10,
    starLan: 11,
    proteon10Mbit: 12,
    proteon80Mbit: 13,
    hyperchannel: 14,
    fddi: 15,
    lapb: 16,
    sdlc: 17,
    ds1: 18,
    e1: 19,
    basicISDN: 20,
    primaryISDN: 21,
    propPointToPointSerial: 22,
    ppp: 23,
    softwareLoopback: 24,
    eon: 25,
    ethernet3Mbit: 26,
    nsip: 27,
    slip: 28,
    ultra: 29,
    ds3: 30,
    sip: 31,
    frameRelay: 32,
    rs232: 33,
    parallel: 34,
    arcnet: 35,
    arcnetPlus: 36,
    atm: 37,
    miox25: 38,
    sonet: 39,
    x25ple: 40,
    iso88022llc: 41,
    localTalk: 42,
    smdsDxi: 43,
    frameRelayService: 44,
    v35: 45,
    hssi: 46,
    hippi: 47,
    modem: 48,
    aal5: 49,
    sonetPath: 50,
    sonetVT: 51,
    smdsIcip: 52,
    propVirtual: 53,
    propMultiLink: 54,
    ieee80212: 55,
    fibreChannel: 56,
    hippiInterfaces: 57,
    frameRelayInterconnect: 58,
    aflane8023: 59,
    aflane8025: 60,
    cctEmul: 61,
    fastEther: 62,
    isdn: 63,
    v11: 64,
    v36: 65,
    g70364k: 66,
    g7032mb: 67,
    qllc: 68,
    fastEtherFX: 69,
    channel: 70,
    ieee80211: 71,
    ibm370parChan: 72,
    escon: 73,
    dlsw: 74,
    isdns: 75,
    isdnu: 76,
    lapd: 77,
    ipSwitch: 78,
    rsrb: 79,
    atmLogical: 80,
    ds0: 81,
    ds0Bundle: 82,
    bsc: 83,
    async: 84,
    cnr: 85,
    iso88025Dtr: 86,
    eplrs: 87,
    arap: 88,
    propCnls: 89,
    hostPad: 90,
    termPad: 91,
    frameRelayMPI: 92,
    x213: 93,
    adsl: 94,
    radsl: 95,
    sdsl: 96,
    vdsl: 97,
    iso88025CRFPInt: 98,
    myrinet: 99,
    voiceEM: 100,
    voiceFXO: 101,
    voiceFXS: 102,
    voiceEncap: 103,
    voiceOverIp: 104,
    atmDxi: 105,
    atmFuni: 106,
    atmIma: 107,
    pppMultilinkBundle: 108,
    ipOverCdlc: 109,
    ipOverClaw: 110,
    stackToStack: 111,
    virtualIpAddress: 112,
    mpc: 113,
    ipOverAtm: 114,
    iso88025Fiber: 115,
    tdlc: 116,
    gigabitEthernet: 117,
    hdlc: 118,
    lapf: 119,
    v37: 120,
    x25mlp: 121,
    x25huntGroup: 122,
    transpHdlc: 123,
    interleave: 124,
    fast: 125,
    ip: 126,
    docsCableMaclayer: 127,
    docsCableDownstream: 128,
    docsCableUpstream: 129,
    a12MppSwitch: 130,
    tunnel: 131,
    coffee: 132,
    ces: 133,
    atmSubInterface: 134,
    l2vlan: 135,
    l3ipvlan: 136,
    l3ipxvlan: 137,
    digitalPowerLine: 138,
    mediaMailOverIp: 139,
    dtm: 140,
    dcn: 141,
    ipForward: 142,
    msdsl: 143,
    ieee1394: 144,
    ifGsn: 145,
    dvbRccMacLayer: 146,
    dvbRccDownstream: 147,
    dvbRccUpstream: 148,
    atmVirtual: 149,
    mplsTunnel: 150,
    srp: 151,
    voiceOverAtm: 152,
    voiceOverFrameRelay: 153,
    idsl: 154,
    compositeLink: 155,
    ss7SigLink: 156,
    propWirelessP2P: 157,
    frForward: 158,
    rfc1483: 159,
    usb: 160,
    ieee8023adLag: 161,
    bgpPolicyAccounting: 162,
    frf16MfrBundle: 163,
    h323Gatekeeper: 164,
    h323Proxy: 165,
    mpls: 166,
    mfSigLink: 167,
    hdsl2: 168,
    shdsl: 169,
    ds1FDL: 170,
    pos: 171,
    dvbAsiIn: 172,
    dvbAsiOut: 173,
    plc: 174,
    nfas: 175,
    tr008: 176,
    gr303rdt: 177,
    gr303idt: 178,
    isup: 179,
    propDocsWirelessMaclayer: 180,
    propDocsWirelessDownstream: 181,
    propDocsWirelessUpstream: 182,
    hiperlan2: 183,
    propBWAp2Mp: 184,
    sonetOverheadChannel: 185,
    digitalWrapperOverheadChannel: 186,
    aal2: 187,
    radioMAC: 188,
    atmRadio: 189,
    imt: 190,
    mvl: 191,
    reachDSL: 192,
    frDlciEndPt: 193,
    atmVciEndPt: 194,
    opticalChannel: 195,
    opticalTransport: 196,
    propAtm: 197,
    voiceOverCable: 198,
    infiniband: 199,
    teLink: 200,
    q2931: 201,
    virtualTg: 202,
    sipTg: 203,
    sipSig: 204,
    docsCableUpstreamChannel: 205,
    econet: 206,
    pon155: 207,
    pon622: 208,
    bridge: 209,
    linegroup: 210,
    voiceEMFGD: 211,
    voiceFGDEANA: 212,
    voiceDID: 213,
    mpegTransport: 214,
    sixToFour: 215,
    gtp: 216,
    pdnEtherLoop1: 217,
    pdnEtherLoop2: 218,
    opticalChannelGroup: 219,
    homepna: 220,
    gfp: 221,
    ciscoISLvlan: 222,
    actelisMetaLOOP: 223,
    fcipLink: 224,
    rpr: 225,
    qam: 226,
    lmp: 227,
    cblVectaStar: 228,
    docsCableMCmtsDownstream: 229,
    adsl2: 230,
    macSecControlledIF: 231,
    macSecUncontrolledIF: 232,
    aviciOpticalEther: 233,
    atmbond: 234,
    voiceFGDOS: 235,
    mocaVersion1: 236,
    ieee80216WMAN: 237,
    adsl2plus: 238,
    dvbRcsMacLayer: 239,
    dvbTdm: 240,
    dvbRcsTdma: 241,
    x86Laps: 242,
    wwanPP: 243,
    wwanPP2: 244,
    voiceEBS: 245,
    ifPwType: 246,
    ilan: 247,
    pip: 248,
    aluELP: 249,
    gpon: 250,
    vdsl2: 251,
    capwapDot11Profile: 252,
    capwapDot11Bss: 253,
    capwapWtpVirtualRadio: 254,
    bits: 255,
    docsCableUpstreamRfPort: 256,
    cableDownstreamRfPort: 257,
    vmwareVirtualNic: 258,
    ieee802154: 259,
    otnOdu: 260,
    otnOtu: 261,
    ifVfiType: 262,
    g9981: 263,
    g9982: 264,
    g9983: 265,
    aluEpon: 266,
    aluEponOnu: 267,
    aluEponPhysicalUni: 268,
    aluEponLogicalLink: 269,
    aluGponOnu: 270,
    aluGponPhysicalUni: 271,
    vmwareNicTeam: 272,
    docsOfdmDownstream: 277,
    docsOfdmaUpstream: 278,
    gfast: 279,
    sdci: 280,
    xboxWireless: 281,
    fastdsl: 282,
    docsCableScte55d1FwdOob: 283,
    docsCableScte55d1RetOob: 284,
    docsCableScte55d2DsOob: 285,
    docsCableScte55d2UsOob: 286,
    docsCableNdf: 287,
    docsCableNdr: 288,
    ptm: 289,
    ghn: 290,
    otnOtsi: 291,
    otnOtuc: 292,
    otnOduc: 293,
    otnOtsig: 294,
    microwaveCarrierTermination: 295,
    microwaveRadioLinkTerminal: 296,
    ieee8021axDrni: 297,
    ax25: 298,
    ieee19061nanocom: 299,
    cpri: 300,
    omni: 301,
    roe: 302,
    p2pOverLan: 303,
    docsCableScte25d1FwdOob: 304,
    docsCableScte25d1RetOob: 305,
    docsCableScte25d2MacOob: 306,
    lora: 307,
    lorawan: 308,
  },
} as const;
const Gauge32 = { kind: "gauge32", name: "Gauge32" } as const;
const PhysAddress = { kind: "octetString", name: "PhysAddress", hint: "1x:" } as const;
const ifAdminStatusSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { up: 1, down: 2, testing: 3 },
} as const;
const ifOperStatusSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { up: 1, down: 2, testing: 3, unknown: 4, dormant: 5, notPresent: 6, lowerLayerDown: 7 },
} as const;
const Counter32 = { kind: "counter32", name: "Counter32" } as const;
const OBJECT_IDENTIFIER = { kind: "objectIdentifier", name: "OBJECT IDENTIFIER" } as const;
const Counter64 = { kind: "counter64", name: "Counter64" } as const;
const ifLinkUpDownTrapEnableSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { enabled: 1, disabled: 2 },
} as const;
const TruthValue = { kind: "integer", name: "TruthValue", named: { true: 1, false: 2 } } as const;
const ifAliasSyntax = {
  kind: "octetString",
  name: "DisplayString",
  ranges: [[0, 64]],
  hint: "255a",
} as const;
const TimeStamp = { kind: "timeTicks", name: "TimeStamp" } as const;
const InterfaceIndexOrZero = {
  kind: "integer",
  name: "InterfaceIndexOrZero",
  ranges: [[0, 2147483647]],
  hint: "d",
} as const;
const ifStackEntryIndex = [
  { name: "ifStackHigherLayer", syntax: InterfaceIndexOrZero },
  { name: "ifStackLowerLayer", syntax: InterfaceIndexOrZero },
] as const;
const RowStatus = {
  kind: "integer",
  name: "RowStatus",
  named: { active: 1, notInService: 2, notReady: 3, createAndGo: 4, createAndWait: 5, destroy: 6 },
} as const;
const ifRcvAddressEntryIndex = [
  { name: "ifIndex", syntax: InterfaceIndex },
  { name: "ifRcvAddressAddress", syntax: PhysAddress },
] as const;
const ifRcvAddressTypeSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { other: 1, volatile: 2, nonVolatile: 3 },
} as const;
const TestAndIncr = { kind: "integer", name: "TestAndIncr", ranges: [[0, 2147483647]] } as const;
const ifTestStatusSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: { notInUse: 1, inUse: 2 },
} as const;
const AutonomousType = { kind: "objectIdentifier", name: "AutonomousType" } as const;
const ifTestResultSyntax = {
  kind: "integer",
  name: "INTEGER",
  named: {
    none: 1,
    success: 2,
    inProgress: 3,
    notSupported: 4,
    unAbleToRun: 5,
    aborted: 6,
    failed: 7,
  },
} as const;
const OwnerString = {
  kind: "octetString",
  name: "OwnerString",
  ranges: [[0, 255]],
  hint: "255a",
} as const;

/** A table. RFC 2863 */
export const ifTable = node("ifTable", "1.3.6.1.2.1.2.2");
/** A table's row. RFC 2863 */
export const ifEntry = node("ifEntry", "1.3.6.1.2.1.2.2.1");
/** A table. RFC 2863 */
export const ifXTable = node("ifXTable", "1.3.6.1.2.1.31.1.1");
/** A table's row. RFC 2863 */
export const ifXEntry = node("ifXEntry", "1.3.6.1.2.1.31.1.1.1");
/** A table. RFC 2863 */
export const ifStackTable = node("ifStackTable", "1.3.6.1.2.1.31.1.2");
/** A table's row. RFC 2863 */
export const ifStackEntry = node("ifStackEntry", "1.3.6.1.2.1.31.1.2.1");
/** A table. RFC 2863 */
export const ifRcvAddressTable = node("ifRcvAddressTable", "1.3.6.1.2.1.31.1.4");
/** A table's row. RFC 2863 */
export const ifRcvAddressEntry = node("ifRcvAddressEntry", "1.3.6.1.2.1.31.1.4.1");
/** A notification. RFC 2863 */
export const linkDown = node("linkDown", "1.3.6.1.6.3.1.1.5.3");
/** A notification. RFC 2863 */
export const linkUp = node("linkUp", "1.3.6.1.6.3.1.1.5.4");
/** A table. RFC 2863 */
export const ifTestTable = node("ifTestTable", "1.3.6.1.2.1.31.1.3");
/** A table's row. RFC 2863 */
export const ifTestEntry = node("ifTestEntry", "1.3.6.1.2.1.31.1.3.1");
/** Integer32, read-only, scalar. RFC 2863 */
export const ifNumber = object(
  "ifNumber",
  "1.3.6.1.2.1.2.1",
  Integer32,
  "read-only",
  "current",
  [],
);
/** TimeTicks, read-only, scalar. RFC 2863 */
export const ifTableLastChange = object(
  "ifTableLastChange",
  "1.3.6.1.2.1.31.1.5",
  TimeTicks,
  "read-only",
  "current",
  [],
);
/** InterfaceIndex, read-only, indexed by ifIndex. RFC 2863 */
export const ifIndex = object(
  "ifIndex",
  "1.3.6.1.2.1.2.2.1.1",
  InterfaceIndex,
  "read-only",
  "current",
  ifEntryIndex,
);
/** DisplayString, read-only, indexed by ifIndex. RFC 2863 */
export const ifDescr = object(
  "ifDescr",
  "1.3.6.1.2.1.2.2.1.2",
  DisplayString,
  "read-only",
  "current",
  ifEntryIndex,
);
/** IANAifType, read-only, indexed by ifIndex. RFC 2863 */
export const ifType = object(
  "ifType",
  "1.3.6.1.2.1.2.2.1.3",
  IANAifType,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Integer32, read-only, indexed by ifIndex. RFC 2863 */
export const ifMtu = object(
  "ifMtu",
  "1.3.6.1.2.1.2.2.1.4",
  Integer32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Gauge32, read-only, indexed by ifIndex. RFC 2863 */
export const ifSpeed = object(
  "ifSpeed",
  "1.3.6.1.2.1.2.2.1.5",
  Gauge32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** PhysAddress, read-only, indexed by ifIndex. RFC 2863 */
export const ifPhysAddress = object(
  "ifPhysAddress",
  "1.3.6.1.2.1.2.2.1.6",
  PhysAddress,
  "read-only",
  "current",
  ifEntryIndex,
);
/** INTEGER, read-write, indexed by ifIndex. RFC 2863 */
export const ifAdminStatus = object(
  "ifAdminStatus",
  "1.3.6.1.2.1.2.2.1.7",
  ifAdminStatusSyntax,
  "read-write",
  "current",
  ifEntryIndex,
);
/** INTEGER, read-only, indexed by ifIndex. RFC 2863 */
export const ifOperStatus = object(
  "ifOperStatus",
  "1.3.6.1.2.1.2.2.1.8",
  ifOperStatusSyntax,
  "read-only",
  "current",
  ifEntryIndex,
);
/** TimeTicks, read-only, indexed by ifIndex. RFC 2863 */
export const ifLastChange = object(
  "ifLastChange",
  "1.3.6.1.2.1.2.2.1.9",
  TimeTicks,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInOctets = object(
  "ifInOctets",
  "1.3.6.1.2.1.2.2.1.10",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInUcastPkts = object(
  "ifInUcastPkts",
  "1.3.6.1.2.1.2.2.1.11",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex, deprecated. RFC 2863 */
export const ifInNUcastPkts = object(
  "ifInNUcastPkts",
  "1.3.6.1.2.1.2.2.1.12",
  Counter32,
  "read-only",
  "deprecated",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInDiscards = object(
  "ifInDiscards",
  "1.3.6.1.2.1.2.2.1.13",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInErrors = object(
  "ifInErrors",
  "1.3.6.1.2.1.2.2.1.14",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInUnknownProtos = object(
  "ifInUnknownProtos",
  "1.3.6.1.2.1.2.2.1.15",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifOutOctets = object(
  "ifOutOctets",
  "1.3.6.1.2.1.2.2.1.16",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifOutUcastPkts = object(
  "ifOutUcastPkts",
  "1.3.6.1.2.1.2.2.1.17",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex, deprecated. RFC 2863 */
export const ifOutNUcastPkts = object(
  "ifOutNUcastPkts",
  "1.3.6.1.2.1.2.2.1.18",
  Counter32,
  "read-only",
  "deprecated",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifOutDiscards = object(
  "ifOutDiscards",
  "1.3.6.1.2.1.2.2.1.19",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifOutErrors = object(
  "ifOutErrors",
  "1.3.6.1.2.1.2.2.1.20",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Gauge32, read-only, indexed by ifIndex, deprecated. RFC 2863 */
export const ifOutQLen = object(
  "ifOutQLen",
  "1.3.6.1.2.1.2.2.1.21",
  Gauge32,
  "read-only",
  "deprecated",
  ifEntryIndex,
);
/** OBJECT IDENTIFIER, read-only, indexed by ifIndex, deprecated. RFC 2863 */
export const ifSpecific = object(
  "ifSpecific",
  "1.3.6.1.2.1.2.2.1.22",
  OBJECT_IDENTIFIER,
  "read-only",
  "deprecated",
  ifEntryIndex,
);
/** DisplayString, read-only, indexed by ifIndex. RFC 2863 */
export const ifName = object(
  "ifName",
  "1.3.6.1.2.1.31.1.1.1.1",
  DisplayString,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInMulticastPkts = object(
  "ifInMulticastPkts",
  "1.3.6.1.2.1.31.1.1.1.2",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifInBroadcastPkts = object(
  "ifInBroadcastPkts",
  "1.3.6.1.2.1.31.1.1.1.3",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifOutMulticastPkts = object(
  "ifOutMulticastPkts",
  "1.3.6.1.2.1.31.1.1.1.4",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter32, read-only, indexed by ifIndex. RFC 2863 */
export const ifOutBroadcastPkts = object(
  "ifOutBroadcastPkts",
  "1.3.6.1.2.1.31.1.1.1.5",
  Counter32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCInOctets = object(
  "ifHCInOctets",
  "1.3.6.1.2.1.31.1.1.1.6",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCInUcastPkts = object(
  "ifHCInUcastPkts",
  "1.3.6.1.2.1.31.1.1.1.7",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCInMulticastPkts = object(
  "ifHCInMulticastPkts",
  "1.3.6.1.2.1.31.1.1.1.8",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCInBroadcastPkts = object(
  "ifHCInBroadcastPkts",
  "1.3.6.1.2.1.31.1.1.1.9",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCOutOctets = object(
  "ifHCOutOctets",
  "1.3.6.1.2.1.31.1.1.1.10",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCOutUcastPkts = object(
  "ifHCOutUcastPkts",
  "1.3.6.1.2.1.31.1.1.1.11",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCOutMulticastPkts = object(
  "ifHCOutMulticastPkts",
  "1.3.6.1.2.1.31.1.1.1.12",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** Counter64, read-only, indexed by ifIndex. RFC 2863 */
export const ifHCOutBroadcastPkts = object(
  "ifHCOutBroadcastPkts",
  "1.3.6.1.2.1.31.1.1.1.13",
  Counter64,
  "read-only",
  "current",
  ifEntryIndex,
);
/** INTEGER, read-write, indexed by ifIndex. RFC 2863 */
export const ifLinkUpDownTrapEnable = object(
  "ifLinkUpDownTrapEnable",
  "1.3.6.1.2.1.31.1.1.1.14",
  ifLinkUpDownTrapEnableSyntax,
  "read-write",
  "current",
  ifEntryIndex,
);
/** Gauge32, read-only, indexed by ifIndex. RFC 2863 */
export const ifHighSpeed = object(
  "ifHighSpeed",
  "1.3.6.1.2.1.31.1.1.1.15",
  Gauge32,
  "read-only",
  "current",
  ifEntryIndex,
);
/** TruthValue, read-write, indexed by ifIndex. RFC 2863 */
export const ifPromiscuousMode = object(
  "ifPromiscuousMode",
  "1.3.6.1.2.1.31.1.1.1.16",
  TruthValue,
  "read-write",
  "current",
  ifEntryIndex,
);
/** TruthValue, read-only, indexed by ifIndex. RFC 2863 */
export const ifConnectorPresent = object(
  "ifConnectorPresent",
  "1.3.6.1.2.1.31.1.1.1.17",
  TruthValue,
  "read-only",
  "current",
  ifEntryIndex,
);
/** DisplayString, read-write, indexed by ifIndex. RFC 2863 */
export const ifAlias = object(
  "ifAlias",
  "1.3.6.1.2.1.31.1.1.1.18",
  ifAliasSyntax,
  "read-write",
  "current",
  ifEntryIndex,
);
/** TimeStamp, read-only, indexed by ifIndex. RFC 2863 */
export const ifCounterDiscontinuityTime = object(
  "ifCounterDiscontinuityTime",
  "1.3.6.1.2.1.31.1.1.1.19",
  TimeStamp,
  "read-only",
  "current",
  ifEntryIndex,
);
/** InterfaceIndexOrZero, not-accessible, indexed by ifStackHigherLayer, ifStackLowerLayer. RFC 2863 */
export const ifStackHigherLayer = object(
  "ifStackHigherLayer",
  "1.3.6.1.2.1.31.1.2.1.1",
  InterfaceIndexOrZero,
  "not-accessible",
  "current",
  ifStackEntryIndex,
);
/** InterfaceIndexOrZero, not-accessible, indexed by ifStackHigherLayer, ifStackLowerLayer. RFC 2863 */
export const ifStackLowerLayer = object(
  "ifStackLowerLayer",
  "1.3.6.1.2.1.31.1.2.1.2",
  InterfaceIndexOrZero,
  "not-accessible",
  "current",
  ifStackEntryIndex,
);
/** RowStatus, read-create, indexed by ifStackHigherLayer, ifStackLowerLayer. RFC 2863 */
export const ifStackStatus = object(
  "ifStackStatus",
  "1.3.6.1.2.1.31.1.2.1.3",
  RowStatus,
  "read-create",
  "current",
  ifStackEntryIndex,
);
/** TimeTicks, read-only, scalar. RFC 2863 */
export const ifStackLastChange = object(
  "ifStackLastChange",
  "1.3.6.1.2.1.31.1.6",
  TimeTicks,
  "read-only",
  "current",
  [],
);
/** PhysAddress, not-accessible, indexed by ifIndex, ifRcvAddressAddress. RFC 2863 */
export const ifRcvAddressAddress = object(
  "ifRcvAddressAddress",
  "1.3.6.1.2.1.31.1.4.1.1",
  PhysAddress,
  "not-accessible",
  "current",
  ifRcvAddressEntryIndex,
);
/** RowStatus, read-create, indexed by ifIndex, ifRcvAddressAddress. RFC 2863 */
export const ifRcvAddressStatus = object(
  "ifRcvAddressStatus",
  "1.3.6.1.2.1.31.1.4.1.2",
  RowStatus,
  "read-create",
  "current",
  ifRcvAddressEntryIndex,
);
/** INTEGER, read-create, indexed by ifIndex, ifRcvAddressAddress. RFC 2863 */
export const ifRcvAddressType = object(
  "ifRcvAddressType",
  "1.3.6.1.2.1.31.1.4.1.3",
  ifRcvAddressTypeSyntax,
  "read-create",
  "current",
  ifRcvAddressEntryIndex,
);
/** TestAndIncr, read-write, indexed by ifIndex, deprecated. RFC 2863 */
export const ifTestId = object(
  "ifTestId",
  "1.3.6.1.2.1.31.1.3.1.1",
  TestAndIncr,
  "read-write",
  "deprecated",
  ifEntryIndex,
);
/** INTEGER, read-write, indexed by ifIndex, deprecated. RFC 2863 */
export const ifTestStatus = object(
  "ifTestStatus",
  "1.3.6.1.2.1.31.1.3.1.2",
  ifTestStatusSyntax,
  "read-write",
  "deprecated",
  ifEntryIndex,
);
/** AutonomousType, read-write, indexed by ifIndex, deprecated. RFC 2863 */
export const ifTestType = object(
  "ifTestType",
  "1.3.6.1.2.1.31.1.3.1.3",
  AutonomousType,
  "read-write",
  "deprecated",
  ifEntryIndex,
);
/** INTEGER, read-only, indexed by ifIndex, deprecated. RFC 2863 */
export const ifTestResult = object(
  "ifTestResult",
  "1.3.6.1.2.1.31.1.3.1.4",
  ifTestResultSyntax,
  "read-only",
  "deprecated",
  ifEntryIndex,
);
/** OBJECT IDENTIFIER, read-only, indexed by ifIndex, deprecated. RFC 2863 */
export const ifTestCode = object(
  "ifTestCode",
  "1.3.6.1.2.1.31.1.3.1.5",
  OBJECT_IDENTIFIER,
  "read-only",
  "deprecated",
  ifEntryIndex,
);
/** OwnerString, read-write, indexed by ifIndex, deprecated. RFC 2863 */
export const ifTestOwner = object(
  "ifTestOwner",
  "1.3.6.1.2.1.31.1.3.1.6",
  OwnerString,
  "read-write",
  "deprecated",
  ifEntryIndex,
);
