import { addSimulatedDevice } from "#server/messaging/channels/simulator/simulate-scan";
import { numberChanged } from "#server/messaging/manager/number-changed";
import { rememberPhone } from "#server/messaging/manager/phone-history";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { DAY, later } from "#shared/basics/dates";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";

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
