// Generated from contracts/staking/StakingPoolFactory.sol by `npm run generate`. Do not edit.
export const stakingPoolFactoryAbi = [
  {"inputs":[],"name":"CloneArgumentsTooLong","type":"error"},
  {"inputs":[],"name":"Create2EmptyBytecode","type":"error"},
  {"inputs":[],"name":"FailedDeployment","type":"error"},
  {"inputs":[{"name":"balance","type":"uint256"},{"name":"needed","type":"uint256"}],"name":"InsufficientBalance","type":"error"},
  {"inputs":[{"name":"rate","type":"uint256"},{"name":"limit","type":"uint256"}],"name":"InvalidRewardRate","type":"error"},
  {"inputs":[{"name":"currency","type":"address"}],"name":"NotACurrency","type":"error"},
  {"anonymous":false,"inputs":[{"indexed":true,"name":"pool","type":"address"},{"indexed":true,"name":"owner","type":"address"},{"indexed":true,"name":"rewardCurrency","type":"address"},{"indexed":false,"name":"rewardPerSecond","type":"uint256"},{"indexed":false,"name":"name","type":"string"}],"name":"PoolCreated","type":"event"},
  {"inputs":[{"components":[{"name":"name","type":"string"},{"name":"collections","type":"address[]"},{"name":"rewardCurrency","type":"address"},{"name":"rewardPerSecond","type":"uint256"},{"name":"minStakingTime","type":"uint256"},{"name":"lockPeriod","type":"uint256"},{"name":"epochLength","type":"uint256"},{"name":"unbondingPeriod","type":"uint256"}],"name":"config","type":"tuple"},{"components":[{"name":"name","type":"string"},{"name":"module","type":"address"},{"name":"isMutable","type":"bool"}],"name":"modules","type":"tuple[]"}],"name":"createPool","outputs":[{"name":"pool","type":"address"}],"stateMutability":"nonpayable","type":"function"},
  {"inputs":[{"name":"offset","type":"uint256"},{"name":"limit","type":"uint256"}],"name":"getPools","outputs":[{"name":"","type":"address[]"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"implementation","outputs":[{"name":"","type":"address"}],"stateMutability":"view","type":"function"},
  {"inputs":[{"name":"pool","type":"address"}],"name":"isPool","outputs":[{"name":"","type":"bool"}],"stateMutability":"view","type":"function"},
  {"inputs":[],"name":"poolCount","outputs":[{"name":"","type":"uint256"}],"stateMutability":"view","type":"function"},
] as const;
