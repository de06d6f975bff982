import { createHash, randomBytes } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type {
  ChannelEvent,
  CloseReason,
  Connection,
  OutgoingMedia,
  OutgoingMessage,
  SendResult,
} from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { randomToken } from "#server/platform/secrets";
import { sleep } from "#server/platform/waiting";
import { MINUTE, SECOND } from "#shared/basics/dates";
import {
  type SimulatedFault,
  simulatorDeliveries,
  simulatorDevices,
  simulatorFaults,
  simulatorMedia,
} from "#shared/schema/simulator";
import { deviceTopic } from "./simulate-device.ts";

const QR_LIFE_MS = 80 * SECOND;
const QR_COUNT = 3;
const DELIVERED_MS = 150;
const READ_MS = 600;

const REFUSALS: Partial<Record<SimulatedFault, SendResult>> = {
  not_on_whatsapp: { outcome: "failed", reason: "not_on_whatsapp" },
  rejected: { outcome: "failed", reason: "rejected" },
  retry: { outcome: "retry", afterMs: MINUTE },
  restricted: { outcome: "restricted", restriction: { reason: "reachout_lock" } },
};

export class SimulatedConnection implements Connection {
  readonly #ctx: Context;
  readonly #numberId: string;
  readonly #listener: (event: ChannelEvent) => void;
  readonly #closed = new AbortController();
  readonly #unsubscribe: () => void;
  readonly #uploads = new Map<string, string>();
  #device?: typeof simulatorDevices.$inferSelect;
  #checking: Promise<void> = Promise.resolve();
  #showingQr = false;

  constructor(ctx: Context, numberId: string, listener: (event: ChannelEvent) => void) {
    this.#ctx = ctx;
    this.#numberId = numberId;
    this.#listener = listener;
    const check = (): void => {
      this.#checking = this.#checking
        .then(() => this.#checkDevice())
        .catch(() => this.#end("lost"));
    };
    this.#unsubscribe = ctx.bus.subscribe(deviceTopic(numberId), check);
    check();
  }

  async requestPairingCode(phone: string): Promise<string> {
    const fault = await this.#faultOf(phone);
    if (fault === "pairing_refused") throw new Error("the pairing code was refused");
    if (fault === "passkey") this.#end("passkey");
    return randomBytes(4).toString("hex").toUpperCase();
  }

  async isOnWhatsApp(phone: string): Promise<boolean> {
    return (await this.#faultOf(phone)) !== "not_on_whatsapp";
  }

  async showTyping(): Promise<void> {}

  async ping(): Promise<void> {}

  async send(message: OutgoingMessage): Promise<SendResult> {
    const device = this.#device;
    let fault: SimulatedFault | undefined;
    let mediaId: string | undefined;
    try {
      fault = await this.#faultOf(message.phone);
      mediaId = message.media && (await this.#upload(message.media));
    } catch {
      return { outcome: "retry", afterMs: SECOND };
    }
    if (!device || this.#closed.signal.aborted) return { outcome: "retry", afterMs: 0 };
    const refusal = fault && REFUSALS[fault];
    if (refusal) return refusal;
    try {
      await this.#ctx.db.insert(simulatorDeliveries).values({
        wireId: message.id,
        numberId: device.numberId,
        connection: device.connection,
        fromPhone: device.phone,
        phone: message.phone,
        kind: message.kind,
        sealedText: this.#ctx.secrets.seal("simulator", message.text),
        mediaId,
        location: message.location,
        at: this.#ctx.clock.now(),
      });
    } catch {
      return { outcome: "unknown" };
    }
    if (fault === "hang") await sleep(60 * MINUTE, this.#closed.signal);
    if (!fault) this.#sendReceipts(message.id);
    return { outcome: fault === "hang" || fault === "no_ack" ? "unknown" : "sent" };
  }

  async logout(): Promise<void> {
    await this.close();
    await this.#ctx.db
      .delete(simulatorDevices)
      .where(eq(simulatorDevices.numberId, this.#numberId));
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#unsubscribe();
  }

  async #checkDevice(): Promise<void> {
    if (this.#closed.signal.aborted) return;
    const { db, bus } = this.#ctx;
    const own = eq(simulatorDevices.numberId, this.#numberId);
    if (this.#device) {
      const [device] = await db.select().from(simulatorDevices).where(own);
      if (!device) this.#end("logged_out");
      else if (device.connection !== this.#device.connection) this.#end("replaced");
      else if (device.closing) this.#end(device.closing as CloseReason);
      return;
    }
    [this.#device] = await db
      .update(simulatorDevices)
      .set({ connection: sql`${simulatorDevices.connection} + 1`, closing: null })
      .where(own)
      .returning();
    if (this.#device) {
      bus.publish(deviceTopic(this.#numberId));
      this.#emit({ type: "open", phone: this.#device.phone });
    } else if (!this.#showingQr) void this.#showQr();
  }

  async #showQr(): Promise<void> {
    this.#showingQr = true;
    for (let shown = 0; shown < QR_COUNT && !this.#device; shown++) {
      this.#emit({ type: "qr", qr: `simulator,${this.#numberId},${randomToken()}` });
      await sleep(QR_LIFE_MS, this.#closed.signal);
    }
    if (!this.#device) this.#end("qr_expired");
  }

  #sendReceipts(messageId: string): void {
    const after = (milliseconds: number, status: "delivered" | "read"): void => {
      const receipt = { messageId, status };
      setTimeout(() => this.#emit({ type: "receipt", receipt }), milliseconds).unref();
    };
    after(DELIVERED_MS, "delivered");
    after(READ_MS, "read");
  }

  async #upload(media: OutgoingMedia): Promise<string> {
    const uploaded = media.cacheKey && this.#uploads.get(media.cacheKey);
    if (uploaded) return uploaded;
    const content = await media.load();
    const id = createHash("sha256").update(content).digest("hex");
    await this.#ctx.db
      .insert(simulatorMedia)
      .values({ id, mimeType: media.mimeType, content })
      .onConflictDoNothing();
    if (media.cacheKey) this.#uploads.set(media.cacheKey, id);
    return id;
  }

  async #faultOf(phone: string): Promise<SimulatedFault | undefined> {
    const [row] = await this.#ctx.db
      .select()
      .from(simulatorFaults)
      .where(eq(simulatorFaults.phone, phone));
    return row?.fault;
  }

  #emit(event: ChannelEvent): void {
    if (!this.#closed.signal.aborted) this.#listener(event);
  }

  #end(reason: CloseReason): void {
    this.#emit({ type: "closed", reason });
    void this.close();
  }
}
