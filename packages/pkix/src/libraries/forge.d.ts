declare module "node-forge/lib/util.js" {
  const util: { createBuffer(bytes: string): object };
  export default util;
}

declare module "node-forge/lib/rc2.js" {
  const rc2: {
    createDecryptionCipher(
      key: string,
      effectiveBits: number,
    ): {
      start(iv: string): void;
      update(input: object): void;
      finish(unpad: () => boolean): boolean;
      output: { getBytes(): string };
    };
  };
  export default rc2;
}
