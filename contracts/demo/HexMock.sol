// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

import {IHex} from "../hex/IHex.sol";

/// @title Play HEX
/// @notice For test networks only. It keeps its stake lists as HEX does, but has no penalties: a stake can be ended at
/// once, for its principal plus 2% for each day of its term.
contract HexMock is IHex, ERC20("Test HEX", "HEX") {
    struct Stake {
        uint40 stakeId;
        uint72 stakedHearts;
        uint72 stakeShares;
        uint16 lockedDay;
        uint16 stakedDays;
        uint16 unlockedDay;
        bool isAutoStake;
    }

    uint256 private constant MAX_DAYS = 5555;
    uint8 private immutable DECIMALS;
    uint256 private immutable FIRST_DAY = block.timestamp / 1 days;

    /// @inheritdoc IHex
    mapping(address staker => Stake[]) public stakeLists;
    uint40 private _lastStakeId;

    error HexDecimalsUnsupported(uint8 decimals);
    error HexDaysOutOfRange(uint256 stakeDays, uint256 limit);
    error HexStakeTooSmall(uint256 totalAmount);
    error HexStakeTooLarge(uint256 principal, uint256 limit);
    error HexIndexIsStale(uint256 stakeIndex, uint40 stakeId);

    constructor(uint8 decimals_) {
        if (decimals_ != 8 && decimals_ != 18) revert HexDecimalsUnsupported(decimals_);
        DECIMALS = decimals_;
    }

    /// @notice Gives the caller 100 HEX.
    function mint() external {
        _mint(msg.sender, 100 * 10 ** DECIMALS);
    }

    /// @notice Another name for `stakeStart`.
    function stake(uint256 newStakedHearts, uint256 newStakedDays) external {
        stakeStart(newStakedHearts, newStakedDays);
    }

    /// @inheritdoc IHex
    function stakeEnd(uint256 stakeIndex, uint40 stakeIdParam) external {
        Stake[] storage list = stakeLists[msg.sender];
        if (stakeIndex >= list.length || list[stakeIndex].stakeId != stakeIdParam) {
            revert HexIndexIsStale(stakeIndex, stakeIdParam);
        }
        uint256 principal = list[stakeIndex].stakedHearts;
        uint256 interest = (principal * list[stakeIndex].stakedDays * 2) / 100;
        list[stakeIndex] = list[list.length - 1];
        list.pop();
        _mint(msg.sender, principal + interest);
    }

    /// @inheritdoc IHex
    function stakeCount(address staker) external view returns (uint256) {
        return stakeLists[staker].length;
    }

    /// @inheritdoc IHex
    function stakeStart(uint256 newStakedHearts, uint256 newStakedDays) public {
        if (newStakedDays == 0 || newStakedDays > MAX_DAYS) revert HexDaysOutOfRange(newStakedDays, MAX_DAYS);
        if (newStakedHearts == 0) revert HexStakeTooSmall(0);
        if (newStakedHearts > type(uint72).max) revert HexStakeTooLarge(newStakedHearts, type(uint72).max);
        _burn(msg.sender, newStakedHearts);
        uint72 hearts = uint72(newStakedHearts);
        stakeLists[msg.sender].push(
            Stake(++_lastStakeId, hearts, hearts, uint16(currentDay() + 1), uint16(newStakedDays), 0, false)
        );
    }

    /// @notice Whole days since deployment, changing at midnight UTC as HEX's do.
    function currentDay() public view returns (uint256) {
        return block.timestamp / 1 days - FIRST_DAY;
    }

    function decimals() public view override returns (uint8) {
        return DECIMALS;
    }
}
