import { liftHolds } from "#server/messaging/channels/cloud/holds";
import { isManaged } from "#server/messaging/channels/cloud/management";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { lockCloudNumber, requireCloudNumber } from "./find-cloud-number.ts";
import { requestSetUp } from "./set-up-number.ts";

export function repeatSetUp(ctx: Context): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await lockCloudNumber(tx);
    const { account } = await requireCloudNumber(tx);
    if (!isManaged(account)) {
      throw conflict("cloud_ids_missing", "أضف معرّف الحساب ومعرّف التطبيق إلى بيانات الرقم أولًا.");
    }
    await liftHolds(tx, account.numberId);
    await requestSetUp(tx);
  });
}
