import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ZoneReport } from "../../shared/protocol/admin.ts";
import { Trouble } from "../form.tsx";
import { Table } from "../table.tsx";
import { TickChart } from "./tick-chart.tsx";
import { ZoneMap, type Player } from "./zone-map.tsx";

interface Props {
  running: ZoneReport[] | undefined;
  error: string | undefined;
  onPick: (player: Player) => void;
}

export function Zones({ running, error, onPick }: Props): VNode {
  const [chosen, setChosen] = useState<string>();
  const copies = running?.toSorted((a, b) => a.copy.localeCompare(b.copy));
  const shown = copies?.find(({ copy }) => copy === chosen) ?? copies?.[0];
  const playing = copies?.reduce((total, { players }) => total + players.length, 0);
  return (
    <section aria-label="Live zones">
      <h2>Live zones {copies && <small class="quiet">{playing} playing</small>}</h2>
      <Trouble error={error} />
      <Table
        heads={["Instance", "Players", "Entities", "Slowest tick", "Process"]}
        empty="No zone is running. One starts when a player enters it."
      >
        {copies?.map((report) => (
          <tr key={report.copy} aria-current={report === shown}>
            <td>
              <button class="link" onClick={() => setChosen(report.copy)}>
                {report.copy}
              </button>
            </td>
            <td>{report.players.length}</td>
            <td>{report.entities}</td>
            <td>{Math.max(0, ...report.tickMs).toFixed(1)} ms</td>
            <td>{report.process}</td>
          </tr>
        ))}
      </Table>
      {shown && (
        <>
          <TickChart report={shown} />
          <ZoneMap key={shown.payload} report={shown} onPick={onPick} />
        </>
      )}
    </section>
  );
}
