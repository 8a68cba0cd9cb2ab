// Generated from contracts/badges/Badge.sol by `npm run generate`. Do not edit.
export const badgeAbi = [
  {"inputs":[{"name":"registry","type":"address"}],"stateMutability":"nonpayable","type":"constructor"},
  {"inputs":[{"name":"account","type":"address"}],"name":"balanceOf","outputs":[{"name":"seats","type":"uint256"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"name","outputs":[{"name":"","type":"string"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"symbol","outputs":[{"name":"","type":"string"}],"stateMutability":"pure","type":"function"},
] as const;
