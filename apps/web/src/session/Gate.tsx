import { lazy, type ReactNode, Suspense } from "react";
import { useSession } from "./session.ts";

const SignInPage = lazy(async () => ({ default: (await import("./SignInPage.tsx")).SignInPage }));

/** Asks for a password in place of the page, so the address is kept. A server that cannot say signs nobody out. */
export function Gate({ children }: { children: ReactNode }): ReactNode {
  const { data, isFetched } = useSession();
  if (!isFetched) return null;
  if (data?.actor !== null) return children;
  return (
    <Suspense>
      <SignInPage />
    </Suspense>
  );
}
