// Deploys the contracts in `bytecode` from a local node's first account: `<rpcUrl> <file>`.
import path from "node:path";

import latchkey from "@/ignition/modules/latchkey";
import { deployModule, writeDeployment } from "@/scripts/deploy/deployModule";
import { createHardhat } from "@/scripts/deploy/hardhat";
import { BYTECODE_FOLDER, isBytecodeCurrent } from "@/scripts/generate/bytecode";

const [url, file] = process.argv.slice(2);
const artifacts = isBytecodeCurrent() ? BYTECODE_FOLDER : undefined;
const hre = await createHardhat(path.dirname(file), { artifacts });
const connection = await hre.network.create({ network: "localhost", override: { url } });
writeDeployment(file, await deployModule(latchkey, { hre, connection }));
await connection.close();
