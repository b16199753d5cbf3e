export interface Cost {
  N: number;
  r: number;
  p: number;
}

/** scrypt's parameters: 32 MB a hash. Each hash names its own cost, so this can be raised. */
export const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
