import { MINUTE } from "../dates.ts";
import {
  admitGuest,
  checkIn,
  type DoorGuest,
  type DoorView,
  MAX_SYNC_RECORDS,
  syncDoor,
  type Verdict,
} from "../routes/checkin.ts";
import type { Args, Output, Route } from "../routes/route.ts";
import { type Admission, DoorBook, type DoorStore, type Unsent } from "./door-book.ts";
import { readPass, type ScanMethod } from "./rules.ts";
import { invalidPass, verdictOn } from "./verdicts.ts";

/** How long a guest waits for the server before the door decides for itself. */
const PATIENCE_MS = 1500;
/** Long enough for a whole list on a weak signal. */
const SYNC_LIMIT_MS = MINUTE;
const TOO_SLOW = new Error("the sync took too long");

interface Failure {
  status?: number;
}

export interface Surroundings {
  /** Rejects with an error whose `status` is the server's, if it answered. */
  call<R extends Route>(route: R, args: Args<R>, signal: AbortSignal): Promise<Output<R>>;
  store: DoorStore;
  now(): number;
  newId(): string;
  onChange(state: DoorState): void;
}

export interface DoorState {
  /** `refused` is a sign-in that is no door's, or the door of a suspended host. */
  link: "connecting" | "online" | "offline" | "signed_out" | "refused";
  door?: DoorView;
  /** Records of this event that the server has not confirmed, and those of any event. */
  unsent: number;
  allUnsent: number;
  /** False while the device refuses to store them, so that a reload would lose them. */
  durable: boolean;
}

export interface Asked {
  seats?: number;
  override?: boolean;
  note?: string;
}

export type Outcome = Verdict & { scanId: string; offline: boolean };

interface Attempt extends Asked {
  method: ScanMethod;
  /** Who the held list says this is. */
  holder: { group: string; id?: string } | undefined;
  ask(scanId: string, signal: AbortSignal): Promise<Verdict>;
}

/** A scanner's mind: it asks the server while the server answers, and decides alone when not. */
export class DoorKeeper {
  readonly #with: Surroundings;
  readonly #book: DoorBook;
  #link: DoorState["link"] = "connecting";
  #turn: Promise<unknown> = Promise.resolve();
  #syncing: Promise<void> | undefined;
  #stopSync = new AbortController();
  /** The guest at the door now, and all who were there since the running sync left. */
  #atDoor: string | undefined;
  #seenSinceSync = new Set<string | undefined>();

  constructor(surroundings: Surroundings) {
    this.#with = surroundings;
    this.#book = new DoorBook(surroundings.store);
  }

  async open(): Promise<void> {
    // A device that stores nothing still works, and says so once its first write fails.
    await this.#book.load().catch(() => {});
    this.#closeIfOver();
    await this.#save();
  }

  guests(): DoorGuest[] {
    const changed = new Set(this.#book.unsent.map(({ guestId }) => guestId));
    return this.#book.list.guests.map(
      (guest) => (changed.has(guest.id) && this.guest(guest.id)) || guest,
    );
  }

  guest(id: string): DoorGuest | undefined {
    return this.#book.guest(id);
  }

  /** This device's admissions, latest first. */
  admissions(): Admission[] {
    return [...this.#book.admissions.values()].sort((a, b) => (a.at < b.at ? 1 : -1));
  }

  /** Like `admit`, it gives null when the door turns out to be signed out. */
  scan(text: string, seats?: number): Promise<Outcome | null> {
    const pass = readPass(text) ?? "";
    return this.#inTurn(() => ({
      method: "pass",
      seats,
      holder: this.#book.list.holderOf(pass),
      ask: (scanId, signal) => this.#with.call(checkIn, { pass, scanId, seats }, signal),
    }));
  }

  admit(guestId: string, asked: Asked = {}): Promise<Outcome | null> {
    return this.#inTurn(() => ({
      ...asked,
      method: "search",
      holder: { group: "", id: guestId },
      ask: (scanId, signal) => this.#with.call(admitGuest, { ...asked, guestId, scanId }, signal),
    }));
  }

  /** Takes back an admission made here, but for `keep` of its seats. */
  async undo(scanId: string, keep = 0): Promise<void> {
    const admission = this.#book.admissions.get(scanId);
    const eventId = this.#book.posting?.door.eventId;
    if (!admission || !eventId || keep >= admission.seats) return;
    const record = { kind: "undo", eventId, scanId, keep } as const;
    this.#book.queue({ record, guestId: admission.guestId, change: keep - admission.seats });
    this.#book.noteAdmission({ ...admission, seats: keep });
    await this.#save();
  }

  /** Hands in all that is unsent and freshens the list. It never rejects. */
  sync(): Promise<void> {
    this.#syncing ??= this.#syncAll().finally(() => {
      this.#syncing = undefined;
    });
    return this.#syncing;
  }

  /** Gives up a sync that left under another network or sign-in, and starts anew. */
  async resync(): Promise<void> {
    this.#stopSync.abort();
    await this.#syncing;
    if (!this.#book.posting) this.#link = "connecting";
    await this.sync();
  }

  /** Wipes the device, unsent records included. */
  async signOut(): Promise<void> {
    this.#book.confirm(this.#book.unsent);
    this.#shut("signed_out");
    await this.#save();
  }

  #inTurn(attempt: () => Attempt): Promise<Outcome | null> {
    const outcome = this.#turn.then(() => this.#decide(attempt()));
    this.#turn = outcome.catch(() => {});
    return outcome;
  }

  async #decide(attempt: Attempt): Promise<Outcome | null> {
    this.#closeIfOver();
    const door = this.#book.posting?.door;
    if (!door) return null;
    const scanId = this.#with.newId();
    const at = new Date(this.#now()).toISOString();
    // Decided before asking: a list that arrives meanwhile may already count this very scan.
    const own = this.#judge(door, attempt, at);
    const heard = await this.#ask(attempt, scanId);
    const { guest, result, reason, seats } = heard ?? own;
    const stillOpen = this.#book.posting?.door.id === door.id;
    if (stillOpen) {
      if (heard) this.#book.amend(guest);
      else {
        const { method, override = false, note = "" } = attempt;
        const deed = { result, reason, seats, method, override, note, at };
        const guestId = guest?.id ?? null;
        const record = { kind: "scan", eventId: door.eventId, scanId, guestId, ...deed } as const;
        this.#book.queue({ record, guestId, change: seats });
      }
      if (guest) this.#book.noteAdmission({ scanId, guestId: guest.id, seats, at });
    }
    this.#seenSinceSync.add(guest?.id);
    this.#atDoor = undefined;
    // The verdict waits for the disk, so that no reload can forget someone who was let in.
    await this.#save();
    return stillOpen ? { ...(heard ?? own), scanId, offline: !heard } : null;
  }

  #judge(door: DoorView, attempt: Attempt, at: string): Verdict {
    const { holder } = attempt;
    if (door.closure) return invalidPass(door.closure);
    if (holder && !holder.id) return invalidPass("wrong_door", holder.group);
    const guest = holder?.id && this.guest(holder.id);
    return guest ? verdictOn(guest, attempt, { at, door: door.name }) : invalidPass("unknown");
  }

  async #ask({ holder, ask }: Attempt, scanId: string): Promise<Verdict | undefined> {
    // The server would rule on this guest without knowing what is still unsent.
    const behind = this.#book.unsent.some(({ guestId }) => guestId === holder?.id);
    if (this.#link === "offline" || behind) return undefined;
    this.#atDoor = holder?.id;
    return ask(scanId, AbortSignal.timeout(PATIENCE_MS)).catch((error: Failure) => {
      if (error.status === 404) return invalidPass("unknown");
      this.#lose(error);
      return undefined;
    });
  }

  async #syncAll(): Promise<void> {
    this.#stopSync = new AbortController();
    const stop = this.#stopSync;
    const limit = setTimeout(() => stop.abort(TOO_SLOW), SYNC_LIMIT_MS);
    this.#closeIfOver();
    try {
      do await this.#exchange(stop.signal);
      while (this.#ownUnsent().length > 0);
    } catch (error) {
      if (!stop.signal.aborted || stop.signal.reason === TOO_SLOW) this.#lose(error as Failure);
    }
    clearTimeout(limit);
    await this.#save();
  }

  async #exchange(stopped: AbortSignal): Promise<void> {
    const book = this.#book;
    const batch = this.#ownUnsent().slice(0, MAX_SYNC_RECORDS);
    this.#seenSinceSync.clear();
    const { door, now, parts } = await this.#with.call(
      syncDoor,
      { records: batch.map(({ record }) => record), digests: book.list.digests },
      stopped,
    );
    stopped.throwIfAborted();

    book.confirm(batch.filter(({ record }) => record.eventId === door.eventId));
    if (door.closure || door.id !== book.posting?.door.id) book.wipe();
    // For these guests the answer may be older than what the door knows, or count a scan twice.
    const newer = [...this.#seenSinceSync, this.#atDoor, ...book.unsent.map((u) => u.guestId)];
    const kept = newer.map((id) => (id ? book.list.guest(id) : undefined));
    book.replaceParts(parts);
    for (const guest of kept) book.amend(guest);
    book.post({ door, skew: Date.parse(now) - this.#with.now() });
    this.#link = "online";
  }

  #lose({ status }: Failure): void {
    if (status === 401 || status === 403) this.#shut(status === 401 ? "signed_out" : "refused");
    else if (this.#link === "online" || this.#link === "connecting") this.#link = "offline";
  }

  #shut(link: DoorState["link"]): void {
    this.#stopSync.abort();
    this.#book.wipe();
    this.#link = link;
  }

  #closeIfOver(): void {
    const posting = this.#book.posting;
    const closesAt = posting && !posting.door.closure && posting.door.closesAt;
    if (!closesAt || Date.parse(closesAt) > this.#now()) return;
    this.#book.wipe();
    this.#book.post({ ...posting, door: { ...posting.door, closure: "event_over" } });
  }

  #now(): number {
    return this.#with.now() + (this.#book.posting?.skew ?? 0);
  }

  #ownUnsent(): Unsent[] {
    const eventId = this.#book.posting?.door.eventId;
    return this.#book.unsent.filter(({ record }) => record.eventId === eventId);
  }

  async #save(): Promise<void> {
    const durable = await this.#book.save().then(
      () => true,
      () => false,
    );
    this.#with.onChange({
      link: this.#link,
      door: this.#book.posting?.door,
      unsent: this.#ownUnsent().length,
      allUnsent: this.#book.unsent.length,
      durable,
    });
  }
}
