import { pageSlice } from "../../../platform/runtime/paced.ts";

/** One for all the steps that make a reply, which would otherwise each begin a slice of their own in the same turn. */
export const mapSlice = pageSlice();
