import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { PASS_HASH_LENGTH } from "../door/rules.ts";
import { type DoorGuest, LIST_PARTS, type ListPart } from "../routes/door/staff.ts";

/** Equals no digest of the server's, so the part is fetched again. */
const STALE = "stale";

export type PassHolder = Omit<ListPart["elsewhere"][number], "passHash"> & { id?: string };

/** A scanner's copy of its event's list, indexed by pass and by guest. */
export class OfflineList {
  readonly #parts = new Map<number, ListPart>();
  readonly #byHash = new Map<string, PassHolder>();
  readonly #byId = new Map<string, { guest: ListPart["guests"][number]; part: ListPart }>();

  get digests(): string[] {
    return Array.from({ length: LIST_PARTS }, (_, index) => this.#parts.get(index)?.digest ?? "");
  }

  get guests(): DoorGuest[] {
    return Array.from(this.#byId.values(), ({ guest }) => guest);
  }

  guest(id: string): DoorGuest | undefined {
    return this.#byId.get(id)?.guest;
  }

  /** Whose pass this is. A guest of another door has a group but no id. */
  holderOf(pass: string): PassHolder | undefined {
    // Web Crypto is missing on plain HTTP, where a handheld scanner must still work.
    return this.#byHash.get(bytesToHex(sha256(utf8ToBytes(pass))).slice(0, PASS_HASH_LENGTH));
  }

  /** Updates a listed guest, and gives the part that must be saved. */
  updateGuest(guest: DoorGuest): ListPart | undefined {
    const entry = this.#byId.get(guest.id);
    if (!entry) return undefined;
    Object.assign(entry.guest, guest, { passHash: entry.guest.passHash });
    entry.part.digest = STALE;
    return entry.part;
  }

  replace(parts: ListPart[]): void {
    for (const old of parts.flatMap(({ index }) => this.#parts.get(index) ?? [])) {
      for (const { passHash } of [...old.guests, ...old.elsewhere]) this.#byHash.delete(passHash);
      for (const { id } of old.guests) this.#byId.delete(id);
    }
    for (const part of parts) {
      this.#parts.set(part.index, part);
      for (const entry of [...part.guests, ...part.elsewhere])
        this.#byHash.set(entry.passHash, entry);
      for (const guest of part.guests) this.#byId.set(guest.id, { guest, part });
    }
  }
}
