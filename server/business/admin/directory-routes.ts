import { enrolAccount } from "#server/accounts/management/enrol-account";
import { searchHosts } from "#server/accounts/management/search-hosts";
import { updateAccount } from "#server/accounts/management/update-account";
import { createHall } from "#server/business/halls/create-hall";
import { searchHalls } from "#server/business/halls/find-halls";
import { updateHall } from "#server/business/halls/update-hall";
import { invalidField } from "#server/platform/errors";
import { type Binding, handle, handleAction } from "#server/platform/http/binding";
import { requirePhone } from "#server/platform/require-phone";
import { endOfDay } from "#shared/business/subscription";
import * as halls from "#shared/routes/admin/halls";
import * as hosts from "#shared/routes/admin/hosts";
import * as staff from "#shared/routes/admin/staff";
import { createHost } from "./create-host.ts";
import { createStaff, listStaff, STAFF } from "./staff.ts";

/** Listing, creating and editing hosts, halls and staff. */
export const directoryRoutes: Binding[] = [
  handle(hosts.listHosts, ({ ctx, input }) => searchHosts(ctx, input)),
  handle(hosts.lookUpHosts, ({ ctx, input }) =>
    searchHosts(ctx, { q: input.q, limit: 10, offset: 0 }),
  ),
  handle(hosts.createHost, ({ ctx, actor, input }) => createHost(ctx, actor, input)),
  handleAction(hosts.updateHost, ({ ctx, actor, params, input }) =>
    updateAccount(ctx, actor, { accountId: params.hostId, roles: ["user"] }, input),
  ),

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
  handleAction(halls.updateHall, ({ ctx, actor, params, input }) =>
    updateHall(ctx, actor, params.hallId, input),
  ),

  handle(staff.listStaff, ({ ctx, input }) => listStaff(ctx, input)),
  handle(staff.createStaff, ({ ctx, actor, input }) => createStaff(ctx, actor, input)),
  handleAction(staff.updateStaff, ({ ctx, actor, params, input }) =>
    updateAccount(ctx, actor, { accountId: params.staffId, roles: STAFF }, input),
  ),
];
