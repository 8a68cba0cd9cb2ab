// The real indexer, in a process of its own, following an in-process chain over loopback HTTP.
import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";

import { getAddress, toHex } from "viem";

import { decodeRoleBits } from "@/lib/access/codec";
import { STATUSES } from "@/lib/access/types";
import { demoSettings } from "@/scripts/stack/demo";
import { hasCaughtUp, indexerService } from "@/scripts/stack/indexer";
import { demoLayout } from "@/scripts/stack/layout";
import { findFreePorts } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import demo from "@/sdk/demo.json";

import { startRoughProvider } from "../support/roughProvider";

const PATIENCE_MS = 120_000;
const NOWHERE = toHex(0xdead, { size: 20 });

export const providerOf = (chain) => ({
  request: ({ method, params = [] }) => chain.rpc(method, ...params),
});

/** The named fields of each row, as a list. */
export const pick = (rows, fields) => rows.map((row) => fields.split(" ").map((name) => row[name]));

export async function startIndexer({ chain, registry, contracts }) {
  const node = await startRoughProvider(providerOf(chain));
  const ports = { ...(await findFreePorts()), chain: Number(new URL(node.url).port) };
  const { folder, deploymentFile, indexerUrl } = demoLayout(ports);
  const absent = Object.keys(demo.contracts)
    .filter((name) => name !== "StayCalendar")
    .map((name) => [name, NOWHERE]);
  mkdirSync(folder, { recursive: true });
  const all = { ...Object.fromEntries(absent), ...contracts };
  writeFileSync(deploymentFile, JSON.stringify({ ...demo, startBlock: 1, contracts: all }));

  let death;
  const supervisor = new Supervisor({ onDeath: (_, message) => (death = message) });
  const service = indexerService({ port: ports.indexer, settings: demoSettings({ ports }) });
  await supervisor.start(service);

  /** A route's answer once the indexer has every block, at the chain's time unless it names one. */
  async function get(route) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await hasCaughtUp(indexerUrl, node.url).catch(() => false))) {
      assert.ok(!death && Date.now() < deadline, death ?? "The indexer did not catch up.");
      await pause(50);
    }
    const url = new URL(`${indexerUrl}/${route}`);
    url.searchParams.append("now", `${chain.now()}`);
    url.searchParams.append("pageSize", "1000");
    return (await fetch(url)).json();
  }

  /** With addresses as the chain's clients give them. */
  async function list(route) {
    const { items, error } = await get(route);
    assert.equal(error, undefined);
    return items.map((row) => (row.account ? { ...row, account: getAddress(row.account) } : row));
  }

  /** Every connection, the seats, the invitations and the earnings must be the registry's. */
  async function assertMatchesChain(access) {
    const rows = (await list(`accesses/${access.id}/connections`)).sort(
      (a, b) => a.number - b.number,
    );
    const roster = await registry.read.getRoster(access.id, 0n, 1_000n);
    const invitations = await list(`accesses/${access.id}/invitations`);
    assert.equal(rows.length, roster.length);

    for (const account of chain.accounts.slice(0, 9)) {
      const isOwn = (row) => row.account === account;
      const own = rows.filter(isOwn);
      const stored = roster.filter(isOwn).map(({ status, role, end, held }, number) => {
        const inEscrow = own[number]?.model === "stream" ? 0n : held;
        return [number, STATUSES[status], role, `${end}`, `${inEscrow}`];
      });
      assert.deepEqual(pick(own, "number status role end held"), stored);
      const [bits] = await registry.read.invitationsOf(access.id, [account]);
      assert.deepEqual(pick(invitations.filter(isOwn), "role").flat(), decodeRoleBits(bits));
    }

    const { connections, holder } = await access.info();
    const [row] = await list(`accesses?id=${access.id}&holder=${holder}`);
    assert.equal(row.connections, connections);
    const { earnings } = await get(`accounts/${holder}/balances`);
    const earned = earnings.find(({ accessId }) => accessId === `${access.id}`)?.amount ?? 0;
    assert.equal(BigInt(earned), await access.earnings());
  }

  return {
    get,
    list,
    assertMatchesChain,

    /** Starts afresh, with all that has happened so far behind that it is read in bulk. */
    async rebuild() {
      await supervisor.stop(service.name);
      for (let block = 0; block < 64; block++) await chain.skip(0n);
      await supervisor.start(service);
    },

    async close() {
      await supervisor.close();
      node.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
