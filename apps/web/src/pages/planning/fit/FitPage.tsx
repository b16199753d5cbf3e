import { useQuery } from "@tanstack/react-query";
import { rowSchema } from "@trunkwatch/api";
import { fitReplySchema } from "@trunkwatch/api/planning-fit";
import { compareNames } from "@trunkwatch/passport/kinds";
import { type ReactElement, useEffect } from "react";
import { requestAll } from "../../../api/client.ts";
import { useReadings } from "../../../readings/use-readings.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded, Loading } from "../../../ui/states.tsx";
import { ReadingTable } from "../../readings/ReadingTable.tsx";
import { Answer } from "../Answer.tsx";
import { TOPIC, useAnswer } from "../answers.ts";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { FitAnswer } from "./FitAnswer.tsx";
import { FitForm } from "./FitForm.tsx";
import { type Pool, questionOf, requestOf } from "./question.ts";

function NoPools({ where }: { where: string }): ReactElement {
  return (
    <Panel>
      <Empty title="No CAC pools">None has been read from {where}.</Empty>
    </Panel>
  );
}

/** Asks about the fullest pool that still has some room. */
function FirstQuestion(): ReactElement {
  const [, setUrl] = useUrlState();
  const query = useReadings("cacPool", { sort: "usedPercent", order: "desc", limit: 200 });
  const pools = query.data?.items;
  const pool = pools?.find(({ usedPercent }) => usedPercent !== null && usedPercent < 93) ?? pools?.[0];
  useEffect(() => {
    if (!pool) return;
    const [serviceCategory] = pool.serviceCategories ?? [];
    setUrl({
      switchId: pool.switchId,
      owner: pool.owner ?? undefined,
      serviceCategory,
      pool: serviceCategory ? undefined : String(pool.pool),
    });
  }, [pool, setUrl]);
  return <Loaded query={query}>{() => (pool ? <Loading /> : <NoPools where="any switch yet" />)}</Loaded>;
}

function FitPlanner({ switchId, pools }: { switchId: string; pools: readonly Pool[] }): ReactElement {
  const [url] = useUrlState();
  const question = questionOf(url, switchId, pools);
  const query = useAnswer("/planning/fit", question.owner ? requestOf(question) : null, fitReplySchema);
  return (
    <div className={styles.split}>
      <FitForm question={question} pools={pools} />
      {question.owner ? (
        <div className={styles.stack}>
          <Answer query={query}>{(reply) => <FitAnswer reply={reply} switchId={switchId} />}</Answer>
          <Panel title={`Pools of ${question.owner}`} flush>
            <ReadingTable kind="cacPool" switchId={switchId} under={question.owner} embedded />
          </Panel>
        </div>
      ) : (
        <NoPools where="this switch" />
      )}
    </div>
  );
}

function OnSwitch({ switchId }: { switchId: string }): ReactElement {
  const query = useQuery({
    queryKey: [TOPIC, "pools", switchId],
    queryFn: () => requestAll("/cac-pools", rowSchema("cacPool"), { switchId }),
    select: (pools) => pools.toSorted((a, b) => compareNames(a.name, b.name)),
  });
  return <Loaded query={query}>{(pools) => <FitPlanner switchId={switchId} pools={pools} />}</Loaded>;
}

export function FitPage(): ReactElement {
  const [{ switchId }] = useUrlState();
  return (
    <PlanningPage description="Whether CAC would take a new connection, and how many like it.">
      {switchId ? <OnSwitch switchId={switchId} /> : <FirstQuestion />}
    </PlanningPage>
  );
}
