import { Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconFlask } from "@tabler/icons-react";
import { lazy, type ReactElement, Suspense } from "react";

const DemoDrawer = lazy(() => import("./DemoDrawer.tsx"));

/** Says on every page that the network is simulated, and opens its controls. */
export function DemoButton(): ReactElement {
  const [open, drawer] = useDisclosure();
  return (
    <>
      <Button
        variant="light"
        leftSection={<IconFlask size={14} aria-hidden />}
        aria-label="Simulated network"
        onClick={drawer.open}
      >
        Simulated<span className="mantine-visible-from-xs">&nbsp;network</span>
      </Button>
      <Suspense>{open && <DemoDrawer onClose={drawer.close} />}</Suspense>
    </>
  );
}
