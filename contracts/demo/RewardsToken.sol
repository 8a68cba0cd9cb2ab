// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @title A plain token for pools to pay
/// @notice For test networks only: anyone can mint any amount.
contract RewardsToken is ERC20("Rewards Token", "RWD") {
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }
}
