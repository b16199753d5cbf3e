export const DOWN = { OperationalState: "disabled" };

/** A vector or a list whose elements are numbered from `first`. */
export function vector<T>(first: number, ...values: T[]): { at: Record<string, T> } {
  return { at: Object.fromEntries(values.map((value, at) => [first + at, value])) };
}
