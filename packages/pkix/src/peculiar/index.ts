export {
  fromPeculiarExtension,
  fromPeculiarName,
  toPeculiarExtension,
  toPeculiarName,
} from "./parts.js";
export {
  fromPeculiarCertificate,
  fromPeculiarCrl,
  toPeculiarCertificate,
  toPeculiarCrl,
} from "./signed.js";
