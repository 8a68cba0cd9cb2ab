import { isAddressEqual, type Address, type Log, type TransactionReceipt } from "viem";

export type Receipt = Pick<TransactionReceipt, "logs">;

/** One contract's logs. Any other contract in the transaction could emit an event of the same name. */
export function logsOf(address: Address, { logs }: Receipt): Log[] {
  return logs.filter((log) => isAddressEqual(log.address, address));
}
