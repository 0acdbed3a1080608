// SNMPv3 messages that Net-SNMP sealed, one for each pair of protocols.
import { openMessage } from "@rfcwire/snmp/usm";
import { userFor } from "../../../packages/snmp/test/support/users.js";
import { attempt, ensure, same } from "../oracles.js";
import { fixture } from "../seeds.js";

export const targets = await Promise.all(
  JSON.parse(fixture("snmp", "usm-traps.json")).map(async (account) => {
    const user = await userFor(account);
    const seed = Buffer.from(account.message, "hex");
    return {
      name: `${account.name} with ${account.auth} and ${account.priv ?? "no privacy"}`,
      format: "ber",
      seeds: [seed],
      async check(bytes, { mode }) {
        const opened = await attempt(() => openMessage(bytes, user, { mode }));
        ensure(!opened || same(bytes, seed), "no altered message is authentic");
        return opened;
      },
    };
  }),
);
