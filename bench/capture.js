// `rfcwire validate` beside tshark, on a large capture of Kerberos, LDAP and SNMP.
import { deepStrictEqual } from "node:assert";
import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { LDAPMessage, ldapMessage, searchRequest } from "rfcwire/ldap";
import { kerberosMessages, ldapEntries, snmpResponses } from "./data.js";
import {
  BIN,
  duration,
  executeWithPeak,
  figure,
  heading,
  interleave,
  row,
  withScratch,
} from "./measure.js";

const [SYN, ACK, FIN] = [2, 16, 1];

/** One pcap record: Ethernet, IPv4, and UDP or else TCP. Hosts are numbers within 192.0.2.0/24. */
function record(second, from, to, payload, tcp) {
  const transport = tcp ? 20 : 8;
  const bytes = Buffer.alloc(16 + 34 + transport + payload.length);
  bytes.writeUInt32LE(second, 0);
  for (const at of [8, 12]) bytes.writeUInt32LE(bytes.length - 16, at);
  bytes.set(
    [
      8,
      0,
      0x45,
      0,
      0,
      0,
      0,
      0,
      0x40,
      0,
      64,
      tcp ? 6 : 17,
      0,
      0,
      192,
      0,
      2,
      from.host,
      192,
      0,
      2,
      to.host,
    ],
    28,
  );
  bytes.writeUInt16BE(bytes.length - 30, 32);
  bytes.writeUInt16BE(from.port, 50);
  bytes.writeUInt16BE(to.port, 52);
  if (tcp) {
    bytes.writeUInt32BE(from.sent, 54);
    bytes.writeUInt32BE(tcp & ACK ? to.sent : 0, 58);
    bytes.set([0x50, tcp, 0xff, 0xff], 62);
    from.sent += payload.length + (tcp & (SYN | FIN) ? 1 : 0);
  } else bytes.writeUInt16BE(8 + payload.length, 54);
  bytes.set(payload, 50 + transport);
  return bytes;
}

/** Writes a capture in which each protocol has about a third of the bytes. Gives the counts. */
function writeCapture(path, size) {
  const [kerberos, entries, responses] = [
    kerberosMessages(),
    ldapEntries(2000),
    snmpResponses(2000),
  ];
  const search = LDAPMessage.encode(
    ldapMessage(2, searchRequest({ base: "dc=example,dc=test", filter: "(uid=*)" })),
  );
  const counts = { kerberos: 0, ldap: 0, snmp: 0 };
  const next = (name, list) => list[counts[name]++ % list.length];
  const file = openSync(path, "w");
  let written = writeSync(
    file,
    Buffer.from("d4c3b2a1020004000000000000000000ffff000001000000", "hex"),
  );
  for (let turn = 0; written < size; turn++) {
    const client = { host: 10 + (turn % 200), port: 20000 + (turn % 30000), sent: 1000 };
    const server = (port) => ({ host: 1, port, sent: 5000 });
    const directory = server(389);
    const records = [];
    const send = (...args) => records.push(record(turn, ...args));
    send(client, directory, [], SYN);
    send(directory, client, [], SYN | ACK);
    send(client, directory, search, ACK);
    counts.ldap++;
    const stream = Buffer.concat(Array.from({ length: 40 }, () => next("ldap", entries)));
    for (let at = 0; at < stream.length; at += 1460)
      send(directory, client, stream.subarray(at, at + 1460), ACK);
    send(client, directory, [], FIN | ACK);
    send(directory, client, [], FIN | ACK);
    for (let i = 0; i < 55; i++) send(server(161), client, next("snmp", responses));
    for (let i = 0; i < 45; i++) send(client, server(88), next("kerberos", kerberos));
    written += writeSync(file, Buffer.concat(records));
  }
  closeSync(file);
  return counts;
}

const FIELDS = { kerberos: "kerberos.pvno", ldap: "ldap.messageID", snmp: "snmp.version" };

function tshark(path) {
  const fields = Object.values(FIELDS).flatMap((field) => ["-e", field]);
  return executeWithPeak("tshark", ["-n", "-r", path, "-T", "fields", ...fields]);
}

/** An AP-REQ inside a TGS-REQ has a pvno too, so Kerberos counts by frame. */
function countsOf({ stdout }) {
  const counts = { kerberos: 0, ldap: 0, snmp: 0 };
  for (const line of stdout.split("\n")) {
    const [kerberos, ldap, snmp] = line.split("\t");
    if (kerberos) counts.kerberos++;
    if (ldap) counts.ldap += ldap.split(",").length;
    if (snmp) counts.snmp++;
  }
  return counts;
}

const validate = (path, ...flags) =>
  executeWithPeak(process.execPath, [BIN, "validate", ...flags, path]);

function checkAgreement(path, counts) {
  const ours = { kerberos: 0, ldap: 0, snmp: 0 };
  for (const line of validate(path, "--json").stdout.trim().split("\n"))
    ours[JSON.parse(line).protocol]++;
  deepStrictEqual(ours, counts);
  deepStrictEqual(countsOf(tshark(path)), counts);
}

export async function capture({ rounds }) {
  await withScratch((folder) => {
    const path = join(folder, "large.pcap");
    heading(
      "Validate a capture",
      "Time",
      "Peak memory",
      "tshark's time",
      "tshark's memory",
      "Ratio",
    );
    for (const megabytes of [20, 200]) {
      checkAgreement(path, writeCapture(path, megabytes * 1e6));
      const peaks = new Map();
      const [ours, theirs] = interleave([validate, tshark], Math.min(rounds, 3), (run) => {
        const { millis, peak } = run(path);
        peaks.set(run, Math.max(peak, peaks.get(run) ?? 0));
        return millis * 1000;
      });
      const peak = (run) => `${figure(peaks.get(run))} MiB`;
      row(
        `${megabytes} MB`,
        duration(ours.time),
        peak(validate),
        duration(theirs.time),
        peak(tshark),
        `${figure(theirs.ratio)}×`,
      );
    }
  });
}
