import { listOf, MAX_PAGE_SIZE, problemDocumentSchema } from "@trunkwatch/api";
import type { z } from "zod";
import { noteAnswered, noteUnanswered, SILENCE_MS } from "../live/store.ts";
import { withBasePath } from "../routing/base-path.ts";

type Param = string | number | boolean | null | undefined;
export type Params = Record<string, Param | readonly Param[]>;

export class ApiError extends Error {
  constructor(
    message: string,
    /** Null when no answer came. */
    readonly status: number | null,
    /** By dotted path, as `form.setErrors` takes them. */
    readonly fieldErrors: Record<string, string> = {},
  ) {
    super(message);
  }

  /** Whether asking again could help. */
  get transient(): boolean {
    return this.status === null || this.status >= 500 || this.status === 429;
  }
}

/** Empty parameters are left out, and a list repeats its name. */
export function apiUrl(path: string, params: Params = {}): string {
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries(params)) {
    for (const value of [values].flat()) {
      if (value != null && value !== "") query.append(name, String(value));
    }
  }
  const text = query.toString();
  return withBasePath(`/api/v1${path}${text && `?${text}`}`);
}

export interface RequestOptions<Reply> {
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  params?: Params;
  /** Sent as JSON, except a Blob, which is sent as it is under its own type. */
  body?: unknown;
  /** Left out where the reply is not needed. */
  schema?: z.ZodType<Reply>;
  signal?: AbortSignal;
  /** For a request that waits for a switch. */
  timeoutMs?: number;
}

const WRITE_TIMEOUT_MS = 300_000;
let handleUnauthorized: (path: string) => void = () => {};

/** Sets what happens when the server answers 401. */
export function onUnauthorized(handler: (path: string) => void): void {
  handleUnauthorized = handler;
}

export async function request<Reply>(
  path: string,
  options: RequestOptions<Reply> & { schema: z.ZodType<Reply> },
): Promise<Reply>;
export async function request(path: string, options: RequestOptions<never>): Promise<void>;
export async function request(path: string, options: RequestOptions<unknown>): Promise<unknown> {
  const { status, json } = await exchange(path, options);
  if (status === 401) handleUnauthorized(path);
  if (status >= 400) throw refusal(status, json);
  const reply = options.schema?.safeParse(json);
  if (reply?.error) {
    const [issue] = reply.error.issues;
    throw new ApiError(`The server's reply was not understood (${issue?.path.join(".")}: ${issue?.message}).`, status);
  }
  return reply?.data;
}

/** Every page of a list. */
export async function requestAll<Item>(path: string, item: z.ZodType<Item>, params: Params = {}): Promise<Item[]> {
  const all: Item[] = [];
  for (;;) {
    const page = { ...params, limit: MAX_PAGE_SIZE, offset: all.length };
    const { items, total } = await request(path, { params: page, schema: listOf(item) });
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}

async function exchange(path: string, options: RequestOptions<unknown>): Promise<{ status: number; json: unknown }> {
  const { method = "GET", body, signal } = options;
  const isPageRead = method === "GET" && options.timeoutMs === undefined;
  const startedAt = Date.now();
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, options.timeoutMs ?? (isPageRead ? SILENCE_MS : WRITE_TIMEOUT_MS));
  signal?.addEventListener("abort", abort);
  try {
    const isJson = body !== undefined && !(body instanceof Blob);
    const response = await fetch(apiUrl(path, options.params), {
      method,
      signal: controller.signal,
      headers: isJson ? { "content-type": "application/json" } : {},
      body: body instanceof Blob ? body : JSON.stringify(body),
    });
    const text = await response.text();
    if (response.status < 500) noteAnswered();
    else if (isPageRead) noteUnanswered(startedAt);
    return { status: response.status, json: parseJson(text) };
  } catch (error) {
    if (signal?.aborted) throw error;
    if (isPageRead) noteUnanswered(startedAt);
    throw new ApiError(
      controller.signal.aborted ? "The server did not answer in time." : "The server cannot be reached.",
      null,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function refusal(status: number, json: unknown): ApiError {
  const problem = problemDocumentSchema.safeParse(json).data;
  if (!problem) return new ApiError(`The server answered with status ${status}.`, status);
  const fieldErrors = Object.fromEntries((problem.errors ?? []).map(({ field, message }) => [field, message]));
  return new ApiError(problem.detail, status, fieldErrors);
}
