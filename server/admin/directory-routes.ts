import * as halls from "../../shared/routes/admin-halls.ts";
import * as hosts from "../../shared/routes/admin-hosts.ts";
import * as staff from "../../shared/routes/admin-staff.ts";
import { DONE } from "../../shared/routes/fields.ts";
import { endOfDay } from "../../shared/subscription.ts";
import { enrolAccount } from "../accounts/enrol-account.ts";
import { searchHosts } from "../accounts/search-hosts.ts";
import { updateAccount } from "../accounts/update-account.ts";
import { createHall } from "../halls/create-hall.ts";
import { searchHalls } from "../halls/find-halls.ts";
import { updateHall } from "../halls/update-hall.ts";
import { invalidField } from "../platform/errors.ts";
import { type Binding, handle } from "../platform/http/binding.ts";
import { requirePhone } from "../platform/require-phone.ts";
import { createHost } from "./create-host.ts";
import { createStaff, listStaff, STAFF } from "./staff.ts";

/** Listing, creating and editing hosts, halls and staff. */
export const directoryRoutes: Binding[] = [
  handle(hosts.listHosts, ({ ctx, input }) => searchHosts(ctx, input)),
  handle(hosts.lookUpHosts, ({ ctx, input }) =>
    searchHosts(ctx, { q: input.q, limit: 10, offset: 0 }),
  ),
  handle(hosts.createHost, ({ ctx, actor, input }) => createHost(ctx, actor, input)),
  handle(hosts.updateHost, async ({ ctx, actor, params, input }) => {
    await updateAccount(ctx, actor, { accountId: params.hostId, roles: ["user"] }, input);
    return DONE;
  }),

  handle(halls.listHalls, ({ ctx, input }) => searchHalls(ctx, input)),
  handle(halls.createHall, async ({ ctx, actor, input: { subscriptionEndsOn, ...fields } }) => {
    const hall = {
      ...fields,
      phone: requirePhone(fields.phone),
      subscriptionEndsAt: endOfDay(subscriptionEndsOn),
    };
    if (hall.subscriptionEndsAt < ctx.clock.now()) {
      throw invalidField(
        "subscriptionEndsOn",
        "date_in_past",
        "هذا التاريخ مضى. اختر تاريخًا قادمًا.",
      );
    }
    return enrolAccount(ctx, actor, (tx) => createHall(tx, hall));
  }),
  handle(halls.updateHall, async ({ ctx, actor, params, input }) => {
    await updateHall(ctx, actor, params.hallId, input);
    return DONE;
  }),

  handle(staff.listStaff, ({ ctx, input }) => listStaff(ctx, input)),
  handle(staff.createStaff, ({ ctx, actor, input }) => createStaff(ctx, actor, input)),
  handle(staff.updateStaff, async ({ ctx, actor, params, input }) => {
    await updateAccount(ctx, actor, { accountId: params.staffId, roles: STAFF }, input);
    return DONE;
  }),
];
