import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import styles from "./Map.module.css";
import type { Point } from "./scene/geometry.ts";

const OFFSET = 16;
const EDGE = 8;

/** Beside a point of the window, on whichever side it fits. */
export function HoverCard({ at, children }: { at: Point; children: ReactNode }): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!card.current) return;
    const { offsetWidth, offsetHeight, style } = card.current;
    const place = (point: number, size: number, limit: number): string =>
      `${Math.max(EDGE, point + OFFSET + size + EDGE < limit ? point + OFFSET : point - OFFSET - size)}px`;
    style.left = place(at.x, offsetWidth, window.innerWidth);
    style.top = place(at.y, offsetHeight, window.innerHeight);
  });
  return createPortal(
    <div ref={card} role="tooltip" className={styles.card}>
      {children}
    </div>,
    document.body,
  );
}
