// Opens what the keys at hand open, and learns more keys from it for the messages that follow.
import * as krb from "@rfcwire/kerberos";
import { type Bytes, type Finding, type Schema } from "@rfcwire/schema";
import { embeddedValue, innerToken, plainMessage } from "./kerberos-formats.js";
import { isKerberosError, KeyRing, type Keys } from "./kerberos-keys.js";
import { explainPac } from "./kerberos-pac.js";
import { numberText } from "./kerberos-show.js";
import { check, type Explanation, type Message, type Part, type Settings } from "./protocol.js";

const { keyUsages, paDataTypes } = krb;

type SchemaName = {
  [Name in keyof typeof krb]: (typeof krb)[Name] extends Schema ? Name : never;
}[keyof typeof krb];
type ValueOf<Name extends SchemaName> = ReturnType<(typeof krb)[Name]["decode"]>;

/** The explanation of one message, as it grows. Each `name` is a path in the message. */
class Walk {
  readonly notes: string[] = [];
  readonly parts: Part[] = [];
  readonly findings: Finding[] = [];

  constructor(
    readonly settings: Settings,
    readonly keys: KeyRing,
  ) {}

  /** The value of the first PA-DATA of a type. If it is broken, validating the message has said so. */
  find<T>(
    padata: readonly krb.PaData[] | undefined,
    type: keyof typeof paDataTypes,
    schema: Schema<T>,
  ): T | undefined {
    const bytes = padata?.find(({ padataType }) => padataType === paDataTypes[type])?.padataValue;
    return bytes && schema.validate(bytes, this.settings.options).value;
  }

  read<Name extends SchemaName>(name: string, type: Name, bytes: Bytes): ValueOf<Name> | undefined {
    const message = check(type, krb[type] as Schema, bytes, this.settings.options);
    this.parts.push({ name, message });
    return message.value as ValueOf<Name> | undefined;
  }

  /** Decrypts, or notes why not. With `owner`, a failure of the key that a keytab has for it is an error. */
  async decrypt(
    name: string,
    data: krb.EncryptedData,
    usages: readonly number[],
    keys: Keys,
    owner?: krb.Principal,
  ) {
    let reason = `no key fits (${numberText(krb.encryptionTypes, data.etype)})`;
    try {
      const opened = await this.keys.open(data, usages, keys);
      if (opened) return opened;
      if (owner && this.keys.hasKeyFor(owner, data)) {
        const message = `the keytab's key for ${krb.formatPrincipal(owner)}, kvno ${data.kvno}, does not open it: the key is stale, or the data was changed`;
        this.findings.push({
          severity: "error",
          code: "kerberos-integrity-failed",
          path: name,
          offset: -1,
          message,
          spec: "RFC 4120 §3.2.3",
        });
        return undefined;
      }
    } catch (error) {
      if (!isKerberosError(error)) throw error;
      reason = error.message;
    }
    if (this.keys.given) this.notes.push(`${name} is not opened: ${reason}`);
    return undefined;
  }

  async open<Name extends SchemaName>(
    name: string,
    type: Name,
    data: krb.EncryptedData,
    usage: number,
    keys: Keys = this.keys.recent(),
  ) {
    const opened = await this.decrypt(name, data, [usage], keys);
    return opened && this.read(name, type, opened.bytes);
  }

  /** Gives the session key, from the ticket or from the reply that it came in. */
  async ticket(prefix: string, ticket: krb.Ticket): Promise<krb.EncryptionKey | undefined> {
    const server = { name: ticket.sname, realm: ticket.realm };
    const keys = this.keys.longTerm(server, ticket.encPart.etype);
    const opened = await this.decrypt(
      `${prefix}encPart`,
      ticket.encPart,
      [keyUsages.ticket],
      keys,
      server,
    );
    const part = opened && this.read(`${prefix}encPart`, "EncTicketPart", opened.bytes);
    if (opened && part) {
      const {
        parts = [],
        notes = [],
        findings = [],
      } = await explainPac(`${prefix}encPart.pac`, ticket.realm, part, opened.key, this.keys);
      this.parts.push(...parts);
      this.notes.push(...notes);
      this.findings.push(...findings);
    }
    const key = part?.key ?? this.keys.sessionKeyOf(ticket);
    this.keys.add(key, ticket);
    return key;
  }

  /** With `armor`, the request's keys also make the armor key of FAST. */
  async apReq(
    prefix: string,
    request: krb.ApReq,
    usage: number = keyUsages.apReqAuthenticator,
    armor = false,
  ): Promise<void> {
    const key = await this.ticket(`${prefix}ticket.`, request.ticket);
    const name = `${prefix}authenticator`;
    const { subkey, cksum } =
      (key && (await this.open(name, "Authenticator", request.authenticator, usage, [key]))) ?? {};
    this.keys.add(subkey);
    if (armor && key && subkey)
      this.keys.add(await this.keys.combine(subkey, key, ["subkeyarmor", "ticketarmor"]));
    if (cksum?.cksumtype !== krb.checksumTypes.gssapi) return;

    const result = krb.GssChecksum.validate(cksum.checksum, this.settings.options);
    const delegation = result.value?.delegation;
    const view = (value: krb.GssChecksum) => ({
      ...value,
      delegation: delegation && embeddedValue(krb.KrbCred, delegation, this.settings),
    });
    this.parts.push({
      name: `${name}.cksum`,
      message: plainMessage("GssChecksum", cksum.checksum, result, view),
    });
    if (delegation) await this.krbCred(`${name}.cksum.delegation.`, delegation);
  }

  async apRep(prefix: string, { encPart }: krb.ApRep): Promise<void> {
    this.keys.add(
      (await this.open(`${prefix}encPart`, "EncAPRepPart", encPart, keyUsages.apRepEncPart))
        ?.subkey,
    );
  }

  krbPriv(prefix: string, { encPart }: krb.KrbPriv) {
    return this.open(`${prefix}encPart`, "EncKrbPrivPart", encPart, keyUsages.krbPrivEncPart);
  }

  async krbCred(prefix: string, { tickets, encPart }: krb.KrbCred): Promise<void> {
    const name = `${prefix}encPart`;
    // RFC 6448: type 0 is no encryption.
    const part =
      encPart.etype === 0
        ? this.read(name, "EncKrbCredPart", encPart.cipher)
        : await this.open(name, "EncKrbCredPart", encPart, keyUsages.krbCredEncPart);
    for (const [index, ticket] of tickets.entries()) {
      this.keys.add(part?.ticketInfo[index]?.key, ticket);
      await this.ticket(`${prefix}tickets[${index}].`, ticket);
    }
  }

  async kdcReq({ padata, reqBody: { cname, realm } }: krb.KdcReq): Promise<void> {
    const fast = this.find(padata, "PA-FX-FAST", krb.PaFxFastRequest);
    const armored = fast?.kind === "armoredData" ? fast.value : undefined;
    const tgsReq = this.find(padata, "PA-TGS-REQ", krb.ApReq);
    if (tgsReq)
      await this.apReq("padata.tgsReq.", tgsReq, keyUsages.tgsReqAuthenticator, !!armored);
    const armor =
      armored?.armor && krb.ApReq.validate(armored.armor.armorValue, this.settings.options).value;
    if (armor) await this.apReq("padata.fxFast.armor.", armor, keyUsages.apReqAuthenticator, true);
    if (armored)
      await this.open("padata.fxFast", "KrbFastReq", armored.encFastReq, keyUsages.fastEnc);
    const timestamp = this.find(padata, "PA-ENC-TIMESTAMP", krb.PaEncTimestamp);
    if (timestamp && cname) {
      const keys = this.keys.longTerm({ name: cname, realm }, timestamp.etype);
      await this.open(
        "padata.encTimestamp",
        "PaEncTsEnc",
        timestamp,
        keyUsages.paEncTimestamp,
        keys,
      );
    }
  }

  /** Looks through what a KDC sent for FAST and for the client's salts. Gives FAST's strengthen key. */
  async kdcPaData(name: string, padata: readonly krb.PaData[] | undefined, client?: krb.Principal) {
    const fast = this.find(padata, "PA-FX-FAST", krb.PaFxFastReply);
    const response =
      fast?.kind === "armoredData"
        ? await this.open(
            `${name}.fxFast`,
            "KrbFastResponse",
            fast.value.encFastRep,
            keyUsages.fastRep,
          )
        : undefined;
    if (client)
      this.keys.addHints(
        client,
        this.find(response?.padata ?? padata, "PA-ETYPE-INFO2", krb.EtypeInfo2) ?? [],
      );
    return response?.strengthenKey;
  }

  async kdcRep({ msgType, padata, cname, crealm, ticket, encPart }: krb.KdcRep): Promise<void> {
    const client = { name: cname, realm: crealm };
    const strengthenKey = await this.kdcPaData("padata", padata, client);
    const isAs = msgType === krb.messageTypes.KRB_AS_REP;
    const ring = this.keys;
    async function* replyKeys() {
      for await (const key of isAs ? ring.longTerm(client, encPart.etype) : ring.recent()) {
        yield (
          (strengthenKey &&
            (await ring.combine(strengthenKey, key, ["strengthenkey", "replykey"]))) ??
          key
        );
      }
    }
    const usages = isAs
      ? [keyUsages.asRepEncPart]
      : [keyUsages.tgsRepEncPartSubkey, keyUsages.tgsRepEncPartSessionKey];
    const { bytes } = (await this.decrypt("encPart", encPart, usages, replyKeys())) ?? {};
    this.keys.add(
      bytes &&
        this.read("encPart", bytes[0] === 0x79 ? "EncASRepPart" : "EncTGSRepPart", bytes)?.key,
      ticket,
    );
    await this.ticket("ticket.", ticket);
  }

  async krbError({ eData, cname, crealm, realm }: krb.KrbError): Promise<void> {
    const offers = eData && krb.MethodData.validate(eData, this.settings.options).value;
    await this.kdcPaData("eData", offers, cname && { name: cname, realm: crealm ?? realm });
  }

  async token(token: krb.GssToken): Promise<void> {
    const inner = innerToken(token, this.settings);
    const { kind, value } = inner ?? token;
    const prefix = `${inner ? "inner." : ""}${kind}.`;
    if (kind === "apReq") await this.apReq(prefix, value);
    if (kind === "apRep") await this.apRep(prefix, value);
  }

  async kpasswd(message: krb.KpasswdMessage): Promise<void> {
    if (message.kind === "request") await this.apReq("apReq.", message.apReq);
    if (message.kind === "reply") await this.apRep("apRep.", message.apRep);
    const data =
      message.kind === "error"
        ? message.krbError.eData
        : (await this.krbPriv("krbPriv.", message.krbPriv))?.userData;
    if (!data) return;
    if (message.kind !== "request") {
      const { value } = krb.KpasswdResult.validate(data);
      if (value)
        this.notes.push(
          `result: ${numberText(krb.kpasswdResultCodes, value.code)} ${value.text}`.trim(),
        );
    } else if (message.version !== 1)
      this.read("krbPriv.encPart.userData", "ChangePasswdData", data);
  }

  async cache({ credentials }: krb.CredentialCache): Promise<void> {
    for (const [index, credential] of credentials.entries()) {
      const ticket = krb.Ticket.validate(credential.ticket, this.settings.options).value;
      if (!ticket) continue;
      this.keys.add(credential.key, ticket);
      await this.ticket(`credentials[${index}].ticket.`, ticket);
    }
  }
}

const STEPS: Readonly<Partial<Record<string, (walk: Walk, value: never) => Promise<unknown>>>> = {
  Ticket: (walk, value) => walk.ticket("", value),
  AsReq: (walk, value) => walk.kdcReq(value),
  TgsReq: (walk, value) => walk.kdcReq(value),
  AsRep: (walk, value) => walk.kdcRep(value),
  TgsRep: (walk, value) => walk.kdcRep(value),
  ApReq: (walk, value) => walk.apReq("", value),
  ApRep: (walk, value) => walk.apRep("", value),
  KrbPriv: (walk, value) => walk.krbPriv("", value),
  KrbCred: (walk, value) => walk.krbCred("", value),
  KrbError: (walk, value) => walk.krbError(value),
  GssToken: (walk, value) => walk.token(value),
  KpasswdMessage: (walk, value) => walk.kpasswd(value),
  CredentialCache: (walk, value) => walk.cache(value),
};

export class Explainer {
  readonly #settings: Settings;
  readonly #keys: KeyRing;

  constructor(settings: Settings, keytabs: readonly krb.Keytab[]) {
    this.#settings = settings;
    this.#keys = new KeyRing(settings, keytabs);
  }

  async explain(message: Message): Promise<Explanation> {
    let { type, value } = message;
    if (type === "KerberosMessage") {
      const { kind, value: inner } = value as krb.KerberosMessage;
      [type, value] = [kind[0].toUpperCase() + kind.slice(1), inner];
    }
    const walk = new Walk(this.#settings, this.#keys);
    await STEPS[type]?.(walk, value as never);
    return walk;
  }
}
