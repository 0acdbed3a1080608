import { execFileSync } from "node:child_process";

/** The fields that are kept of each protocol's messages, as tshark names them. */
const FIELDS = {
  kerberos: ["msg_type", "nonce", "error_code", "crealm", "SNameString"],
  kpasswd: ["version", "ap_req_len"],
  ldap: ["messageID", "protocolOp", "resultCode", "objectName", "baseObject", "controlType"],
  snmp: [
    "version",
    "msgVersion",
    "msgID",
    "community",
    "data",
    "request_id",
    "error_status",
    "name",
  ],
};

/** Every value of a field in a part of tshark's tree, in order. */
function collect(tree, field, found = []) {
  if (typeof tree !== "object") return found;
  for (const [key, value] of Object.entries(tree)) {
    if (key === field) found.push(...[value].flat());
    else collect(value, field, found);
  }
  return found;
}

/** Each message that tshark finds in a capture: its frame, its protocol and some of its fields. */
export function readWithTshark(path) {
  const json = execFileSync("tshark", ["-n", "-r", path, "-T", "json", "--no-duplicate-keys"], {
    maxBuffer: 2 ** 28,
    stdio: ["ignore", "pipe", "ignore"],
  });
  return JSON.parse(json).flatMap(({ _source: { layers } }) =>
    Object.entries(FIELDS).flatMap(([protocol, names]) =>
      [layers[protocol] ?? []].flat().map((tree) => ({
        frame: Number(layers.frame["frame.number"]),
        protocol,
        ...Object.fromEntries(
          names
            .map((name) => [name, collect(tree, `${protocol}.${name}`).join(" ")])
            .filter(([, value]) => value !== ""),
        ),
      })),
    ),
  );
}
