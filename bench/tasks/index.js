// A task has inputs and contestants, ours first. `facts` lists what a result says; a peer's list must
// equal ours as far as it goes.
import { decodeCrl, decodeRoots, encodeRoots, iterateCrl, readRoots } from "./certificates.js";
import { decodeKerberos, decodeLdap, decodeSignedData, decodeSnmp } from "./messages.js";

export const tasks = {
  decodeRoots,
  readRoots,
  encodeRoots,
  decodeCrl,
  iterateCrl,
  decodeSignedData,
  decodeLdap,
  decodeSnmp,
  decodeKerberos,
};
