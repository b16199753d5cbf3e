// Loaded into a server by `clockAt`, so that a test can give it a real past.
const shiftMs = Number(process.env.CLOCK_SHIFT_MS);
const { now } = Date;
Date.now = () => now() + shiftMs;
