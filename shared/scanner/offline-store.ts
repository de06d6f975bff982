import type { DoorGuest, DoorRecord, DoorView, ListPart, WalkIn } from "../routes/door/staff.ts";
import { OfflineList } from "./offline-list.ts";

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
  record: DoorRecord;
  guestId: string | null;
  change: number;
}

export interface DoorInfo {
  door: DoorView;
  /** The server's clock minus this device's. */
  skew: number;
}

/** These shapes and their keys are stored on scanners' phones, and must not change. */
export type StoredItem =
  | { posting: DoorInfo }
  | { part: ListPart }
  | { admission: Admission }
  | { walkIn: WalkIn }
  | Unsent;

/** Durable storage. Writes apply in order, each wholly or not at all; `undefined` deletes a key. */
export interface DeviceStorage {
  read(): Promise<StoredItem[]>;
  write(changes: Map<string, StoredItem | undefined>): Promise<void>;
}

const unsentKey = ({ record }: Unsent): string =>
  record.kind === "undo" ? `undo ${record.scanId} ${record.keep}` : `scan ${record.scanId}`;

/** All that a scanner knows. It changes in memory at once, and `save` makes the changes durable. */
export class OfflineStore {
  doorInfo: DoorInfo | undefined;
  list = new OfflineList();
  unsent: Unsent[] = [];
  readonly admissions = new Map<string, Admission>();
  /** Those whom this device let in with no invitation, and who have not been taken back. */
  readonly walkIns = new Map<string, WalkIn>();
  readonly #storage: DeviceStorage;
  #changes = new Map<string, StoredItem | undefined>();

  constructor(storage: DeviceStorage) {
    this.#storage = storage;
  }

  async load(): Promise<void> {
    for (const item of await this.#storage.read()) {
      if ("posting" in item) this.doorInfo = item.posting;
      else if ("part" in item) this.list.replace([item.part]);
      else if ("admission" in item) this.admissions.set(item.admission.scanId, item.admission);
      else if ("walkIn" in item) this.walkIns.set(item.walkIn.scanId, item.walkIn);
      else this.unsent.push(item);
    }
    this.unsent.sort((a, b) => a.order - b.order);
  }

  /** What could not be written is tried again with the next save. */
  async save(): Promise<void> {
    const changes = this.#changes;
    this.#changes = new Map();
    try {
      if (changes.size > 0) await this.#storage.write(changes);
    } catch (error) {
      this.#changes = new Map([...changes, ...this.#changes]);
      throw error;
    }
  }

  /** A guest as this door knows them: the server's copy, plus the unsent records. */
  guest(id: string, unsent = this.unsent): DoorGuest | undefined {
    const listed = this.list.guest(id);
    if (!listed) return undefined;
    const guest = { ...listed };
    for (const { guestId, change, record } of unsent) {
      if (guestId !== id) continue;
      guest.arrivedSeats = Math.max(0, guest.arrivedSeats + change);
      if (record.kind === "scan" && change > 0) {
        guest.lastEntry = { at: record.at, door: this.doorInfo?.door.name ?? "" };
      }
    }
    return guest;
  }

  setDoorInfo(posting: DoorInfo): void {
    this.doorInfo = posting;
    this.#changes.set("posting", { posting });
  }

  replaceParts(parts: ListPart[]): void {
    this.list.replace(parts);
    for (const part of parts) this.#changes.set(`part ${part.index}`, { part });
  }

  updateGuest(guest: DoorGuest | null | undefined): void {
    const part = guest && this.list.updateGuest(guest);
    if (part) this.#changes.set(`part ${part.index}`, { part });
  }

  saveAdmission(admission: Admission): void {
    const anyoneIn = admission.seats > 0;
    if (anyoneIn) this.admissions.set(admission.scanId, admission);
    else this.admissions.delete(admission.scanId);
    this.#changes.set(`admission ${admission.scanId}`, anyoneIn ? { admission } : undefined);
  }

  saveWalkIn(walkIn: WalkIn): void {
    this.walkIns.set(walkIn.scanId, walkIn);
    this.#changes.set(`walk-in ${walkIn.scanId}`, { walkIn });
  }

  forgetWalkIn(scanId: string): void {
    this.walkIns.delete(scanId);
    this.#changes.set(`walk-in ${scanId}`, undefined);
  }

  queue(entry: Omit<Unsent, "order">): void {
    const unsent = { ...entry, order: (this.unsent.at(-1)?.order ?? 0) + 1 };
    this.unsent = [...this.unsent, unsent];
    this.#changes.set(unsentKey(unsent), unsent);
  }

  /** The server has these now, so their changes move into the list. */
  confirm(sent: Unsent[]): void {
    for (const id of new Set(sent.flatMap(({ guestId }) => guestId ?? []))) {
      this.updateGuest(this.guest(id, sent));
    }
    this.unsent = this.unsent.filter((entry) => !sent.includes(entry));
    for (const entry of sent) this.#changes.set(unsentKey(entry), undefined);
  }

  /** Forgets the guests and the door. Unsent records stay: the only names in them are walk-ins'. */
  wipe(): void {
    for (const index of this.list.digests.keys()) this.#changes.set(`part ${index}`, undefined);
    for (const admission of this.admissions.values())
      this.saveAdmission({ ...admission, seats: 0 });
    for (const scanId of this.walkIns.keys()) this.forgetWalkIn(scanId);
    this.#changes.set("posting", undefined);
    this.list = new OfflineList();
    this.doorInfo = undefined;
  }
}
