import type { Alert } from "@trunkwatch/api/alerts";
import { useEffect, useState } from "react";
import { useClock } from "../../live/hooks.ts";
import { serverNow } from "../../live/store.ts";
import { firingOf, interrupting, type Sightings, sight } from "./interruption.ts";

const REPEAT_MS = 15_000;
const NOTES_HZ = [880, 660, 880, 660];
const NOTE_SECONDS = 0.22;

export function useNewCriticals(alerts: readonly Alert[] | undefined): Alert[] {
  const [seen, setSeen] = useState<{ alerts: readonly Alert[]; sightings: Sightings } | null>(null);
  if (alerts && alerts !== seen?.alerts) {
    setSeen({ alerts, sightings: sight(seen?.sightings ?? null, alerts, serverNow()) });
  }
  const at = (now: number): Alert[] => (seen ? interrupting(seen.sightings, seen.alerts, now) : []);
  useClock((now) => at(now).length);
  return at(Math.floor(serverNow() / 1000) * 1000);
}

/** The index of the screen to show. It stands still while `held`. */
export function useRotation(screens: number, seconds: number, held: boolean): number {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    if (held || screens < 2) return;
    const timer = setInterval(() => setTurn((last) => (last + 1) % screens), seconds * 1000);
    return () => clearInterval(timer);
  }, [screens, seconds, held]);
  return turn % screens;
}

function chime(audio: AudioContext): void {
  for (const [index, frequency] of NOTES_HZ.entries()) {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const note = new OscillatorNode(audio, { frequency, type: "triangle" });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.5, start).exponentialRampToValueAtTime(0.02, start + NOTE_SECONDS);
    note.connect(volume).connect(audio.destination);
    note.onended = () => volume.disconnect();
    note.start(start);
    note.stop(start + NOTE_SECONDS);
  }
}

/** Sounds while there is an `alert`. Answers whether the browser forbids that, as it may until the page is clicked. */
export function useSound(enabled: boolean, alert: Alert | undefined): boolean {
  const [allowed, setAllowed] = useState<AudioContext | null>(null);
  useEffect(() => {
    if (!enabled) return;
    const audio = new AudioContext();
    const listening = new AbortController();
    const note = (): void => setAllowed(audio.state === "running" ? audio : null);
    audio.addEventListener("statechange", note, listening);
    for (const gesture of ["click", "keydown"]) window.addEventListener(gesture, () => void audio.resume(), listening);
    note();
    return () => {
      listening.abort();
      setAllowed(null);
      void audio.close();
    };
  }, [enabled]);

  const firing = alert && firingOf(alert);
  useEffect(() => {
    if (!allowed || !firing) return;
    chime(allowed);
    const timer = setInterval(() => chime(allowed), REPEAT_MS);
    return () => clearInterval(timer);
  }, [allowed, firing]);
  return enabled && !allowed;
}
