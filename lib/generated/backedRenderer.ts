// Generated from contracts/backed/BackedRenderer.sol by `npm run generate`. Do not edit.
export const backedRendererAbi = [
  {"inputs":[{"name":"value","type":"uint256"},{"name":"length","type":"uint256"}],"name":"StringsInsufficientHexLength","type":"error"},
  {"inputs":[{"name":"tokenId","type":"uint256"},{"components":[{"name":"currency","type":"address"},{"name":"unlockTime","type":"uint40"},{"name":"transferableAt","type":"uint40"},{"name":"accessorLimit","type":"uint8"},{"name":"amount","type":"uint256"},{"name":"uri","type":"string"}],"name":"backing","type":"tuple"}],"name":"render","outputs":[{"name":"","type":"string"}],"stateMutability":"view","type":"function"},
] as const;
