import type { Authenticate } from "../platform/http/binding.ts";

export const authenticateByKey: Authenticate = async () => null;
