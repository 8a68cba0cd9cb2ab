// Generated from contracts/access/OrderSpender.sol by `npm run generate`. Do not edit.
export const orderSpenderAbi = [
  {"inputs":[{"name":"caller","type":"address"}],"name":"NotRegistry","type":"error"},
  {"inputs":[{"name":"token","type":"address"}],"name":"SafeERC20FailedOperation","type":"error"},
  {"inputs":[{"name":"token","type":"address"},{"name":"sent","type":"uint256"},{"name":"received","type":"uint256"}],"name":"TokenDeliveredLess","type":"error"},
  {"inputs":[{"name":"token","type":"address"},{"name":"member","type":"address"},{"name":"amount","type":"uint256"}],"name":"pull","outputs":[],"stateMutability":"nonpayable","type":"function"},
] as const;
