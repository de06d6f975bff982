import type { Args, Output, Route } from "@shared/routes/route.ts";
import {
  keepPreviousData,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from "@tanstack/react-query";
import { type ApiError, call } from "./call.ts";
import { queryClient } from "./query-client.ts";
import { toast, toastRefusal } from "./toast.ts";

interface ReadOptions {
  enabled?: boolean;
  refetchInterval?: number | false;
  /** Shows the last answer while the next loads, as a search box wants. */
  keepPrevious?: boolean;
}

/** Reads a route. It refreshes after every action and whenever one of its `live` topics fires. */
export function useRead<R extends Route>(
  route: R,
  args: Args<R>,
  { keepPrevious, ...options }: ReadOptions = {},
): UseQueryResult<Output<R>> {
  return useQuery<Output<R>>({
    queryKey: [route.path, args],
    queryFn: ({ signal }) => call(route, args, signal),
    meta: { route },
    ...(keepPrevious && { placeholderData: keepPreviousData }),
    ...options,
  });
}

export interface ActionOptions<Result> {
  /** Shown as a toast when it has worked. */
  success?: string;
  onSuccess?(result: Result): void;
  /** The caller shows the error itself, so no toast does. */
  quiet?: boolean;
}

/** Calls a route that changes something, then refreshes all that is on screen. */
export function useAction<R extends Route>(
  route: R,
  { success, onSuccess, quiet }: ActionOptions<Output<R>> = {},
): UseMutationResult<Output<R>, ApiError, Args<R>> {
  return useMutation({
    mutationFn: (args: Args<R>) => call(route, args),
    onSuccess(result) {
      if (success) toast(success);
      onSuccess?.(result);
    },
    onError(error) {
      if (!quiet) toastRefusal(error);
    },
    onSettled: () => queryClient.invalidateQueries(),
  });
}
