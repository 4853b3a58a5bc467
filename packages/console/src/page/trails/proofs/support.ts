export type Lack = "noCrypto" | "noEd25519";

/** The curve's base point, which is a valid public key. */
const SOME_KEY = Uint8Array.from({ length: 32 }, (_, at) => (at === 0 ? 0x58 : 0x66));

/** What keeps this browser from checking proofs, if anything. Web Crypto is withheld from plain HTTP, but for localhost. */
export async function browserLack(): Promise<Lack | undefined> {
  if (!globalThis.crypto?.subtle) return "noCrypto";
  try {
    await crypto.subtle.importKey("raw", SOME_KEY, "Ed25519", false, ["verify"]);
    return undefined;
  } catch {
    return "noEd25519";
  }
}
