// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {ERC4353_PRINTED_ID, IERC4353} from "../backed/IERC4353.sol";
import {Card, StakeCard} from "../backed/StakeCard.sol";
import {Currency} from "../common/Currency.sol";
import {IHex} from "./IHex.sol";
import {HexStake, IHexTransferable} from "./IHexTransferable.sol";

/// @title HEX stakes as NFTs
/// @dev Between calls it holds only fees: a stake's proceeds are measured as a change in balance and paid on at once.
contract HexTransferable is IHexTransferable, ERC721Enumerable, Ownable2Step, ReentrancyGuardTransient {
    uint192 private constant FULL_FEE = 2 ** 64;
    uint256 private constant MAX_DAYS = 5555;

    address private immutable HEX;

    /// @inheritdoc IHexTransferable
    uint192 public fee;
    /// @inheritdoc IHexTransferable
    uint256 public stakesOpened;
    /// @inheritdoc IHexTransferable
    uint256 public collectedFees;

    mapping(uint256 stakeId => HexStake) private _stakes;
    mapping(uint40 hexStakeId => uint256) private _stakeIds;

    constructor(address hex_, address owner_, uint192 fee_) ERC721("Latchkey HEX Stake", "HEXSTAKE") Ownable(owner_) {
        if (hex_.code.length == 0) revert Currency.NotACurrency(hex_);
        HEX = hex_;
        _setFee(fee_);
    }

    /// @inheritdoc IHexTransferable
    function stake(
        uint256 totalAmount,
        uint256 stakeDays,
        uint192 expectedFee
    ) external nonReentrant returns (uint256 stakeId) {
        if (expectedFee != fee) revert HexFeeChanged(expectedFee, fee);
        if (expectedFee == FULL_FEE) revert HexStakingClosed();
        if (stakeDays == 0 || stakeDays > MAX_DAYS) revert HexDaysOutOfRange(stakeDays, MAX_DAYS);
        uint256 kept = Math.mulDiv(totalAmount, expectedFee, FULL_FEE, Math.Rounding.Ceil);
        uint256 principal = totalAmount - kept;
        if (principal == 0) revert HexStakeTooSmall(totalAmount);
        // HEX stores the amount in 72 bits, and would cut a larger one short without a word.
        if (principal > type(uint72).max) revert HexStakeTooLarge(principal, type(uint72).max);

        Currency.pull(HEX, totalAmount);
        IHex(HEX).stakeStart(principal, stakeDays);
        uint256 index = IHex(HEX).stakeCount(address(this)) - 1;
        uint40 hexStakeId = _hexStakeIdAt(index);

        stakeId = stakesOpened++;
        collectedFees += kept;
        _stakeIds[hexStakeId] = stakeId;
        _stakes[stakeId] = HexStake({
            principal: uint72(principal),
            stakeDays: uint16(stakeDays),
            startedAt: uint40(block.timestamp),
            maturesAt: uint40((block.timestamp / 1 days + 1 + stakeDays) * 1 days),
            hexStakeId: hexStakeId,
            hexIndex: uint40(index)
        });
        emit Staked(stakeId, msg.sender, principal, kept, stakeDays);
        _mint(msg.sender, stakeId);
    }

    /// @inheritdoc IHexTransferable
    function unstake(uint256 stakeId) external returns (uint256 proceeds) {
        return unstakeTo(stakeId, msg.sender, 0);
    }

    /// @inheritdoc IHexTransferable
    function setFee(uint192 newFee) external onlyOwner {
        _setFee(newFee);
    }

    /// @inheritdoc IHexTransferable
    function withdrawFees(address to) external onlyOwner nonReentrant {
        uint256 amount = collectedFees;
        collectedFees = 0;
        emit FeesWithdrawn(to, amount);
        Currency.push(HEX, to, amount);
    }

    /// @inheritdoc IHexTransferable
    function hexToken() external view returns (address) {
        return HEX;
    }

    /// @inheritdoc IERC4353
    function stakedAmount(uint256 tokenId) external view returns (uint256) {
        return _stakes[tokenId].principal;
    }

    /// @inheritdoc IHexTransferable
    function unstakeTo(
        uint256 stakeId,
        address recipient,
        uint256 minProceeds
    ) public nonReentrant returns (uint256 proceeds) {
        if (_requireOwned(stakeId) != msg.sender) revert NotHexStakeOwner(stakeId, msg.sender);
        HexStake memory ended = _stakes[stakeId];
        delete _stakes[stakeId];
        delete _stakeIds[ended.hexStakeId];
        _burn(stakeId);

        uint256 before = Currency.selfBalance(HEX);
        IHex(HEX).stakeEnd(ended.hexIndex, ended.hexStakeId);
        proceeds = Currency.selfBalance(HEX) - before;
        if (proceeds < minProceeds) revert HexProceedsTooLow(stakeId, proceeds, minProceeds);
        _followMove(ended.hexIndex);

        emit Unstaked(stakeId, msg.sender, recipient, proceeds);
        Currency.push(HEX, recipient, proceeds);
    }

    /// @inheritdoc IHexTransferable
    function getStake(uint256 stakeId) public view returns (HexStake memory) {
        _requireOwned(stakeId);
        return _stakes[stakeId];
    }

    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        HexStake memory found = getStake(tokenId);
        return
            StakeCard.toUri(
                Card({
                    name: string.concat("HEX stake #", Strings.toString(tokenId)),
                    currency: HEX,
                    amount: found.principal,
                    kind: string.concat(Strings.toString(found.stakeDays), "-day stake"),
                    terms: "Ending it early or late can cost all of it.",
                    color: "#581c87",
                    traits: StakeCard.dateTrait("Matures", found.maturesAt),
                    fields: ""
                })
            );
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return id == type(IERC4353).interfaceId || id == ERC4353_PRINTED_ID || super.supportsInterface(id);
    }

    function _update(address to, uint256 tokenId, address auth) internal override returns (address) {
        // This contract could never unstake a token, so one sent here would be lost with its stake.
        if (to == address(this)) revert ERC721InvalidReceiver(to);
        return super._update(to, tokenId, auth);
    }

    function _setFee(uint192 newFee) private {
        if (newFee > FULL_FEE) revert HexFeeTooHigh(newFee, FULL_FEE);
        fee = newFee;
        emit FeeSet(newFee);
    }

    /// @dev HEX fills the gap at `index` with its last stake. Asking which one that was needs no copy of its list.
    function _followMove(uint40 index) private {
        if (index == IHex(HEX).stakeCount(address(this))) return;
        uint40 hexStakeId = _hexStakeIdAt(index);
        HexStake storage moved = _stakes[_stakeIds[hexStakeId]];
        // A stake that this contract did not open would otherwise be taken for token 0.
        if (moved.hexStakeId == hexStakeId) moved.hexIndex = index;
    }

    function _hexStakeIdAt(uint256 index) private view returns (uint40 hexStakeId) {
        (hexStakeId, , , , , , ) = IHex(HEX).stakeLists(address(this), index);
    }
}
