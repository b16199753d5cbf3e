import { ActionIcon } from "@mantine/core";
import { IconFocusCentered, IconMinus, IconPlus } from "@tabler/icons-react";
import type { ReactElement } from "react";
import type { Camera } from "./use-camera.ts";

const ZOOM_STEP = 1.5;
const PAN_STEP = 80;

export const CAMERA_KEYS: Record<string, (camera: Camera) => void> = {
  "+": (camera) => camera.zoomBy(ZOOM_STEP),
  "-": (camera) => camera.zoomBy(1 / ZOOM_STEP),
  "0": (camera) => camera.fit(),
  ArrowLeft: (camera) => camera.panBy(PAN_STEP, 0),
  ArrowRight: (camera) => camera.panBy(-PAN_STEP, 0),
  ArrowUp: (camera) => camera.panBy(0, PAN_STEP),
  ArrowDown: (camera) => camera.panBy(0, -PAN_STEP),
};

const BUTTONS = [
  ["+", "Zoom in", IconPlus],
  ["-", "Zoom out", IconMinus],
  ["0", "Fit to the window", IconFocusCentered],
] as const;

export function ZoomButtons({ camera }: { camera: Camera }): ReactElement {
  return (
    <ActionIcon.Group>
      {BUTTONS.map(([key, label, Icon]) => (
        <ActionIcon
          key={key}
          variant="default"
          aria-label={label}
          title={`${label} (${key})`}
          onClick={() => CAMERA_KEYS[key]?.(camera)}
        >
          <Icon size={16} />
        </ActionIcon>
      ))}
    </ActionIcon.Group>
  );
}
