import { MINUTE } from "../basics/dates.ts";
import { type AdmitOptions, readPass, type ScanMethod } from "../door/rules.ts";
import {
  admitGuest,
  checkIn,
  type DoorGuest,
  type DoorView,
  MAX_SYNC_RECORDS,
  syncDoor,
  type Verdict,
  type WalkIn,
  walkInRecord,
} from "../routes/door/staff.ts";
import type { Args, Output, Route } from "../routes/route.ts";
import type { PassHolder } from "./offline-list.ts";
import { type Admission, type DeviceStorage, OfflineStore, type Unsent } from "./offline-store.ts";
import { invalidPass, verdictOn } from "./verdicts.ts";

/** How long a guest waits for the server before the door decides for itself. */
const SERVER_TIMEOUT_MS = 1500;
/** Long enough for a whole list on a weak signal. */
const SYNC_TIMEOUT_MS = MINUTE;
const TOO_SLOW = new Error("the sync took too long");

interface Failure {
  status?: number;
}

export interface Dependencies {
  /** Rejects with an error whose `status` is the server's, if it answered. */
  call<R extends Route>(route: R, args: Args<R>, signal: AbortSignal): Promise<Output<R>>;
  store: DeviceStorage;
  now(): number;
  newId(): string;
  onChange(state: DoorState): void;
}

export interface DoorState {
  /** `refused` means that the account is not a scanner, or that its host is suspended. */
  link: "connecting" | "online" | "offline" | "signed_out" | "refused";
  door?: DoorView;
  /** Records of this event that the server has not confirmed, and those of any event. */
  unsent: number;
  allUnsent: number;
  /** False while the device refuses to store them, so that a reload would lose them. */
  durable: boolean;
}

export type Outcome = Verdict & { scanId: string; offline: boolean };

interface Attempt extends AdmitOptions {
  method: ScanMethod;
  /** Who the offline list says this is. */
  holder: PassHolder | undefined;
  ask(scanId: string, signal: AbortSignal): Promise<Verdict>;
}

/** The scanner's logic: it asks the server about each scan, and decides offline when it cannot. */
export class ScannerClient {
  readonly #deps: Dependencies;
  readonly #store: OfflineStore;
  #link: DoorState["link"] = "connecting";
  #lastDecision: Promise<unknown> = Promise.resolve();
  #syncing: Promise<void> | undefined;
  #stopSync = new AbortController();
  /** The guest being scanned now, and all who were scanned since the running sync began. */
  #scanningId: string | undefined;
  #seenSinceSync = new Set<string | undefined>();

  constructor(deps: Dependencies) {
    this.#deps = deps;
    this.#store = new OfflineStore(deps.store);
  }

  async open(): Promise<void> {
    // A device that stores nothing still works, and says so once its first write fails.
    await this.#store.load().catch(() => {});
    this.#closeIfOver();
    await this.#save();
  }

  guests(): DoorGuest[] {
    const changed = new Set(this.#store.unsent.map(({ guestId }) => guestId));
    return this.#store.list.guests.map(
      (guest) => (changed.has(guest.id) && this.guest(guest.id)) || guest,
    );
  }

  guest(id: string): DoorGuest | undefined {
    return this.#store.guest(id);
  }

  /** This device's admissions, latest first. */
  admissions(): Admission[] {
    return [...this.#store.admissions.values()].sort((a, b) => (a.at < b.at ? 1 : -1));
  }

  /** Like `admit`, it gives null when the door turns out to be signed out. */
  scan(text: string, seats?: number): Promise<Outcome | null> {
    const pass = readPass(text) ?? "";
    return this.#enqueue(() => ({
      method: "pass",
      seats,
      holder: this.#store.list.holderOf(pass),
      ask: (scanId, signal) => this.#deps.call(checkIn, { pass, scanId, seats }, signal),
    }));
  }

  admit(guestId: string, asked: AdmitOptions = {}): Promise<Outcome | null> {
    return this.#enqueue(() => ({
      ...asked,
      method: "search",
      holder: { group: "", id: guestId },
      ask: (scanId, signal) => this.#deps.call(admitGuest, { ...asked, guestId, scanId }, signal),
    }));
  }

  /** Takes back an admission made here, except for `keep` of its seats. */
  async undo(scanId: string, keep = 0): Promise<void> {
    const admission = this.#store.admissions.get(scanId);
    const eventId = this.#store.doorInfo?.door.eventId;
    if (!admission || !eventId || keep >= admission.seats) return;
    const record = { kind: "undo", eventId, scanId, keep } as const;
    this.#store.queue({ record, guestId: admission.guestId, change: keep - admission.seats });
    this.#store.saveAdmission({ ...admission, seats: keep });
    await this.#save();
  }

  /** This device's walk-ins, latest first. */
  walkIns(): WalkIn[] {
    return [...this.#store.walkIns.values()].sort((a, b) => (a.at < b.at ? 1 : -1));
  }

  /** False when the host does not allow it, or there is no name. The server has nothing to decide, so it is not asked. */
  async admitWalkIn(name: string, seats: number): Promise<boolean> {
    this.#closeIfOver();
    const door = this.#store.doorInfo?.door;
    if (!door?.walkIns || door.closure) return false;
    const scanId = this.#deps.newId();
    const at = new Date(this.now()).toISOString();
    const given = { kind: "walk_in", eventId: door.eventId, scanId, name, seats, at };
    // A record that the server refused would hold up every one behind it.
    const { data: record } = walkInRecord.safeParse(given);
    if (!record) return false;
    this.#store.queue({ record, guestId: null, change: seats });
    this.#store.saveWalkIn(record);
    await this.#save();
    return true;
  }

  async undoWalkIn(scanId: string): Promise<void> {
    const walkIn = this.#store.walkIns.get(scanId);
    if (!walkIn) return;
    const record = { kind: "undo", eventId: walkIn.eventId, scanId, keep: 0 } as const;
    this.#store.queue({ record, guestId: null, change: -walkIn.seats });
    this.#store.forgetWalkIn(scanId);
    await this.#save();
  }

  /** Sends the unsent records and refreshes the list. It never rejects. */
  sync(): Promise<void> {
    this.#syncing ??= this.#syncAll().finally(() => {
      this.#syncing = undefined;
    });
    return this.#syncing;
  }

  /** Aborts the running sync and starts another, after a change of network or sign-in. */
  async resync(): Promise<void> {
    this.#stopSync.abort();
    await this.#syncing;
    if (!this.#store.doorInfo) this.#link = "connecting";
    await this.sync();
  }

  /** Wipes the device, unsent records included. */
  async signOut(): Promise<void> {
    this.#store.confirm(this.#store.unsent);
    this.#disconnect("signed_out");
    await this.#save();
  }

  #enqueue(attempt: () => Attempt): Promise<Outcome | null> {
    const outcome = this.#lastDecision.then(() => this.#decide(attempt()));
    this.#lastDecision = outcome.catch(() => {});
    return outcome;
  }

  async #decide(attempt: Attempt): Promise<Outcome | null> {
    this.#closeIfOver();
    const door = this.#store.doorInfo?.door;
    if (!door) return null;
    const scanId = this.#deps.newId();
    const at = new Date(this.now()).toISOString();
    // Decided before asking: a list that arrives meanwhile may already count this very scan.
    const offlineVerdict = this.#decideOffline(door, attempt, at);
    const serverVerdict = await this.#askServer(attempt, scanId);
    const { guest, result, reason, seats } = serverVerdict ?? offlineVerdict;
    const stillOpen = this.#store.doorInfo?.door.id === door.id;
    if (stillOpen) {
      if (serverVerdict) this.#store.updateGuest(guest);
      else {
        const { method, override = false, note = "" } = attempt;
        const outcome = { result, reason, seats, method, override, note, at };
        const guestId = guest?.id ?? null;
        const record = {
          kind: "scan",
          eventId: door.eventId,
          scanId,
          guestId,
          ...outcome,
        } as const;
        this.#store.queue({ record, guestId, change: seats });
      }
      if (guest) this.#store.saveAdmission({ scanId, guestId: guest.id, seats, at });
    }
    this.#seenSinceSync.add(guest?.id);
    this.#scanningId = undefined;
    // Save before showing the verdict, so that a reload cannot forget an admission.
    await this.#save();
    return stillOpen
      ? { ...(serverVerdict ?? offlineVerdict), scanId, offline: !serverVerdict }
      : null;
  }

  #decideOffline(door: DoorView, attempt: Attempt, at: string): Verdict {
    const { holder } = attempt;
    if (door.closure) return invalidPass(door.closure);
    if (holder && !holder.id) return invalidPass("wrong_door", holder.group, holder.directions);
    const guest = holder?.id && this.guest(holder.id);
    return guest ? verdictOn(guest, attempt, { at, door: door.name }) : invalidPass("unknown");
  }

  async #askServer({ holder, ask }: Attempt, scanId: string): Promise<Verdict | undefined> {
    // With unsent records for this guest, the server's verdict could be wrong.
    const hasUnsent = this.#store.unsent.some(({ guestId }) => guestId === holder?.id);
    if (this.#link === "offline" || hasUnsent) return undefined;
    this.#scanningId = holder?.id;
    return ask(scanId, AbortSignal.timeout(SERVER_TIMEOUT_MS)).catch((error: Failure) => {
      if (error.status === 404) return invalidPass("unknown");
      this.#handleFailure(error);
      return undefined;
    });
  }

  async #syncAll(): Promise<void> {
    this.#stopSync = new AbortController();
    const stop = this.#stopSync;
    const limit = setTimeout(() => stop.abort(TOO_SLOW), SYNC_TIMEOUT_MS);
    this.#closeIfOver();
    try {
      do await this.#syncBatch(stop.signal);
      while (this.#unsentOfEvent().length > 0);
    } catch (error) {
      if (!stop.signal.aborted || stop.signal.reason === TOO_SLOW)
        this.#handleFailure(error as Failure);
    }
    clearTimeout(limit);
    await this.#save();
  }

  async #syncBatch(stopped: AbortSignal): Promise<void> {
    const store = this.#store;
    const batch = this.#unsentOfEvent().slice(0, MAX_SYNC_RECORDS);
    this.#seenSinceSync.clear();
    const { door, now, parts } = await this.#deps.call(
      syncDoor,
      { records: batch.map(({ record }) => record), digests: store.list.digests },
      stopped,
    );
    stopped.throwIfAborted();

    store.confirm(batch.filter(({ record }) => record.eventId === door.eventId));
    if (door.closure || door.id !== store.doorInfo?.door.id) store.wipe();
    // For these guests the answer may be older than what the door knows, or count a scan twice.
    const newer = [...this.#seenSinceSync, this.#scanningId, ...store.unsent.map((u) => u.guestId)];
    const kept = newer.map((id) => (id ? store.list.guest(id) : undefined));
    store.replaceParts(parts);
    for (const guest of kept) store.updateGuest(guest);
    store.setDoorInfo({ door, skew: Date.parse(now) - this.#deps.now() });
    this.#link = "online";
  }

  #handleFailure({ status }: Failure): void {
    if (status === 401 || status === 403)
      this.#disconnect(status === 401 ? "signed_out" : "refused");
    else if (this.#link === "online" || this.#link === "connecting") this.#link = "offline";
  }

  #disconnect(link: DoorState["link"]): void {
    this.#stopSync.abort();
    this.#store.wipe();
    this.#link = link;
  }

  #closeIfOver(): void {
    const doorInfo = this.#store.doorInfo;
    const closesAt = doorInfo && !doorInfo.door.closure && doorInfo.door.closesAt;
    if (!closesAt || Date.parse(closesAt) > this.now()) return;
    this.#store.wipe();
    this.#store.setDoorInfo({ ...doorInfo, door: { ...doorInfo.door, closure: "event_over" } });
  }

  /** The server's time, as far as this device knows it. */
  now(): number {
    return this.#deps.now() + (this.#store.doorInfo?.skew ?? 0);
  }

  #unsentOfEvent(): Unsent[] {
    const eventId = this.#store.doorInfo?.door.eventId;
    return this.#store.unsent.filter(({ record }) => record.eventId === eventId);
  }

  async #save(): Promise<void> {
    const durable = await this.#store.save().then(
      () => true,
      () => false,
    );
    this.#deps.onChange({
      link: this.#link,
      door: this.#store.doorInfo?.door,
      unsent: this.#unsentOfEvent().length,
      allUnsent: this.#store.unsent.length,
      durable,
    });
  }
}
