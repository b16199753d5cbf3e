/** A mistake or condition that the person at the terminal can mend. It is printed as one line, without a stack. */
export class CommandError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or driver error, such as `EADDRINUSE`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** The database is away for now. The server has said so, and carries on when it is back. */
export class UnavailableError extends Error {}

/** Node's connection errors, and PostgreSQL's classes 08 (connection) and 57P (shutting down or starting). */
export function isUnavailable(error: unknown): boolean {
  return (
    error instanceof UnavailableError ||
    /^(ECONNRESET|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ECONNREFUSED|08...|57P..)$/.test(codeOf(error) ?? "") ||
    (error instanceof Error && "syscall" in error && /^(connect|getaddrinfo)$/.test(String(error.syscall))) ||
    /^Connection terminated|^timeout exceeded when trying to connect|is not queryable$/.test(messageOf(error))
  );
}
