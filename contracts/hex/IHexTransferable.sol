// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4353} from "../backed/IERC4353.sol";

/// @notice The HEX stake behind a token.
/// @param principal What was staked, after the fee.
/// @param maturesAt The end of the term. HEX counts whole days from the next midnight, UTC.
/// @param hexStakeId The stake's id in the HEX contract.
/// @param hexIndex Its present place in this contract's `stakeLists`.
struct HexStake {
    uint72 principal;
    uint16 stakeDays;
    uint40 startedAt;
    uint40 maturesAt;
    uint40 hexStakeId;
    uint40 hexIndex;
}

/// @title HEX stakes as NFTs
/// @notice The contract's owner sets the fee on new stakes and withdraws the fees collected, and can do nothing else.
/// `stakedAmount` is a stake's principal. HEX decides what ending it returns, which may be more, less or nothing.
interface IHexTransferable is IERC4353 {
    event FeeSet(uint192 newFee);
    event FeesWithdrawn(address indexed to, uint256 amount);
    event Staked(uint256 indexed stakeId, address indexed staker, uint256 principal, uint256 fee, uint256 stakeDays);
    event Unstaked(uint256 indexed stakeId, address indexed owner, address indexed recipient, uint256 proceeds);

    error HexFeeChanged(uint192 expectedFee, uint192 fee);
    error HexFeeTooHigh(uint192 fee, uint192 limit);
    error HexStakingClosed();
    error HexDaysOutOfRange(uint256 stakeDays, uint256 limit);
    /// @notice Nothing would be left to stake after the fee.
    error HexStakeTooSmall(uint256 totalAmount);
    error HexStakeTooLarge(uint256 principal, uint256 limit);
    error NotHexStakeOwner(uint256 stakeId, address caller);
    error HexProceedsTooLow(uint256 stakeId, uint256 proceeds, uint256 minimum);

    /// @notice Takes `totalAmount` of HEX, keeps the fee (rounded up), stakes the rest and mints a token to the caller.
    /// @param expectedFee Must equal `fee()`.
    /// @return stakeId The token's id: `stakesOpened()` as it stood before.
    function stake(uint256 totalAmount, uint256 stakeDays, uint192 expectedFee) external returns (uint256 stakeId);

    /// @notice Ends the stake, pays all that HEX returns to the caller, who must own the token, and burns it. No fee.
    function unstake(uint256 stakeId) external returns (uint256 proceeds);

    /// @notice Like `unstake`, but pays `recipient`, and keeps the stake if HEX would return less than `minProceeds`.
    function unstakeTo(uint256 stakeId, address recipient, uint256 minProceeds) external returns (uint256 proceeds);

    /// @notice Owner only. 2^64 is 100%, which stops new stakes. Open stakes are not affected.
    function setFee(uint192 newFee) external;

    /// @notice Owner only. Pays out `collectedFees()`.
    function withdrawFees(address to) external;

    /// @notice The share of a new stake that is kept, times 2^64.
    function fee() external view returns (uint192);

    /// @notice How many stakes were ever opened.
    function stakesOpened() external view returns (uint256);

    /// @notice Fees taken and not yet withdrawn.
    function collectedFees() external view returns (uint256);

    function hexToken() external view returns (address);

    /// @notice Reverts for an ended or unknown stake.
    function getStake(uint256 stakeId) external view returns (HexStake memory);
}
