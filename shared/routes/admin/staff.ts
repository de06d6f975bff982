import { z } from "zod";
import { accountName, issuedCode, newPassword } from "../accounts/fields.ts";
import { done, id, line, listOf, paging } from "../fields.ts";
import { adminOnly, defineRoute } from "../route.ts";

const staffMember = z.object({
  id,
  role: z.string(),
  name: z.string(),
  phone: z.string().nullable(),
  totpEnabled: z.boolean(),
});
export type StaffMember = z.output<typeof staffMember>;

/** The phone may be empty. An admin who has one gets the platform's notices there. */
const staffDetails = z.object({ name: accountName, phone: line(40) });

export const listStaff = defineRoute({
  method: "GET",
  path: "/api/admin/staff",
  summary: "List admins and co-admins",
  ...adminOnly,
  input: z.object(paging),
  example: {},
  output: listOf(staffMember),
});

export const createStaff = defineRoute({
  method: "POST",
  path: "/api/admin/staff",
  summary: "Add an admin or a co-admin, and get their access code once",
  ...adminOnly,
  input: staffDetails
    .partial({ phone: true })
    .extend({ role: z.enum(["admin", "coadmin"]), password: newPassword }),
  example: { name: "ريم", role: "coadmin", password: "a long password" },
  output: issuedCode,
});
export type NewStaff = z.output<typeof createStaff.input>;

export const updateStaff = defineRoute({
  method: "PATCH",
  path: "/api/admin/staff/:staffId",
  summary: "Change the name or phone of an admin or a co-admin",
  ...adminOnly,
  input: staffDetails.partial(),
  example: { name: "ريم" },
  output: done,
});
