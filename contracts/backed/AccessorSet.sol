// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Accessor, IBackedNFT, Permission} from "./IBackedNFT.sol";

/// @param spent What was drawn in the period that began at `periodStart`.
struct Grant {
    Permission permission;
    uint256 spent;
    uint40 periodStart;
    uint8 position;
}

/// @notice The accessors of one token.
/// @dev A grant is live only while its position is below `count` and holds its account. So setting `count` to 0
/// removes everyone, and a transfer costs the same however many accessors there were.
struct Accessors {
    uint8 count;
    mapping(uint256 position => address) accounts;
    mapping(address account => Grant) grants;
}

/// @title Keeps a token's accessors and meters their draws
library AccessorSet {
    function add(
        Accessors storage self,
        uint256 tokenId,
        uint8 limit,
        address account,
        Permission memory permission
    ) internal {
        if (account == address(0)) revert IBackedNFT.InvalidAccessor(account);
        if (permission.allowance == 0) revert IBackedNFT.BackingAmountIsZero();
        if (_isOver(permission.expiry)) revert IBackedNFT.ExpiryInThePast(permission.expiry);

        Grant storage grant = self.grants[account];
        uint40 time = uint40(block.timestamp);
        if (has(self, account)) {
            (grant.periodStart, grant.spent) = _currentPeriod(grant);
            if (permission.period != grant.permission.period) grant.periodStart = time;
        } else {
            if (self.count == limit) revert IBackedNFT.TooManyAccessors(tokenId, limit);
            (grant.periodStart, grant.spent, grant.position) = (time, 0, self.count);
            self.accounts[self.count++] = account;
        }
        grant.permission = permission;
        emit IBackedNFT.AccessorAdded(tokenId, account, permission);
    }

    function remove(Accessors storage self, uint256 tokenId, address account) internal {
        if (!has(self, account)) revert IBackedNFT.NotAnAccessor(tokenId, account);
        uint8 position = self.grants[account].position;
        address last = self.accounts[--self.count];
        self.accounts[position] = last;
        self.grants[last].position = position;
        delete self.accounts[self.count];
        delete self.grants[account];
        emit IBackedNFT.AccessorRemoved(tokenId, account);
    }

    function clear(Accessors storage self, uint256 tokenId) internal {
        if (self.count == 0) return;
        self.count = 0;
        emit IBackedNFT.AccessorsCleared(tokenId);
    }

    /// @notice Counts a draw against `account`'s allowance, or reverts if their permission does not cover it.
    function spend(
        Accessors storage self,
        uint256 tokenId,
        address account,
        uint256 amount,
        address recipient
    ) internal {
        if (!has(self, account)) revert IBackedNFT.NotAnAccessor(tokenId, account);
        Accessor memory accessor = get(self, account);
        Permission memory permission = accessor.permission;
        if (_isOver(permission.expiry)) revert IBackedNFT.AccessorExpired(tokenId, permission.expiry);
        if (permission.recipient != address(0) && permission.recipient != recipient) {
            revert IBackedNFT.RecipientNotAllowed(tokenId, recipient, permission.recipient);
        }
        if (amount > accessor.remaining) {
            revert IBackedNFT.DrawExceedsAllowance(tokenId, amount, accessor.remaining, accessor.renewsAt);
        }

        Grant storage grant = self.grants[account];
        (uint40 start, uint256 spent) = _currentPeriod(grant);
        (grant.periodStart, grant.spent) = (start, spent + amount);
    }

    function has(Accessors storage self, address account) internal view returns (bool) {
        uint8 position = self.grants[account].position;
        return position < self.count && self.accounts[position] == account;
    }

    function get(Accessors storage self, address account) internal view returns (Accessor memory accessor) {
        if (!has(self, account)) return accessor;
        Grant storage grant = self.grants[account];
        Permission memory permission = grant.permission;
        (accessor.account, accessor.permission) = (account, permission);
        if (_isOver(permission.expiry)) return accessor;

        (uint40 start, uint256 spent) = _currentPeriod(grant);
        accessor.remaining = Math.saturatingSub(permission.allowance, spent);
        uint40 next = start + permission.period;
        if (permission.period != 0 && (permission.expiry == 0 || next < permission.expiry)) accessor.renewsAt = next;
    }

    function list(Accessors storage self) internal view returns (Accessor[] memory accessors) {
        accessors = new Accessor[](self.count);
        for (uint256 i; i < accessors.length; ++i) accessors[i] = get(self, self.accounts[i]);
    }

    /// @dev Periods keep to the grid that the grant set, however late in one the accessor draws.
    function _currentPeriod(Grant storage grant) private view returns (uint40 start, uint256 spent) {
        uint40 time = uint40(block.timestamp);
        uint40 elapsed = time - grant.periodStart;
        uint32 period = grant.permission.period;
        if (period == 0 || elapsed < period) return (grant.periodStart, grant.spent);
        return (time - (elapsed % period), 0);
    }

    function _isOver(uint40 expiry) private view returns (bool) {
        return expiry != 0 && block.timestamp >= expiry;
    }
}
