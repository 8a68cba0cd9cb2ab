// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

import {InvitationKey} from "../AccessTypes.sol";
import {Caller} from "../core/Caller.sol";
import {Invitations} from "../core/Invitations.sol";
import {Access, Store} from "../core/Store.sol";
import {TermsBook} from "../core/TermsBook.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessInvitations} from "../interfaces/IAccessInvitations.sol";
import {Part} from "../Part.sol";
import {Signatures} from "../Signatures.sol";

/// @title The part of the registry with invitations and their links
contract AccessInvitations is Part, Signatures, IAccessInvitations {
    bytes32 private constant INVITATION = keccak256("Invitation(uint256 accessId,address account)");

    constructor(address next) Part(next) {}

    /// @inheritdoc IAccessInvitations
    function invite(uint256 accessId, uint8 role, address[] calldata accounts) external routed {
        Caller.requireHolder(accessId);
        TermsBook.currentVersion(accessId, role);
        for (uint256 i; i < accounts.length; ++i) Invitations.invite(accessId, accounts[i], role);
    }

    /// @inheritdoc IAccessInvitations
    function revokeInvitations(uint256 accessId, address[] calldata accounts) external routed {
        Caller.requireHolder(accessId);
        for (uint256 i; i < accounts.length; ++i) Invitations.revoke(accessId, accounts[i]);
    }

    /// @inheritdoc IAccessInvitations
    function inviteKeys(uint256 accessId, uint8 role, address[] calldata keys) external routed {
        Caller.requireHolder(accessId);
        TermsBook.currentVersion(accessId, role);
        mapping(address => InvitationKey) storage all = _keysOf(accessId);
        for (uint256 i; i < keys.length; ++i) {
            // A malformed signature recovers to the zero address.
            if (keys[i] == address(0)) revert AccessErrors.InvalidInvitee(keys[i]);
            InvitationKey storage stored = all[keys[i]];
            if (stored.claimedBy != address(0)) revert AccessErrors.InvitationClaimed(keys[i], stored.claimedBy);
            stored.role = role;
        }
        emit AccessEvents.KeysInvited(accessId, role, keys);
    }

    /// @inheritdoc IAccessInvitations
    function revokeKeys(uint256 accessId, address[] calldata keys) external routed {
        Caller.requireHolder(accessId);
        mapping(address => InvitationKey) storage all = _keysOf(accessId);
        for (uint256 i; i < keys.length; ++i) {
            InvitationKey storage stored = all[keys[i]];
            if (stored.role == 0 || stored.claimedBy != address(0)) continue;
            stored.role = 0;
            emit AccessEvents.KeyRevoked(accessId, keys[i]);
        }
    }

    /// @inheritdoc IAccessInvitations
    function claimInvitation(uint256 accessId, bytes calldata signature) external routed {
        Store.holderOf(accessId);
        address account = Caller.get();
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(INVITATION, accessId, account)));
        (address key, , ) = ECDSA.tryRecoverCalldata(digest, signature);
        InvitationKey storage stored = _keysOf(accessId)[key];
        if (stored.role == 0) revert AccessErrors.UnknownInvitation(accessId);
        if (stored.claimedBy != address(0)) revert AccessErrors.InvitationClaimed(key, stored.claimedBy);
        stored.claimedBy = account;
        emit AccessEvents.KeyClaimed(accessId, key, account);
        Invitations.invite(accessId, account, stored.role);
    }

    /// @inheritdoc IAccessInvitations
    function getInvitationKeys(
        uint256 accessId,
        address[] calldata keys
    ) external view routed returns (InvitationKey[] memory found) {
        found = new InvitationKey[](keys.length);
        for (uint256 i; i < keys.length; ++i) found[i] = _keysOf(accessId)[keys[i]];
    }

    /// @dev Those that the access's holder has invited since it came to them.
    function _keysOf(uint256 accessId) private view returns (mapping(address => InvitationKey) storage) {
        Access storage access = Store.access(accessId);
        return access.invitationKeys[access.tenure];
    }
}
