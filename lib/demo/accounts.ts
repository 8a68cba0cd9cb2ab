import type { Address } from "viem";

export interface DemoAccount {
  name: string;
  address: Address;
  about: string;
}

/** Hardhat's first accounts, in order. The local node signs for them, so no key is needed here. */
export const DEMO_ACCOUNTS: readonly DemoAccount[] = [
  {
    name: "Deployer",
    address: "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
    about: "Deployed and owns the demo",
  },
  { name: "Holder", address: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8", about: "Sells access" },
  {
    name: "Member",
    address: "0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC",
    about: "Joins and pays",
  },
  {
    name: "Second member",
    address: "0x90F79bf6EB2c4f870365E785982E1f101E93b906",
    about: "Joins and pays",
  },
  {
    name: "Operator",
    address: "0x15d34AAf54267DB7D7c367839AAf71A00a2C6A65",
    about: "Manages bookings",
  },
  {
    name: "Arbiter",
    address: "0x9965507D1a55bcC2695C58ba16FB37d819B0A4dc",
    about: "Decides disputes",
  },
  { name: "Staker", address: "0x976EA74026E726554dB657fA54763abd0C3a0aa9", about: "Stakes NFTs" },
  {
    name: "Newcomer",
    address: "0x14dC79964da2C08b23698B3D3cc7Ca32193d9955",
    about: "Has ETH, but no dollars",
  },
];

/** The id of a demo account's wallet connector. */
export function demoWalletId({ name }: DemoAccount): string {
  return `demo-${name.toLowerCase().replaceAll(" ", "-")}`;
}
