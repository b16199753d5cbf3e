import { z } from "zod";

// zod compiles its parsers with eval unless told not to, and the content security policy forbids that.
z.config({ jitless: true });
