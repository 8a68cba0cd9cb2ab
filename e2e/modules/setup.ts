import type { Page } from "@playwright/test";
import { getAddress, keccak256, numberToHex, slice } from "viem";

import type { Chain, Sender } from "@/e2e/support/chain";
import { createAddressList, createRates, getCreatedModuleAddress } from "@/lib/modules";

export const someAddresses = (count: number) =>
  Array.from({ length: count }, (_, index) => getAddress(slice(keccak256(numberToHex(index)), 12)));

export const csvFile = (name: string, rows: string[]) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(rows.join("\r\n")),
});

export const button = (scope: Pick<Page, "getByRole">, name: string) =>
  scope.getByRole("button", { name, exact: true });

/** The address of the module whose page is about to open. */
export async function openedModule(page: Page) {
  await page.waitForURL(/\/modules\/0x/);
  return getAddress(page.url().slice(-42));
}

export function modulesOf(chain: Chain, owner: Sender) {
  const address = chain.contracts.ModuleFactory;
  const create = async (call) => getCreatedModuleAddress(address, await chain.send(owner, call));
  return {
    newList: (name: string, options = {}) =>
      create(createAddressList({ address, name, isInclusive: true, ...options })),
    newRates: (name: string, fees = []) => create(createRates({ address, name, fees })),
  };
}
