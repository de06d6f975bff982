import { DAY, later } from "../../shared/dates.ts";
import { numbers, type WhatsAppNumber } from "../../shared/schema/numbers.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { only } from "../platform/database.ts";
import { numberChanged } from "../whatsapp/number-changed.ts";
import { rememberPhone } from "../whatsapp/phone-history.ts";
import { addSimulatedDevice } from "../whatsapp/simulator/simulate-scan.ts";

/** A number on the simulator that was linked a year ago. A null host makes it a system number. */
export function linkSimulatedNumber(
  ctx: Context,
  hostId: string | null,
  phone: string,
): Promise<WhatsAppNumber> {
  return inTransaction(ctx, async (tx) => {
    const createdAt = tx.clock.now();
    const phoneHash = await rememberPhone(tx, phone, later(createdAt, -365 * DAY));
    const number = only(
      await tx.db
        .insert(numbers)
        .values({
          hostId,
          channel: "simulator",
          phone,
          phoneHash,
          status: "connected",
          forSystem: hostId === null,
          createdAt,
        })
        .returning(),
    );
    await addSimulatedDevice(tx, number.id, phone);
    numberChanged(tx, number);
    return number;
  });
}
