import { readFileSync } from "node:fs";

import { getAddresses, parseDeployment } from "@latchkey/sdk";
import { http } from "viem";
import { hardhat } from "viem/chains";

const { ACCESS_ID = "1", DEPLOYMENT_FILE, PORT = "4000", RPC_URL } = process.env;

export const chain = hardhat;
export const transport = http(RPC_URL);
export const contracts = DEPLOYMENT_FILE
  ? parseDeployment(JSON.parse(readFileSync(DEPLOYMENT_FILE, "utf8"))).contracts
  : getAddresses(chain.id);
export const accessId = BigInt(ACCESS_ID);
export const port = Number(PORT);
export const origin = `http://127.0.0.1:${port}`;
