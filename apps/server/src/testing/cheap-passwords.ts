import { vi } from "vitest";

// A hash at the real cost takes a quarter of a second. The system and browser tests pay it.
vi.mock("../features/access/password-cost.ts", () => ({ COST: { N: 1024, r: 8, p: 1 } }));
