import type { DoorGuest, DoorView, ListPart, OfflineScan, Undo } from "../routes/checkin.ts";
import { HeldList } from "./held-list.ts";

/** A scan that let people in at this door, which is what an undo refers to. It holds no name. */
export interface Admission {
  scanId: string;
  guestId: string;
  seats: number;
  at: string;
}

/** What the server has not confirmed, with the change it makes to a guest's arrived seats. */
export interface Unsent {
  order: number;
  record: OfflineScan | Undo;
  guestId: string | null;
  change: number;
}

export interface Posting {
  door: DoorView;
  /** The server's clock minus this device's. */
  skew: number;
}

export type Page = { posting: Posting } | { part: ListPart } | { admission: Admission } | Unsent;

/** Durable storage. Writes apply in order, each wholly or not at all; `undefined` deletes a key. */
export interface DoorStore {
  read(): Promise<Page[]>;
  write(changes: Map<string, Page | undefined>): Promise<void>;
}

const unsentKey = ({ record }: Unsent): string =>
  record.kind === "undo" ? `undo ${record.scanId} ${record.keep}` : `scan ${record.scanId}`;

/** All that a scanner knows. It changes in memory at once, and `save` makes the changes durable. */
export class DoorBook {
  posting: Posting | undefined;
  list = new HeldList();
  unsent: Unsent[] = [];
  readonly admissions = new Map<string, Admission>();
  readonly #store: DoorStore;
  #changes = new Map<string, Page | undefined>();

  constructor(store: DoorStore) {
    this.#store = store;
  }

  async load(): Promise<void> {
    for (const page of await this.#store.read()) {
      if ("posting" in page) this.posting = page.posting;
      else if ("part" in page) this.list.replace([page.part]);
      else if ("admission" in page) this.admissions.set(page.admission.scanId, page.admission);
      else this.unsent.push(page);
    }
    this.unsent.sort((a, b) => a.order - b.order);
  }

  /** What could not be written is tried again with the next save. */
  async save(): Promise<void> {
    const changes = this.#changes;
    this.#changes = new Map();
    try {
      if (changes.size > 0) await this.#store.write(changes);
    } catch (error) {
      this.#changes = new Map([...changes, ...this.#changes]);
      throw error;
    }
  }

  /** A guest as this door knows them: the server's word, and what it has done itself since. */
  guest(id: string, unsent = this.unsent): DoorGuest | undefined {
    const held = this.list.guest(id);
    if (!held) return undefined;
    const guest = { ...held };
    for (const { guestId, change, record } of unsent) {
      if (guestId !== id) continue;
      guest.arrivedSeats = Math.max(0, guest.arrivedSeats + change);
      if (record.kind === "scan" && change > 0) {
        guest.lastEntry = { at: record.at, door: this.posting?.door.name ?? "" };
      }
    }
    return guest;
  }

  post(posting: Posting): void {
    this.posting = posting;
    this.#changes.set("posting", { posting });
  }

  replaceParts(parts: ListPart[]): void {
    this.list.replace(parts);
    for (const part of parts) this.#changes.set(`part ${part.index}`, { part });
  }

  amend(guest: DoorGuest | null | undefined): void {
    const part = guest && this.list.amend(guest);
    if (part) this.#changes.set(`part ${part.index}`, { part });
  }

  noteAdmission(admission: Admission): void {
    const stands = admission.seats > 0;
    if (stands) this.admissions.set(admission.scanId, admission);
    else this.admissions.delete(admission.scanId);
    this.#changes.set(`admission ${admission.scanId}`, stands ? { admission } : undefined);
  }

  queue(entry: Omit<Unsent, "order">): void {
    const unsent = { ...entry, order: (this.unsent.at(-1)?.order ?? 0) + 1 };
    this.unsent = [...this.unsent, unsent];
    this.#changes.set(unsentKey(unsent), unsent);
  }

  /** The server has these now, so their changes move into the list. */
  confirm(sent: Unsent[]): void {
    for (const id of new Set(sent.flatMap(({ guestId }) => guestId ?? []))) {
      this.amend(this.guest(id, sent));
    }
    this.unsent = this.unsent.filter((entry) => !sent.includes(entry));
    for (const entry of sent) this.#changes.set(unsentKey(entry), undefined);
  }

  /** Forgets the guests and the door. What is unsent stays: it names nobody. */
  wipe(): void {
    for (const index of this.list.digests.keys()) this.#changes.set(`part ${index}`, undefined);
    for (const admission of this.admissions.values())
      this.noteAdmission({ ...admission, seats: 0 });
    this.#changes.set("posting", undefined);
    this.list = new HeldList();
    this.posting = undefined;
  }
}
