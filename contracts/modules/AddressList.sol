// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IListSource} from "../access/IProofSources.sol";
import {IAddressList} from "./IAddressList.sol";
import {IGateModule} from "./IModule.sol";
import {OwnedModule} from "./OwnedModule.sol";

/// @title A list of addresses that gates entry
/// @dev Entries form a chain, at one slot each where an array with an index takes two. A removed entry stays in the
/// chain, switched off, which keeps every cursor valid.
contract AddressList is IAddressList, OwnedModule {
    struct Entry {
        address earlier;
        bool chained;
        bool listed;
    }

    mapping(address account => Entry) private _entries;
    address private _latest;
    uint40 private _size;
    uint40 private _chainLength;
    /// @inheritdoc IAddressList
    bool public isInclusive;

    /// @notice Sets up a new clone. Factory only.
    function initialize(
        address firstOwner,
        string calldata firstName,
        bool inclusive,
        address[] calldata accounts
    ) external {
        _initialize(firstOwner, firstName);
        isInclusive = inclusive;
        if (accounts.length != 0) _add(accounts);
    }

    /// @inheritdoc IAddressList
    function add(address[] calldata accounts) external onlyOwner {
        _add(accounts);
    }

    /// @inheritdoc IAddressList
    function remove(address[] calldata accounts) external onlyOwner {
        uint40 count = _size;
        for (uint256 i; i < accounts.length; ++i) {
            Entry storage entry = _entries[accounts[i]];
            if (!entry.listed) continue;
            entry.listed = false;
            --count;
        }
        _size = count;
        emit AccountsRemoved(accounts, count);
    }

    /// @inheritdoc IGateModule
    function allows(address, uint256, address account) external view returns (bool) {
        return _entries[account].listed == isInclusive;
    }

    /// @inheritdoc IListSource
    function contains(address account) external view returns (bool) {
        return _entries[account].listed;
    }

    /// @inheritdoc IAddressList
    function containsEach(address[] calldata accounts) external view returns (bool[] memory found) {
        found = new bool[](accounts.length);
        for (uint256 i; i < accounts.length; ++i) found[i] = _entries[accounts[i]].listed;
    }

    /// @inheritdoc IAddressList
    function size() external view returns (uint256) {
        return _size;
    }

    /// @inheritdoc IAddressList
    function page(address cursor, uint256 limit) external view returns (address[] memory accounts, address next) {
        if (limit > _chainLength) limit = _chainLength;
        address[] memory found = new address[](limit);
        uint256 count;
        next = cursor == address(0) ? _latest : cursor;
        for (uint256 i; i < limit && next != address(0); ++i) {
            Entry storage entry = _entries[next];
            if (entry.listed) found[count++] = next;
            next = entry.earlier;
        }
        accounts = new address[](count);
        for (uint256 i; i < count; ++i) accounts[i] = found[i];
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return
            id == type(IGateModule).interfaceId ||
            id == type(IListSource).interfaceId ||
            id == type(IAddressList).interfaceId ||
            super.supportsInterface(id);
    }

    function _add(address[] calldata accounts) private {
        (address latest, uint40 count, uint40 chainLength) = (_latest, _size, _chainLength);
        for (uint256 i; i < accounts.length; ++i) {
            address account = accounts[i];
            if (account == address(0)) revert ZeroAddressInBatch(i);
            Entry storage entry = _entries[account];
            if (entry.listed) continue;
            ++count;
            if (entry.chained) {
                entry.listed = true;
            } else {
                _entries[account] = Entry({earlier: latest, chained: true, listed: true});
                latest = account;
                ++chainLength;
            }
        }
        (_latest, _size, _chainLength) = (latest, count, chainLength);
        emit AccountsAdded(accounts, count);
    }
}
