// Runs as a worker. A browser slows the timers of a covered window to one a minute, but not those of its workers.
setInterval(() => postMessage(null), 1000);
