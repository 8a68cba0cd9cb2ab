// SPDX-License-Identifier: MIT
// solhint-disable gas-custom-errors
pragma solidity ^0.8.28;

import {PlainToken} from "./Tokens.sol";

/// Only the functions that real HEX has for staking, sharing no code with HexMock. A test says what each stake returns.
contract PenaltyHex is PlainToken {
    struct Entry {
        uint40 stakeId;
        uint72 stakedHearts;
        uint72 stakeShares;
        uint16 lockedDay;
        uint16 stakedDays;
        uint16 unlockedDay;
        bool isAutoStake;
    }

    mapping(address staker => Entry[]) public stakeLists;
    mapping(uint40 stakeId => uint256) private _returns;
    uint40 private _lastId = 900_000;

    constructor(uint8 decimals_) PlainToken("HEX", decimals_) {}

    function setReturn(uint40 stakeId, uint256 amount) external {
        _returns[stakeId] = amount;
    }

    /// Puts a stake in someone else's list.
    function plant(address staker) external {
        stakeLists[staker].push(Entry(++_lastId, 1, 1, 1, 350, 0, true));
    }

    function stakeStart(uint256 hearts, uint256 term) external {
        _burn(msg.sender, hearts);
        stakeLists[msg.sender].push(Entry(++_lastId, uint72(hearts), 1, 1, uint16(term), 0, false));
    }

    function stakeEnd(uint256 index, uint40 stakeId) external {
        Entry[] storage list = stakeLists[msg.sender];
        require(list[index].stakeId == stakeId, "HEX: stakeIdParam not in stake");
        if (_returns[stakeId] != 0) _mint(msg.sender, _returns[stakeId]);
        if (index != list.length - 1) list[index] = list[list.length - 1];
        list.pop();
    }

    function stakeCount(address staker) external view returns (uint256) {
        return stakeLists[staker].length;
    }
}
