import { getMe } from "@shared/routes/accounts/auth.ts";
import type { Route } from "@shared/routes/route.ts";
import { QueryCache, QueryClient } from "@tanstack/react-query";
import type { ApiError } from "./call.ts";

declare module "@tanstack/react-query" {
  interface Register {
    defaultError: ApiError;
    queryMeta: { route: Route };
  }
}

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 5000,
      networkMode: "always",
      refetchOnReconnect: true,
      retry: (failures, { status }) => failures < 2 && (status === 0 || status >= 500),
    },
    mutations: { networkMode: "always" },
  },
  queryCache: new QueryCache({
    // The sign-in may have ended or been put on hold. Refetching the account tells `RequireRole`.
    onError({ status }, query) {
      if ((status === 401 || status === 403) && query.meta?.route !== getMe) {
        queryClient.invalidateQueries({ queryKey: [getMe.path] });
      }
    },
  }),
});
